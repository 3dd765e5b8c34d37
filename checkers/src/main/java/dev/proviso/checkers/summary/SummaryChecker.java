package dev.proviso.checkers.summary;

import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.match.Matches;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.safety.Safety;
import dev.proviso.checkers.term.Errno;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Constraints;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.Summary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the {@code summaries} of the rules, and the partial ones that attributes give. */
public final class SummaryChecker implements Checker {
    private final RuleIndex index;
    private final Safety safety;
    private final StatusChecks statuses;

    public SummaryChecker(RuleIndex index, Safety safety) {
        this.index = index;
        this.safety = safety;
        this.statuses = new StatusChecks(safety);
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.on(Event.BeforeCall.class, this::before);
        events.insteadOfCall(this::instead);
        statuses.subscribe(events);
        new GhostTracker(index).subscribe(events);
        events.first(Event.AfterCall.class, this::after);
    }

    private void before(Path path, Event.BeforeCall event) {
        Match<Summary> partial = index.of(event.call()).partial();
        if (partial != null) {
            new Preconditions(safety, new Application(path, partial, event.call())).check();
        }
    }

    private @Nullable List<Path> instead(Path path, CallSite call) {
        Matches matches = index.of(call);
        Match<Summary> match = matches.summary();
        if (match == null) {
            return null;
        }
        Application application = new Application(path, match, call);
        if (!matches.sources().isEmpty() && matches.sources().get(0).rule().handler() == null) {
            application.setInputLabel(matches.sources().get(0).rule().label());
        }
        new Preconditions(safety, application).check();
        if (path.hasEnded() || match.rule().noreturn()) {
            return List.of();
        }
        return statuses.watch(match, call, outcomes(application));
    }

    private List<Path> outcomes(Application application) {
        Path path = application.path();
        Summary summary = application.summary();
        if (summary.cases().isEmpty()) {
            new Outcome(safety, application, null).apply();
            return List.of(path);
        }
        List<Summary.Case> possible = new ArrayList<>();
        List<Condition> conditions = new ArrayList<>();
        Condition uncovered = Condition.TRUE;
        for (Summary.Case outcome : summary.cases()) {
            Condition when = application.terms().when(outcome.when());
            if (path.facts().allows(when)) {
                possible.add(outcome);
                conditions.add(when);
                uncovered = Condition.and(uncovered, when.negate());
            }
        }
        // Arguments that no case speaks of leave the outcome open.
        if (path.facts().allows(uncovered)) {
            possible.add(new Summary.Case(null, Summary.Effects.NONE, null));
            conditions.add(uncovered);
        }
        List<Path> paths = new ArrayList<>();
        for (int i = 0; i < possible.size(); i++) {
            Path own = i == possible.size() - 1 ? path : path.fork();
            Summary.Case outcome = possible.get(i);
            own.assume(conditions.get(i));
            List<Num> about = new ArrayList<>(conditions.get(i).forms());
            about.addAll(new Outcome(safety, application.on(own), outcome).apply());
            if (possible.size() > 1 && !own.hasEnded()) {
                CallSite call = application.call();
                Constraints known = own.facts().constraints();
                Value result = own.result();
                own.note(
                        Note.Kind.OUTCOME,
                        call.location(),
                        () -> outcome.note() != null ? outcome.note() : describe(call, known, result),
                        about);
            }
            paths.add(own);
        }
        paths.removeIf(Path::hasEnded);
        return paths;
    }

    private static String describe(CallSite call, Constraints known, @Nullable Value result) {
        String start = "Assuming that " + call.name();
        if (result instanceof Pointer pointer) {
            Symbol nullness = pointer.nullness();
            return start + (nullness != null && known.isZero(nullness) ? " returns null" : " succeeds");
        }
        if (result instanceof Num number) {
            RangeSet values = Words.open(known.range(number));
            return start + " returns " + (values.single() != null ? "" : "a value that is ") + Words.set(values);
        }
        return start + " has this outcome";
    }

    private void after(Path path, Event.AfterCall event) {
        if (event.handling() != Event.Handling.UNKNOWN) {
            return;
        }
        CallSite call = event.call();
        Errno.forget(path, call);
        Match<Summary> partial = index.of(call).partial();
        if (partial != null && partial.rule().effects().allocates() != null) {
            Outcome.allocate(
                    new Application(path, partial, call),
                    partial.rule().effects().allocates());
        }
    }
}
