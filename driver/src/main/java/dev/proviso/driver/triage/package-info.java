/** Which findings are shown: fingerprints, baselines and the comments that suppress. */
@NullMarked
package dev.proviso.driver.triage;

import org.jspecify.annotations.NullMarked;
