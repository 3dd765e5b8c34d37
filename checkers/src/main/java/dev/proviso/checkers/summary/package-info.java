/** The generic checker for summaries: it checks a call's requirements, and then stands in for the function's body. */
@NullMarked
package dev.proviso.checkers.summary;

import org.jspecify.annotations.NullMarked;
