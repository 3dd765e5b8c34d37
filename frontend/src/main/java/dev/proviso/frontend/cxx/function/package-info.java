/** Describes functions and lambdas, and lowers their bodies, written or implicit. */
@NullMarked
package dev.proviso.frontend.cxx.function;

import org.jspecify.annotations.NullMarked;
