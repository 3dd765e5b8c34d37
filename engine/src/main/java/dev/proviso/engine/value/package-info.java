/** Symbolic values. Integers are exact linear forms over symbols; a pointer is a region and a byte offset. */
@NullMarked
package dev.proviso.engine.value;

import org.jspecify.annotations.NullMarked;
