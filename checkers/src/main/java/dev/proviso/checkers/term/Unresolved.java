package dev.proviso.checkers.term;

/** A term has no value here: a name that the code does not define, or a field behind a null pointer. */
public final class Unresolved extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unresolved() {
        super(null, null, false, false);
    }

    /** Runs an action up to the first term that has no value: a rule says nothing where it can't be evaluated. */
    public static void skipping(Runnable action) {
        try {
            action.run();
        } catch (Unresolved expected) {
            // Validation against the code reports the names that never resolve.
        }
    }
}
