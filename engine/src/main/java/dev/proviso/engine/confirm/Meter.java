package dev.proviso.engine.confirm;

import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;

/**
 * Bounds the solver's simplex, which can pivot without end and never looks at the request to stop. It does ask its logger
 * before each pivot, and that makes the logger the one place from which to count and stop it.
 */
final class Meter extends DefaultLogger {
    /** The steps ran out. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Spent() {
            super(null, null, false, false);
        }
    }

    private int left = Integer.MAX_VALUE;

    Meter() {
        setLoglevel(LOGLEVEL_OFF);
    }

    void allow(int steps) {
        left = steps;
    }

    @Override
    public boolean isDebugEnabled() {
        if (--left < 0) {
            throw new Spent();
        }
        return false;
    }
}
