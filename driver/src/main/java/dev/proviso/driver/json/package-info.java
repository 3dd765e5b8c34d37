/** JSON in and out, without Gson's reflection, which is slow to start. */
@NullMarked
package dev.proviso.driver.json;

import org.jspecify.annotations.NullMarked;
