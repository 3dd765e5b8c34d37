package dev.proviso.rules.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One rule for one form of a call. An entry that lists several forms becomes one rule for each. */
public sealed interface Rule
        permits Rule.Source,
                Rule.Propagator,
                Rule.Filter,
                Rule.Sink,
                Rule.Callback,
                Rule.ResourceStep,
                Rule.Ban,
                Rule.Invariant,
                LoanStep,
                Summary {
    CallPattern call();

    /** Where the entry is written. */
    Place place();

    /** When a source fires. */
    enum Trigger {
        CALL,
        ENTRY,
        /** {@code call} names a global variable, whose data is untrusted; {@code to} is empty. */
        VARIABLE,
        /** {@code to} names parameters of the function that the call is given. */
        CALLBACK
    }

    /** The function that a call is given as its argument {@code argument}, in the form that names its parameters. */
    record Handler(int argument, CallPattern form) {}

    record Source(
            CallPattern call,
            Trigger trigger,
            List<Term> to,
            String label,
            @Nullable Term when,
            @Nullable Handler handler,
            Place place)
            implements Rule {
        public Source(
                CallPattern call, Trigger trigger, List<Term> to, String label, @Nullable Term when, Place place) {
            this(call, trigger, to, label, when, null, place);
        }
    }

    /** A call that must not be made; with {@code below}, only by the calls that those functions reach. */
    record Ban(
            String id,
            CallPattern call,
            @Nullable Term when,
            List<CallPattern> below,
            @Nullable String message,
            Place place)
            implements Rule {}

    /** What is assumed of a function's parameters, or of the objects of a type, that arrive from outside the path. */
    record Invariant(CallPattern call, List<Term> holds, Place place) implements Rule {}

    /**
     * Passes taint on.
     *
     * @param same {@code to} holds just the text of {@code from}, so a validator of the one speaks for the other
     * @param cleanFor the checks for which what is passed on is safe
     */
    record Propagator(
            CallPattern call,
            List<Term> from,
            List<Term> to,
            @Nullable Term when,
            boolean overwrite,
            boolean same,
            List<String> cleanFor,
            Place place)
            implements Rule {
        public Propagator(
                CallPattern call, List<Term> from, List<Term> to, @Nullable Term when, boolean overwrite, Place place) {
            this(call, from, to, when, overwrite, false, List.of(), place);
        }
    }

    /** An empty {@code checks} cleans for every check. */
    record Filter(
            CallPattern call,
            List<Term> clean,
            List<String> checks,
            @Nullable Term when,
            Place place) implements Rule {}

    /** An empty {@code labels} accepts every label that {@code ignoredLabels} does not name. */
    record Sink(
            String id,
            CallPattern call,
            List<Term> at,
            List<String> labels,
            List<String> ignoredLabels,
            @Nullable Term unless,
            Place place)
            implements Rule {}

    /**
     * A call that runs some function of the program.
     *
     * @param calls where the function may be; empty with {@code creates}
     * @param from the values whose taint goes to the parameters that {@code with} leaves open
     * @param forwards the call does nothing else, and returns the function's result
     * @param creates where a template puts an object of its first template argument, constructed from the call's arguments
     */
    record Callback(
            CallPattern call,
            List<Term> calls,
            List<Term> with,
            List<Term> from,
            boolean forwards,
            @Nullable Term creates,
            Place place)
            implements Rule {}

    /** What a call does to a resource. */
    enum Action {
        ACQUIRE,
        /** The call gives a handle that stays its own, and that the caller must not release. */
        BORROW,
        /** The call adds a reference that the caller must give up. */
        RETAIN,
        RELEASE,
        USE,
        /** The callee takes the resource over: it is neither leaked nor tracked from then on. */
        TRANSFER,
        TRANSITION;

        /** Whether the handle comes out of the call. */
        public boolean gives() {
            return this == ACQUIRE || this == BORROW;
        }
    }

    /**
     * One call of a resource's protocol.
     *
     * @param kinds pairs ways to acquire with ways to release; empty fits every kind
     * @param from the states in which a transition is allowed; empty allows all
     * @param to the state after a transition or an acquisition; null keeps the state, or takes the first
     * @param message replaces the wording of a transition's order finding
     * @param proven a state that no call has set is a fault too
     */
    record ResourceStep(
            String resource,
            Action action,
            CallPattern call,
            Term value,
            @Nullable Term when,
            List<String> kinds,
            List<String> from,
            @Nullable String to,
            @Nullable String message,
            boolean proven,
            Place place)
            implements Rule {
        public ResourceStep(
                String resource,
                Action action,
                CallPattern call,
                Term value,
                @Nullable Term when,
                List<String> kinds,
                List<String> from,
                @Nullable String to,
                @Nullable String message,
                Place place) {
            this(resource, action, call, value, when, kinds, from, to, message, false, place);
        }
    }
}
