/** What a change brings: the findings of the sources as they are, less those of a git revision. */
@NullMarked
package dev.proviso.driver.change;

import org.jspecify.annotations.NullMarked;
