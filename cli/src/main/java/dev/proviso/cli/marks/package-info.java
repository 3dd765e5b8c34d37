/** Test programs whose comments carry the right answers, and the judging of findings against them. */
@NullMarked
package dev.proviso.cli.marks;

import org.jspecify.annotations.NullMarked;
