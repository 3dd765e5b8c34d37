/** What the names of C++ stand for, and the names and keys that the IR gives its functions and variables. */
@NullMarked
package dev.proviso.frontend.cxx.name;

import org.jspecify.annotations.NullMarked;
