/** Recovers the source's types, functions and variables from debug information and mangled names. */
@NullMarked
package dev.proviso.frontend.clang.symbol;

import org.jspecify.annotations.NullMarked;
