/** Work that is kept between runs, keyed by the content of all that it depends on. */
@NullMarked
package dev.proviso.driver.cache;

import org.jspecify.annotations.NullMarked;
