/** Turns a function's LLVM code into the IR, and undoes on the way what the ABI made of the source. */
@NullMarked
package dev.proviso.frontend.clang.lower;

import org.jspecify.annotations.NullMarked;
