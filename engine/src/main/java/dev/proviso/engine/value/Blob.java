package dev.proviso.engine.value;

import java.util.ArrayList;
import java.util.List;

/** A stretch of unknown bytes. Loads of the same place in it give the same symbol. */
public final class Blob {
    /** How the bytes came about. */
    public enum Cause {
        /** They were there when the entry function began. */
        INITIAL,
        /** They may have been changed by code that was not followed. */
        CHANGED,
        /** A described call wrote them, and nothing says that they hold a terminator. */
        RAW
    }

    private final int id;
    private final Region region;
    private final Cause cause;
    private final List<Symbol> loaded = new ArrayList<>(0);

    Blob(int id, Region region, Cause cause) {
        this.id = id;
        this.region = region;
        this.cause = cause;
    }

    public Region region() {
        return region;
    }

    public Cause cause() {
        return cause;
    }

    /** The symbols that any path has loaded from it so far. */
    public List<Symbol> loaded() {
        return loaded;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return id;
    }
}
