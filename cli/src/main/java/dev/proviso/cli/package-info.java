/** The entry point of the command line. Like every package but {@code dev.proviso.api}, it is internal. */
@NullMarked
package dev.proviso.cli;

import org.jspecify.annotations.NullMarked;
