/** The commands of a rule's author: start, validate, look up, ask why, import. */
@NullMarked
package dev.proviso.cli.authoring;

import org.jspecify.annotations.NullMarked;
