/** Runs Clang on one unit, in a scratch folder. */
@NullMarked
package dev.proviso.frontend.clang.run;

import org.jspecify.annotations.NullMarked;
