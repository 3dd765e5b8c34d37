package dev.proviso.frontend.source.preprocessor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One unit's faults, and its count of work. A step is a token read or copied, or a character pasted. */
final class Journal {
    private static final long MAX_STEPS = 60_000_000;
    private static final int MAX_FAULTS = 200;

    private final Set<Fault> faults = new LinkedHashSet<>();
    private long steps;
    private int reports;

    void report(Fault.Cause cause, Token at, String message) {
        reports++;
        if (faults.size() < MAX_FAULTS) {
            faults.add(new Fault(cause, at.location(), message));
        } else if (faults.size() == MAX_FAULTS) {
            faults.add(new Fault(Fault.Cause.LIMIT, at.location(), "further preprocessor errors are not listed"));
        }
    }

    void error(Token at, String message) {
        report(Fault.Cause.DIRECTIVE, at, message);
    }

    void spend(int work, Token at) {
        steps += work;
        if (steps > MAX_STEPS) {
            throw new LimitException(
                    at.location(), "macros and includes take more than the limit of " + MAX_STEPS + " steps");
        }
    }

    List<Fault> faults() {
        return List.copyOf(faults);
    }

    /** How many faults were met, listed or not. */
    int reports() {
        return reports;
    }

    long steps() {
        return steps;
    }

    boolean allows(int work) {
        return steps + work <= MAX_STEPS;
    }
}
