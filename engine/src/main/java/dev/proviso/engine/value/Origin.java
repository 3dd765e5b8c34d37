package dev.proviso.engine.value;

import dev.proviso.engine.ir.Location;

/** The point of a path at which a value arose. It explains the value and takes no part in its equality. */
public interface Origin {
    Location location();
}
