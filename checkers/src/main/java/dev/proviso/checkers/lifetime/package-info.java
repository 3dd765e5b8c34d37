/** Uses of an object outside its life: after its block, after a move, after {@code va_end}, or where it never had one. */
@NullMarked
package dev.proviso.checkers.lifetime;

import org.jspecify.annotations.NullMarked;
