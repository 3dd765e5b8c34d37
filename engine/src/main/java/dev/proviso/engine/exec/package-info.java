/** Symbolic execution: the interpreter, the order in which paths run, and the budgets that end the search. */
@NullMarked
package dev.proviso.engine.exec;

import org.jspecify.annotations.NullMarked;
