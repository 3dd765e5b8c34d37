/** What makes an operation safe: non-null, in bounds, terminated, within a range. The language's checks and the summaries share it. */
@NullMarked
package dev.proviso.checkers.safety;

import org.jspecify.annotations.NullMarked;
