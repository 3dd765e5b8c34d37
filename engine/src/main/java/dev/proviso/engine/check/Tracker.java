package dev.proviso.engine.check;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Value;

/** Tells the engine which data a checker follows, so that it spends its budget where that data goes. */
public interface Tracker {
    /** Whether a call of this function may start data that is worth following. */
    boolean introduces(Declaration function);

    /** Whether a callee that gets this value should be followed. */
    default boolean follows(Path path, Value value) {
        return false;
    }

    /** A hash of the checker's data on the path. Paths that differ in it are not taken for repeats of each other. */
    default int signature(Path path) {
        return 0;
    }
}
