package dev.proviso.engine.value;

import dev.proviso.engine.ir.Location;

/** The point of a path at which a value arose. It explains the value and takes no part in its equality. */
public interface Origin {
    Location location();

    /** Tells the places of the code apart, and stays the same when a function moves to other lines. */
    default int mark() {
        return location().column();
    }
}
