/** What a project states about its own code: the calls that it bans,
 * and the invariants of what arrives from outside. */
@NullMarked
package dev.proviso.checkers.policy;

import org.jspecify.annotations.NullMarked;
