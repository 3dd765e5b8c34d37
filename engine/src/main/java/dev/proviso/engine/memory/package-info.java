/** What memory holds on one path: contents by region and bit range, string lengths, and the taint of ranges and symbols. */
@NullMarked
package dev.proviso.engine.memory;

import org.jspecify.annotations.NullMarked;
