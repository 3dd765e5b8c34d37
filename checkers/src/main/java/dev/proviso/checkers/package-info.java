/** Compiles a rule set into the generic checkers that run it. */
@NullMarked
package dev.proviso.checkers;

import org.jspecify.annotations.NullMarked;
