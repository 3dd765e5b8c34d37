package dev.proviso.rules.document;

import dev.proviso.rules.model.Place;

/** A file is past one of the {@link Limits}, and reading it stops. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Place place;

    public LimitException(Place place, String message) {
        super(message, null, false, false);
        this.place = place;
    }

    public void report(Diagnostics diagnostics) {
        diagnostics.error(place, String.valueOf(getMessage()));
    }
}
