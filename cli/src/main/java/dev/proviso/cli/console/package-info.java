/** The process's surroundings: streams, files that are written whole, and the errors that are the user's to mend. */
@NullMarked
package dev.proviso.cli.console;

import org.jspecify.annotations.NullMarked;
