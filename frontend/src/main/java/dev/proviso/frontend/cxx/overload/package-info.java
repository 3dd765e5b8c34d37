/** Chooses among the functions of one name, and says where that choice is a guess. */
@NullMarked
package dev.proviso.frontend.cxx.overload;

import org.jspecify.annotations.NullMarked;
