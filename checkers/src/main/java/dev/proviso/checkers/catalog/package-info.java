/** The checks of a run: their ids, their wording, and whether each is on. */
@NullMarked
package dev.proviso.checkers.catalog;

import org.jspecify.annotations.NullMarked;
