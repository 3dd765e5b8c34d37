/** Reads a source file as its compiler would and parses it: flags, decoding, headers, limits and positions. */
@NullMarked
package dev.proviso.frontend.source;

import org.jspecify.annotations.NullMarked;
