/** Finds the rules that apply to a call: by name, mode, argument count and types. */
@NullMarked
package dev.proviso.checkers.match;

import org.jspecify.annotations.NullMarked;
