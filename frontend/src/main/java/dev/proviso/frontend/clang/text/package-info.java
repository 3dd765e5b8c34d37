/** What only the source text tells: ranges, attributes, parameter names, comments and macros. */
@NullMarked
package dev.proviso.frontend.clang.text;

import org.jspecify.annotations.NullMarked;
