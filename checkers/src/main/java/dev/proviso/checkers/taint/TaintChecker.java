package dev.proviso.checkers.taint;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.match.Matches;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.term.CallStash;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.check.Tracker;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.exec.Results;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Behaviour;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks sinks before a call, and applies sources, propagators and then filters after it. A {@code when} that the path has
 * not decided does not split it: the taint carries the condition, and a sink looks at what is known by then.
 */
public final class TaintChecker implements Checker, Tracker {
    /** What the propagators' inputs held before the call, which may overwrite them. */
    private static final CallStash<List<Taint>> INPUTS = new CallStash<>();

    private final RuleIndex index;
    private final Sinks sinks;
    private final Labels labels;

    public TaintChecker(RuleIndex index, Catalog catalog, Labels labels) {
        this.index = index;
        this.sinks = new Sinks(catalog);
        this.labels = labels;
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.on(Event.FunctionEntry.class, this::enter);
        events.on(Event.BeforeCall.class, this::before);
        events.on(Event.AfterCall.class, this::after);
        if (!index.variableSources().isEmpty()) {
            events.on(Event.Load.class, (path, load) -> touch(path, load.address(), load.location()));
        }
        events.track(this);
        new MemberTaint(index, labels, sinks).subscribe(events);
        new UseSinks(index, sinks).subscribe(events);
        new MacroTaint(index, labels, sinks).subscribe(events);
    }

    @Override
    public boolean introduces(Declaration function) {
        return index.of(function).sources().stream().anyMatch(match -> isActive(match.rule()));
    }

    private boolean isActive(Rule.Source source) {
        return labels.isActive(source) && source.handler() == null;
    }

    private void enter(Path path, Event.FunctionEntry entry) {
        // An entry source is about calls from the outside world; a call in the program passes what it passes.
        if (entry.scope().depth() > 0) {
            return;
        }
        Declaration function = entry.scope().routine().declaration();
        for (Match<Rule.Source> match : index.entrySources(function)) {
            Invocation invocation = Invocation.of(match, entry);
            source(path, match.rule(), invocation, " enters through '" + function.displayName() + "'", true);
        }
    }

    /** A variable that is a source is tainted where the path first uses it. */
    private void touch(Path path, @Nullable Value value, Location location) {
        if (value instanceof Pointer pointer && pointer.region().kind() instanceof Region.Static variable) {
            RuleIndex.VariableSource source =
                    index.variableSources().get(variable.global().key());
            if (source != null && isActive(source.rule())) {

                Tainting.replace(
                        path.memory(),
                        new Tainting.Data(Pointer.to(pointer.region()), null, 0),
                        labels.taint(
                                path,
                                source.rule(),
                                location,
                                " comes from '" + source.variable().displayName() + "'"));
            }
        }
    }

    private void before(Path path, Event.BeforeCall event) {
        CallSite call = event.call();
        if (!index.variableSources().isEmpty()) {
            touch(path, call.receiver(), call.location());
            call.arguments().forEach(argument -> touch(path, argument, call.location()));
        }
        if (!path.memory().hasTaint()) {
            return;
        }
        Matches matches = index.of(call);
        matches.sinks().forEach(sink -> sinks.check(path, sink, call));
        if (!matches.propagators().isEmpty()) {
            INPUTS.put(
                    path,
                    call,
                    matches.propagators().stream()
                            .map(match -> input(path, match, call, false))
                            .toList());
        }
    }

    /** The taint of a propagator's inputs: of those that are the call's result, or of the others. */
    private static Taint input(Path path, Match<Rule.Propagator> match, CallSite call, boolean results) {
        Carriers carriers = new Carriers(path, Invocation.of(match, call));
        Taint taint = Taint.NONE;
        for (Term term : match.rule().from()) {
            if (Carriers.isOfResult(term) == results) {
                taint = taint.join(carriers.read(term));
            }
        }
        return taint;
    }

