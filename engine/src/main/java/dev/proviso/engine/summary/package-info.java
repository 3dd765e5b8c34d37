/** What is known of functions, parameters and members before any path runs, as plain values. */
@NullMarked
package dev.proviso.engine.summary;

import org.jspecify.annotations.NullMarked;
