/** Gives the exact conditions of a finding's path to an SMT solver, which refutes it or finds values that trigger it. */
@NullMarked
package dev.proviso.engine.confirm;

import org.jspecify.annotations.NullMarked;
