/** Classes and enumerations: their members, bases, layout and virtual tables. */
@NullMarked
package dev.proviso.frontend.cxx.type;

import org.jspecify.annotations.NullMarked;
