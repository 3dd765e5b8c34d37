/** Lowers the expressions of C++: calls, operators and conversions. */
@NullMarked
package dev.proviso.frontend.cxx.expression;

import org.jspecify.annotations.NullMarked;
