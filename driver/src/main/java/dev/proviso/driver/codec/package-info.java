/** Plain records as bytes and as digests, derived from their components and free of the checkout's path. */
@NullMarked
package dev.proviso.driver.codec;

import org.jspecify.annotations.NullMarked;
