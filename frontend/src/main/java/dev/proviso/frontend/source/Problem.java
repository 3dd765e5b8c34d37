package dev.proviso.frontend.source;

import dev.proviso.engine.ir.Location;

/**
 * Something that was not analysed, and why.
 *
 * @param function the function that it stands in, or the empty string
 */
public record Problem(Kind kind, Location location, String message, String function) {
    public enum Kind {
        UNREADABLE,
        MISSING_HEADER,
        PREPROCESSOR,
        SYNTAX,
        UNSUPPORTED,
        LIMIT,
        INTERNAL
    }
}
