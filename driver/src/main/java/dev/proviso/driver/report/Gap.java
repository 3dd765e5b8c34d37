package dev.proviso.driver.report;

import dev.proviso.engine.ir.Location;
import dev.proviso.rules.model.Severity;
import java.util.Comparator;

/**
 * Something that was not analysed, or that the reader of a report should know about the run.
 *
 * @param location {@link Location#NONE} for the run as a whole; line 0 for a whole file
 * @param function the function that it concerns, or empty
 */
public record Gap(Kind kind, Location location, String function, String message) implements Comparable<Gap> {
    private static final Comparator<Gap> ORDER = Comparator.comparing(Gap::kind)
            .thenComparing(Gap::location)
            .thenComparing(Gap::function)
            .thenComparing(Gap::message);

    /** The most serious first. */
    public enum Kind {
        INTERNAL(Severity.ERROR, "internal error", "internal errors"),
        UNREADABLE(Severity.ERROR, "unreadable input", "unreadable inputs"),
        LIMIT(Severity.WARNING, "input past a limit", "inputs past a limit"),
        MISSING_HEADER(Severity.WARNING, "missing header", "missing headers"),
        PREPROCESSOR(Severity.WARNING, "preprocessor error", "preprocessor errors"),
        SYNTAX(Severity.WARNING, "piece of unparsed code", "pieces of unparsed code"),
        UNSUPPORTED(Severity.NOTE, "unsupported construct", "unsupported constructs"),
        BUDGET(Severity.NOTE, "function out of budget", "functions out of budget"),
        SUPPRESSION(Severity.WARNING, "faulty proviso-ignore comment", "faulty proviso-ignore comments"),
        NOTICE(Severity.WARNING, "notice", "notices");

        private final Severity severity;
        private final String one;
        private final String many;

        Kind(Severity severity, String one, String many) {
            this.severity = severity;
            this.one = one;
            this.many = many;
        }

        public Severity severity() {
            return severity;
        }

        public String noun(long count) {
            return count == 1 ? one : many;
        }

        public String id() {
            return Words.of(this).replace('_', '-');
        }

        /** Whether a gap of this kind means that some code was left out. */
        public boolean leavesCodeOut() {
            return this != SUPPRESSION && this != NOTICE;
        }
    }

    public static Gap notice(String message) {
        return new Gap(Kind.NOTICE, Location.NONE, "", message);
    }

    public static Gap ofFile(Kind kind, String file, String message) {
        return new Gap(kind, new Location(file, 0, 0, 0, 0), "", message);
    }

    /** The message, with the function where it doesn't name it already. */
    public String describe() {
        return function.isEmpty() || message.contains("'" + function + "'")
                ? message
                : message + " (in '" + function + "')";
    }

    @Override
    public int compareTo(Gap other) {
        return ORDER.compare(this, other);
    }
}
