/** Gives the values and conditions of rules their meaning at one call on one path. */
@NullMarked
package dev.proviso.checkers.term;

import org.jspecify.annotations.NullMarked;
