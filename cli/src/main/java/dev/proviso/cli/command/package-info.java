/** The commands that analyse and report, and the options that they share. */
@NullMarked
package dev.proviso.cli.command;

import org.jspecify.annotations.NullMarked;
