/** Holds a user's rules against each other and against the code's declarations, so that no rule is silently idle. */
@NullMarked
package dev.proviso.cli.audit;

import org.jspecify.annotations.NullMarked;
