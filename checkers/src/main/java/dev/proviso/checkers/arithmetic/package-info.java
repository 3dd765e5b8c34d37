/** Integers that overflow, wrap around or are cut short, shifts by a count out of range, and the lengths of arrays. */
@NullMarked
package dev.proviso.checkers.arithmetic;

import org.jspecify.annotations.NullMarked;
