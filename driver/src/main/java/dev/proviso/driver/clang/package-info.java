/** The Clang Static Analyzer's flags and checker names, translated to ours. */
@NullMarked
package dev.proviso.driver.clang;

import org.jspecify.annotations.NullMarked;
