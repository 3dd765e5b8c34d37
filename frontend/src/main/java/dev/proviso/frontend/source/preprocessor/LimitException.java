package dev.proviso.frontend.source.preprocessor;

import dev.proviso.engine.ir.Location;

/** A unit needs more work than it may take, and is given up. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Location location;

    public LimitException(Location location, String message) {
        super(message, null, false, false);
        this.location = location;
    }

    public Fault fault() {
        return new Fault(Fault.Cause.LIMIT, location, String.valueOf(getMessage()));
    }
}
