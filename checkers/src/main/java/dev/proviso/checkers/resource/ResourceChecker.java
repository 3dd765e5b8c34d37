package dev.proviso.checkers.resource;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.match.Matches;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.term.CallStash;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.checkers.term.Timing;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.check.Tracker;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs the {@code resources} of the rules: checks each listed call before it runs, and records its effect after. */
public final class ResourceChecker implements Checker, Tracker {
    private record Given(
            Match<Rule.ResourceStep> match,
            Operand operand,
            Handle handle,
            @Nullable Tracked before,
            Timing timing) {}

    /** The handles that a call was given, which it may overwrite where it got them. */
    private static final CallStash<List<Given>> GIVEN = new CallStash<>();

    private final RuleIndex index;
    private final Protocols protocols;
    private final Misuse misuse;
    private final Transitions transitions;
    private final UnlistedCalls unlisted;
    private final Losses losses;
    private final References references;
    private final Guards guards;
    private final Balance balance;
    private final SpareReferences spares;

    public ResourceChecker(RuleSet rules, RuleIndex index, Catalog catalog, Program program) {
        this.index = index;
        this.protocols = new Protocols(rules, index, program);
        this.references = new References(protocols, program);
        this.misuse = new Misuse(protocols, catalog, references);
        States states = new States(protocols, index, program);
        this.guards = new Guards(protocols, states, index, catalog);
        this.balance = new Balance(rules, protocols, states, catalog);
        this.spares = new SpareReferences(protocols, catalog);
        this.transitions = new Transitions(protocols);
        this.unlisted = new UnlistedCalls(program, index, protocols, misuse, transitions);
        this.losses = new Losses(index, protocols, misuse, references);
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.on(Event.BeforeCall.class, (path, event) -> before(path, event.call()));
        events.on(Event.AfterCall.class, this::after);
        events.on(Event.Load.class, (path, load) -> misuse.checkPointer(path, load.address(), load.location(), null));
        events.on(
                Event.Store.class, (path, store) -> misuse.checkPointer(path, store.address(), store.location(), null));
        events.on(Event.FunctionExit.class, misuse::checkResult);
        losses.subscribe(events);
        events.track(this);
        guards.subscribe(events);
        balance.subscribe(events);
        spares.subscribe(events);
        events.on(Event.Escape.class, ResourceFacts::noteEscape);
    }

    @Override
    public boolean introduces(Declaration function) {
        return index.of(function).steps().stream()
                .map(Match::rule)
                .anyMatch(step -> step.action() != Rule.Action.USE
                        && step.action() != Rule.Action.BORROW
                        && (step.action().gives() || !Terms.isGhost(step.value())));
    }

    @Override
    public boolean follows(Path path, Value value) {
        Symbol symbol = value instanceof Pointer pointer
                ? pointer.region().address()
                : value instanceof Num n ? n.asSymbol() : null;
        return Ledger.at(path, symbol).stream().anyMatch(tracked -> tracked.owned() || tracked.released());
    }

    /** The id of the resource that the value is, if the path must still release it. */
    public static @Nullable String ownedResource(Path path, Value value) {
        Handle handle = Handle.of(path, value);
        return Ledger.at(path, handle == null ? null : handle.symbol()).stream()
                .filter(Tracked::owned)
                .map(Tracked::resource)
                .findFirst()
                .orElse(null);
    }

    @Override
    public int signature(Path path) {
        int hash = 0;
        for (Tracked entry : Ledger.entries(path)) {
            Note origin = entry.origin();
            if (origin != null
                    && !entry.isIncidental()
                    && (entry.owned() || entry.released() || entry.state() != null)) {
                hash += (origin.mark() * 31 + Objects.hashCode(entry.state())) * (entry.released() ? 7 : 3)
                        + entry.count().own() * 101;
            }
        }
        return hash;
    }

    private void before(Path path, CallSite call) {
        Matches matches = index.of(call);
        List<Given> given = new ArrayList<>();
        for (Match<Rule.ResourceStep> match : matches.steps()) {
            Rule.ResourceStep step = match.rule();
            TermEvaluator terms = new TermEvaluator(path, Invocation.of(match, call));
            if (step.action().gives()
                    || isRuledOut(path, terms, step.when())
                    || Terms.root(step.value()) instanceof Term.Return) {
                continue;
            }
            for (Operand operand : terms.operands(step.value())) {
                Value value = held(path, step, operand);
                Handle handle = Handle.of(path, value);
                if (handle != null) {
                    misuse.check(path, step, value, handle, call);
                    if (step.proven()) {
                        guards.check(path, step, handle, call.name() + " needs", call.location());
                    }
                    given.add(new Given(
                            match,
                            operand,
                            handle,
                            Ledger.find(path, step.resource(), handle),
                            new Timing(terms, step.action() == Rule.Action.RELEASE ? step.when() : null)));
                }
            }
        }
        if (!given.isEmpty()) {
            GIVEN.put(path, call, given);
        }
        if (!Ledger.entries(path).isEmpty()) {
            unlisted.checkArguments(path, call, matches.summary() == null && protocols.hasBody(call));
        }
    }

