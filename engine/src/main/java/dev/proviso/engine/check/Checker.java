package dev.proviso.engine.check;

import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Path;

/**
 * A check. It serves every thread at once, so it keeps no state of its own: what it learns on a path it puts on that
 * {@link Path}, under a {@link Key}.
 */
public interface Checker {
    /** Called once, before any path runs. */
    void subscribe(Subscriptions events);
}
