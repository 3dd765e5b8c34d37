/** Lowers C++. The parser looks names up, instantiates types and ranks overloads; expressions are typed here, from their operands. */
@NullMarked
package dev.proviso.frontend.cxx;

import org.jspecify.annotations.NullMarked;
