/** Turns C and C++ source into the IR. {@link dev.proviso.frontend.Frontend} is the way in. */
@NullMarked
package dev.proviso.frontend;

import org.jspecify.annotations.NullMarked;
