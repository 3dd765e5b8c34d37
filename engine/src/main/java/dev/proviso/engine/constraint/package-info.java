/** What a path knows about its symbols, and arithmetic under that knowledge. The solver may fail to rule a state out, but never rules out a possible one. */
@NullMarked
package dev.proviso.engine.constraint;

import org.jspecify.annotations.NullMarked;
