package dev.proviso.rules.load;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.model.Place;
import org.jspecify.annotations.Nullable;

/** One property that several entries may state. A user's word outranks a pack's; two of one rank must agree. */
final class Stated<T> {
    private @Nullable T value;
    private @Nullable Place place;

    void state(@Nullable T given, Place at, String key, String owner, Diagnostics diagnostics) {
        if (given == null) {
            return;
        }
        if (place == null || (place.isBundled() && !at.isBundled())) {
            value = given;
            place = at;
        } else if (place.isBundled() == at.isBundled() && !given.equals(value)) {
            diagnostics.error(
                    at,
                    "'" + owner + "' already has another '" + key + "', at " + place
                            + "; state it once, or use another id");
        }
    }

    @Nullable
    T value() {
        return value;
    }

    T orElse(T otherwise) {
        return value == null ? otherwise : value;
    }
}
