/** Holds a user's rules against each other and against the code's declarations, so that no rule is silently idle. */
@NullMarked
package dev.proviso.driver.audit;

import org.jspecify.annotations.NullMarked;
