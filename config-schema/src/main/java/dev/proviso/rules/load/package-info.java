/** Finds rule files and packs, follows their includes, and joins them into one rule set with a list of mistakes. */
@NullMarked
package dev.proviso.rules.load;

import org.jspecify.annotations.NullMarked;
