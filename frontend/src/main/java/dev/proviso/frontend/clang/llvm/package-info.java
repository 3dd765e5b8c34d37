/** Reads the text of an LLVM module, as Clang 14 to 22 write it. Bodies and metadata are parsed when first asked for. */
@NullMarked
package dev.proviso.frontend.clang.llvm;

import org.jspecify.annotations.NullMarked;