    /** A condition that needs the call's result can't be judged before the call. */
    private static boolean isRuledOut(Path path, TermEvaluator terms, @Nullable Term when) {
        boolean[] late = {false};
        if (when != null) {
            Terms.walk(when, part -> late[0] |= part instanceof Term.Return || part instanceof Term.Errno);
        }
        return !late[0] && !path.facts().allows(terms.when(when));
    }

    /** A function that is given the address of a handle, so as to clear it, means the handle. */
    private static Value held(Path path, Rule.ResourceStep step, Operand operand) {
        if (step.value() instanceof Term.Argument
                && operand.target() instanceof Type.Ptr
                && operand.value() instanceof Pointer slot
                && !slot.isAbsolute()) {
            Handle own = Handle.of(path, slot);
            if (own != null
                    && Ledger.find(path, step.resource(), own) == null
                    && Loads.load(path.memory(), slot, operand.target()) instanceof Pointer inner) {
                return inner;
            }
        }
        return operand.value();
    }

    private void after(Path path, Event.AfterCall event) {
        CallSite call = event.call();
        List<Match<Rule.ResourceStep>> steps = index.of(call).steps();
        if (steps.isEmpty()) {
            unlisted.after(path, event);
            return;
        }
        List<Given> handles = Objects.requireNonNullElse(GIVEN.take(path, call), List.of());
        for (Given given : handles) {
            apply(path, given, event);
        }
        for (Match<Rule.ResourceStep> match : steps) {
            if (match.rule().action().gives()) {
                transitions.acquire(path, match.rule(), new TermEvaluator(path, Invocation.of(match, call)), call);
            } else if (match.rule().value() instanceof Term.All
                    || Terms.root(match.rule().value()) instanceof Term.Return) {
                applyLate(path, match, call);
            }
        }
        Value result = path.result();
        for (Given given : handles) {
            Handle outer = result != null && given.match.rule().action() == Rule.Action.TRANSFER
                    ? Handle.of(path, result)
                    : null;
            if (outer != null && steps.stream().anyMatch(match -> match.rule().action() == Rule.Action.ACQUIRE)) {
                Transitions.wrap(path, outer, given.match.rule().resource(), given.handle);
            }
        }
    }

    private void apply(Path path, Given given, Event.AfterCall event) {
        Rule.ResourceStep step = given.match.rule();
        CallSite call = event.call();
        if (step.action() == Rule.Action.RETAIN && event.handling() == Event.Handling.UNKNOWN) {
            References.returnArgument(path, given.operand, call);
        }
        TermEvaluator terms = new TermEvaluator(path, Invocation.of(given.match, call));
        Condition when = step.action() == Rule.Action.RELEASE ? given.timing.after(terms) : terms.when(step.when());
        boolean lent = given.before != null
                && given.before.count().loan() != null
                && given.before.count().own() == 0;
        if (!references.apply(path, step, given.handle, given.before, when, call)
                && !(lent && step.action() == Rule.Action.RELEASE)) {
            transitions.apply(path, step, given.handle, when, call);
        }
    }

    /** A step on the call's result, or on every resource of its id. */
    private void applyLate(Path path, Match<Rule.ResourceStep> match, CallSite call) {
        Rule.ResourceStep step = match.rule();
        TermEvaluator terms = new TermEvaluator(path, Invocation.of(match, call));
        Condition when = terms.when(step.when());
        if (step.value() instanceof Term.All && path.facts().allows(when)) {
            Ledger.update(path, entry -> entry.resource().equals(step.resource()) ? entry.disowned() : entry);
        }
        for (Operand operand : terms.operands(step.value())) {
            Handle handle = Handle.of(path, operand.value());
            if (handle != null
                    && !references.apply(path, step, handle, Ledger.find(path, step.resource(), handle), when, call)) {
                transitions.apply(path, step, handle, when, call);
            }
        }
    }
}
