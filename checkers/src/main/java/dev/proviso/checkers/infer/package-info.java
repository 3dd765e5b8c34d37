/** Translates between rules and inferred summaries, in both directions. */
@NullMarked
package dev.proviso.checkers.infer;

import org.jspecify.annotations.NullMarked;