    private void after(Path path, Event.AfterCall event) {
        CallSite call = event.call();
        Matches matches = index.of(call);
        List<Taint> inputs = matches.propagators().isEmpty() ? null : INPUTS.take(path, call);
        if (event.handling() == Event.Handling.UNKNOWN && isGetter(call, matches)) {
            Optional.ofNullable(Results.pure(path, call)).ifPresent(path::setResult);
        }
        // What a call replaces, it replaces before anything is added, whatever the order of the entries.
        List<Runnable> additions = new ArrayList<>();
        for (int i = 0; i < matches.propagators().size() && path.memory().hasTaint(); i++) {
            propagate(path, matches.propagators().get(i), call, inputs == null ? Taint.NONE : inputs.get(i), additions);
        }
        for (Match<Rule.Source> match : matches.sources()) {
            source(path, match.rule(), Invocation.of(match, call), " comes from " + call.name(), false);
        }
        additions.forEach(Runnable::run);
        for (Match<Rule.Filter> match : matches.filters()) {
            if (path.memory().hasTaint()) {
                Carriers carriers = new Carriers(path, Invocation.of(match, call));
                Taint.Exemption exemption = new Taint.Exemption(
                        match.rule().checks(), carriers.when(match.rule().when()));
                match.rule()
                        .clean()
                        .forEach(term ->
                                carriers.filter(term, exemption, match.rule().when() != null));
            }
        }
    }

    /** A number that is read from a constant object is the same each time, so that a test of one call holds for the next. */
    private static boolean isGetter(CallSite call, Matches matches) {
        Declaration callee = call.callee();
        if (callee == null
                || !(callee.returnType() instanceof Type.Int)
                || !matches.steps().isEmpty()
                || (matches.sources().isEmpty() && matches.propagators().isEmpty())) {
            return false;
        }
        List<Type> types = call.instruction().argumentTypes();
        return !callee.variadic()
                && IntStream.range(0, types.size()).allMatch(i -> Behaviour.onlyReads(callee, i))
                && types.stream()
                        .anyMatch(type -> type instanceof Type.Ptr pointer && pointer.target() instanceof RecordType);
    }

    private void source(Path path, Rule.Source source, Invocation invocation, String words, boolean entry) {
        Carriers carriers = new Carriers(path, invocation);
        Condition when = isActive(source) ? carriers.when(source.when()) : Condition.FALSE;
        if (!when.equals(Condition.FALSE)) {
            Taint taint = labels.taint(path, source, invocation.location(), words)
                    .exempt(new Taint.Exemption(List.of(), when.negate()));
            source.to().forEach(term -> carriers.add(term, taint, entry));
        }
    }

    private static void propagate(
            Path path, Match<Rule.Propagator> match, CallSite call, Taint before, List<Runnable> additions) {
        Rule.Propagator rule = match.rule();
        Carriers carriers = new Carriers(path, Invocation.of(match, call));
        boolean late = rule.from().stream().anyMatch(Carriers::isOfResult);
        if (before.isEmpty() && !late && !rule.overwrite()) {
            return;
        }
        Condition when = carriers.when(rule.when());
        if (rule.overwrite() && when.equals(Condition.TRUE)) {
            rule.to().forEach(carriers::clear);
        }
        additions.add(() -> {
            Taint taint = late ? before.join(input(path, match, call, true)) : before;
            if (!taint.isEmpty() && !when.equals(Condition.FALSE)) {
                Note note =
                        path.note(call.location(), () -> Words.capital(call.name()) + " passes the untrusted data on");
                Taint passed = taint.via(note)
                        .sharpen()
                        .exempt(new Taint.Exemption(List.of(), when.negate()))
                        .exempt(new Taint.Exemption(
                                rule.cleanFor(), rule.cleanFor().isEmpty() ? Condition.FALSE : Condition.TRUE));
                boolean library = call.callee() != null && call.callee().systemHeader() && call.receiver() != null;
                for (Term term : rule.to()) {
                    carriers.add(
                            term,
                            library && Carriers.isOfResult(term) ? carriers.ofElement(term, passed) : passed,
                            false);
                    if (rule.same()) {
                        rule.from().forEach(original -> carriers.link(term, original, taint));
                    }
                }
            }
        });
    }
}
