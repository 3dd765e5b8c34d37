/** Works out the summaries: callees first, then what callers pass and what members hold. */
@NullMarked
package dev.proviso.engine.infer;

import org.jspecify.annotations.NullMarked;
