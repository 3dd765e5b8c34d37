/** The program as the engine sees it: control-flow graphs of simple instructions over side-effect-free expressions. */
@NullMarked
package dev.proviso.engine.ir;

import org.jspecify.annotations.NullMarked;
