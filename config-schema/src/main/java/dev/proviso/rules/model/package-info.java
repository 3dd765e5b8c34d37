/** The immutable rule model. Every way to write a rule (native files, Clang's format, attributes) ends here. */
@NullMarked
package dev.proviso.rules.model;

import org.jspecify.annotations.NullMarked;
