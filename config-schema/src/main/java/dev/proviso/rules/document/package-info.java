/** Rule files as trees of text with positions: decoding, YAML and its traps, and the mistakes found on the way. */
@NullMarked
package dev.proviso.rules.document;

import org.jspecify.annotations.NullMarked;
