/** From preprocessed tokens to CDT's syntax tree: respells what CDT can't parse and leaves out what the unit can't use. */
@NullMarked
package dev.proviso.frontend.source.syntax;

import org.jspecify.annotations.NullMarked;
