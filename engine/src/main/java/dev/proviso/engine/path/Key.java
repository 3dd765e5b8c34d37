package dev.proviso.engine.path;

/** Names one piece of a checker's data on a path. The data must be immutable; keys are compared by identity. */
public final class Key<T> {
    private final T initial;

    public Key(T initial) {
        this.initial = initial;
    }

    T initial() {
        return initial;
    }
}
