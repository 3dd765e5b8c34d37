/** Writes rules as native YAML: the model's own, and those of Clang's and Cppcheck's files. */
@NullMarked
package dev.proviso.rules.convert;

import org.jspecify.annotations.NullMarked;
