/** Functions that a test program calls to ask what the engine knows. */
@NullMarked
package dev.proviso.checkers.debug;

import org.jspecify.annotations.NullMarked;
