/** Builds the IR of one function, whatever its language: blocks, folded expressions and the actions at scope exits. */
@NullMarked
package dev.proviso.frontend.code;

import org.jspecify.annotations.NullMarked;
