package dev.proviso.frontend.source.preprocessor;

import dev.proviso.engine.ir.Location;

/** Something that kept a part of the source from the parser. */
public record Fault(Cause cause, Location location, String message) {
    public enum Cause {
        UNREADABLE,
        MISSING_HEADER,
        DIRECTIVE,
        LIMIT
    }
}
