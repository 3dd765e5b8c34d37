/** Values whose life depends on another's: what an owner lends, and what a holder needs.
 * The {@code loans} of the rules say which calls begin and end that. */
@NullMarked
package dev.proviso.checkers.loan;

import org.jspecify.annotations.NullMarked;
