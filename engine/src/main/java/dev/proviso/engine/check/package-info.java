/** The checker interface: the events of a path, and how a checker subscribes to them. */
@NullMarked
package dev.proviso.engine.check;

import org.jspecify.annotations.NullMarked;
