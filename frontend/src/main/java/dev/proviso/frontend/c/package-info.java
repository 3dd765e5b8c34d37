/** Lowers C from the parser's tree, with its own scopes and typing. C++ extends these classes where it differs. */
@NullMarked
package dev.proviso.frontend.c;

import org.jspecify.annotations.NullMarked;
