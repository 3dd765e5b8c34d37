/** The C and C++ preprocessor. Headers are lexed once for all units and threads, and all work is counted against limits. */
@NullMarked
package dev.proviso.frontend.source.preprocessor;

import org.jspecify.annotations.NullMarked;
