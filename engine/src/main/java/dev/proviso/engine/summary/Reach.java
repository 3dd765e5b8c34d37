package dev.proviso.engine.summary;

/**
 * Sets of objects as bit masks: for each parameter the object that it points to, and all that can be reached from that.
 * {@code this} is parameter 0, and the variadic arguments lie behind one further parameter.
 */
public final class Reach {
    /** Parameters from the last of these on share its bits. */
    public static final int PARAMETERS = 16;

    public static final long DIRECT = (1L << PARAMETERS) - 1;
    public static final long OF_PARAMETERS = (1L << (2 * PARAMETERS)) - 1;

    /** Globals, and whatever is not told apart. */
    public static final long OTHER = Long.MIN_VALUE;

    private Reach() {}

    public static long direct(int parameter) {
        return 1L << Math.min(parameter, PARAMETERS - 1);
    }

    public static long deep(int parameter) {
        return direct(parameter) << PARAMETERS;
    }

    public static long whole(int parameter) {
        return direct(parameter) | deep(parameter);
    }

    /** Where the pointers that are stored in these objects lead. */
    public static long behind(long objects) {
        long parameters = objects & OF_PARAMETERS;
        return ((parameters | parameters << PARAMETERS) & OF_PARAMETERS & ~DIRECT)
                | (objects == parameters ? 0 : OTHER);
    }

    /** Whether a parameter has bits of its own, so that a fact can be certain of it. */
    public static boolean isSeparate(int parameter) {
        return parameter >= 0 && parameter < PARAMETERS - 1;
    }
}
