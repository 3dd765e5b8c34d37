/** Reads the sections of one rule file into the model, and says what is wrong with them. */
@NullMarked
package dev.proviso.rules.section;

import org.jspecify.annotations.NullMarked;
