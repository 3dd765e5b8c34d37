/** The grammar of calls, values and conditions: from text to the model, and back. */
@NullMarked
package dev.proviso.rules.grammar;

import org.jspecify.annotations.NullMarked;
