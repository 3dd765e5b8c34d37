/** The generic checker for taint: sources, propagators, filters and sinks. */
@NullMarked
package dev.proviso.checkers.taint;

import org.jspecify.annotations.NullMarked;
