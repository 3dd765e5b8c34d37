/** Where objects begin and end: initialization, copies, destruction and unwinding. */
@NullMarked
package dev.proviso.frontend.cxx.lifetime;

import org.jspecify.annotations.NullMarked;
