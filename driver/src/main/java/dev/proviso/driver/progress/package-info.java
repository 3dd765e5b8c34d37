/** Tells whoever waits how far a run is. */
@NullMarked
package dev.proviso.driver.progress;

import org.jspecify.annotations.NullMarked;
