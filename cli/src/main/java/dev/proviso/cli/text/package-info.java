/** The compiler-style report and the closing summary. */
@NullMarked
package dev.proviso.cli.text;

import org.jspecify.annotations.NullMarked;
