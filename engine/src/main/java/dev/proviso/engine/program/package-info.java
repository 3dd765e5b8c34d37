/** Units linked into one program, and what is worked out about its functions before any path runs. */
@NullMarked
package dev.proviso.engine.program;

import org.jspecify.annotations.NullMarked;
