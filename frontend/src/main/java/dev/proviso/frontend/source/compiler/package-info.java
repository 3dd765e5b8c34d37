/** What a compiler would do with a command line: its flags, its predefined macros and where it looks for headers. */
@NullMarked
package dev.proviso.frontend.source.compiler;

import org.jspecify.annotations.NullMarked;
