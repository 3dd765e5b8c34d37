/** The one package for tools that embed Proviso. Every class outside it is internal and may change. */
@NullMarked
package dev.proviso.api;

import org.jspecify.annotations.NullMarked;
