/** The generic checker for resources: leaks, double release, use after release, wrong release, and the order of calls. */
@NullMarked
package dev.proviso.checkers.resource;

import org.jspecify.annotations.NullMarked;
