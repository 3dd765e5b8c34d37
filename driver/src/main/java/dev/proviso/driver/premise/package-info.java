/** What one function's result rests on, as digests that a later run can compare. */
@NullMarked
package dev.proviso.driver.premise;

import org.jspecify.annotations.NullMarked;
