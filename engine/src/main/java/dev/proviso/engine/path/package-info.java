/** One path through the program: its frames, memory and checker data, and the trail from which a finding is explained. */
@NullMarked
package dev.proviso.engine.path;

import org.jspecify.annotations.NullMarked;
