/** The C++ front end that has the user's Clang do the reading. {@link dev.proviso.frontend.clang.ClangFrontend} is the way in. */
@NullMarked
package dev.proviso.frontend.clang;

import org.jspecify.annotations.NullMarked;
