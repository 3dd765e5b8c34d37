/** Checkers that report nothing, and only watch calls, so that a rule's author can ask what the analysis saw. */
@NullMarked
package dev.proviso.checkers.inspect;

import org.jspecify.annotations.NullMarked;
