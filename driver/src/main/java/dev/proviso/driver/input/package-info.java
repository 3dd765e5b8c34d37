/** Which files to analyse and with which flags: named files, folders and compilation databases. */
@NullMarked
package dev.proviso.driver.input;

import org.jspecify.annotations.NullMarked;
