/** Keeps once what many units bring from the same headers: record types and inline functions. */
@NullMarked
package dev.proviso.driver.sharing;

import org.jspecify.annotations.NullMarked;
