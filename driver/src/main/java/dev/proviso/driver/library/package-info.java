/** Tells where the packs fall short of the libraries that the code uses. */
@NullMarked
package dev.proviso.driver.library;

import org.jspecify.annotations.NullMarked;
