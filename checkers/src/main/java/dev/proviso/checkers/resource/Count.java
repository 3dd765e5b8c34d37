package dev.proviso.checkers.resource;

import org.jspecify.annotations.Nullable;

/**
 * The references to a counted resource.
 *
 * @param own those that the path must give up; -1 after it has handed on one that it did not have
 * @param loan the call that only lent it, if one did
 */
record Count(int own, Others others, Tracked.@Nullable Acquisition loan) {
    static final Count ONE = new Count(1, Others.NONE, null);
    static final Count OUTSIDE = new Count(0, Others.UNKNOWN, null);

    /** A loop has added references, and how many is not known. */
    static final Count MANY = new Count(1 << 20, Others.UNKNOWN, null);

    /** Who else holds a reference. */
    enum Others {
        NONE,
        /** A call took one over, so the resource lives on, and nothing is left for the path to give up. */
        TAKER,
        /** Code that the path does not see. One of its references may be the path's to give up. */
        UNKNOWN
    }

    Count plus(int references) {
        return new Count(own + references, others, loan);
    }

    Count shared() {
        return new Count(own, Others.UNKNOWN, loan);
    }
}
