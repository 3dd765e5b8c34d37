/** The types of C and C++ as the language sees them, their layout on the target, and their IR counterparts. */
@NullMarked
package dev.proviso.frontend.type;

import org.jspecify.annotations.NullMarked;
