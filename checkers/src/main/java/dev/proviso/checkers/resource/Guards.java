package dev.proviso.checkers.resource;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.term.Access;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.check.Tracker;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.Blob;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Term;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the transitions that are {@code proven}, and those that a read or a write of a member or a variable makes. */
final class Guards implements Checker, Tracker {
    /** A line gives one finding for a resource, though {@code x++} both reads and writes. */
    private record Reported(Handle handle, int line) {}

    private static final Key<Optional<Reported>> REPORTED = new Key<>(Optional.empty());

    private final Protocols protocols;
    private final States states;
    private final RuleIndex index;
    private final Catalog catalog;
    private final List<Rule.ResourceStep> accesses;

    Guards(Protocols protocols, States states, RuleIndex index, Catalog catalog) {
        this.protocols = protocols;
        this.states = states;
        this.index = index;
        this.catalog = catalog;
        this.accesses = Stream.of(CallPattern.Subject.FIELD, CallPattern.Subject.VARIABLE)
                .flatMap(subject -> index.indirect().about(subject).stream())
                .filter(Rule.ResourceStep.class::isInstance)
                .map(Rule.ResourceStep.class::cast)
                .toList();
    }

    @Override
    public void subscribe(Subscriptions events) {
        if (!accesses.isEmpty()) {
            events.on(Event.Load.class, (path, load) -> access(path, load.address(), load.expr(), load.location()));
            events.on(
                    Event.Store.class, (path, store) -> access(path, store.address(), store.expr(), store.location()));
            events.on(Event.BeforeCall.class, (path, event) -> passed(path, event.call()));
            events.track(this);
        }
    }

    @Override
    public boolean introduces(Declaration function) {
        return false;
    }

    /** A callee that gets an object with a guarded member is judged here. */
    @Override
    public boolean follows(Path path, Value value) {
        return value instanceof Pointer pointer
                && pointer.region().type() instanceof RecordType record
                && record.fields().stream()
                        .anyMatch(field -> index.indirect().of(field).stream()
                                .anyMatch(rule -> rule.rule() instanceof Rule.ResourceStep));
    }

    /** A library function that gets a member's address reads or writes the member. */
    private void passed(Path path, CallSite call) {
        for (Value value : protocols.hasBody(call) ? List.<Value>of() : call.values()) {
            if (value instanceof Pointer address && index.of(call).steps().isEmpty()) {
                access(path, address, null, call.location());
            }
        }
    }

    private void access(Path path, Pointer address, @Nullable Expr expr, Location location) {
        for (Access access : Access.of(path, index.indirect(), address, expr)) {
            if (access.rule() instanceof Rule.ResourceStep step) {
                step(path, step, access.invocation(path, null, location), access.name(), access.object());
            }
        }
        if (address.region().kind() instanceof Region.Static variable) {
            for (Rule rule : index.indirect().of(variable.global())) {
                if (rule instanceof Rule.ResourceStep step) {
                    Operand object = new Operand(
                            Pointer.to(address.region()), variable.global().type(), null);
                    step(
                            path,
                            step,
                            Invocation.of(rule, object, null, path, location),
                            "'" + variable.global().displayName() + "'",
                            address);
                }
            }
        }
    }

    private void step(Path path, Rule.ResourceStep step, Invocation invocation, String name, Pointer object) {
        TermEvaluator terms = new TermEvaluator(path, invocation);
        Location location = invocation.location();
        for (Operand operand :
                path.facts().allows(terms.when(step.when())) ? terms.operands(step.value()) : List.<Operand>of()) {
            Handle handle = Handle.of(path, operand.value());
            Tracked old = handle == null ? null : Ledger.find(path, step.resource(), handle);
            if (handle != null && !isBeingSetUp(path, step, old, object)) {
                check(path, step, handle, "an access to " + name + " needs", location);
            }
            if (handle != null && step.to() != null && (old == null || !old.released())) {
                Note note = path.note(
                        location,
                        () -> "An access to " + name + " leaves the " + protocols.noun(step.resource()) + " "
                                + step.to());
                Ledger.put(
                        path,
                        new Tracked(
                                step.resource(),
                                handle,
                                false,
                                old != null && old.owned(),
                                old == null ? List.of() : old.kinds(),
                                step.to(),
                                old == null || old.inPlace(),
                                old == null ? null : old.acquired(),
                                new Tracked.Change(note, step),
                                Condition.TRUE,
                                null,
                                old == null ? Count.OUTSIDE : old.count()));
            }
        }
    }

    /** Until its lock is first taken, nobody else has an object that the path has made, sets up or tears down. */
    private boolean isBeingSetUp(Path path, Rule.ResourceStep step, @Nullable Tracked tracked, Pointer object) {
        if (step.to() != null || (tracked != null && tracked.last() != null && !tracked.released())) {
            return false;
        }
        boolean startsGuarded = step.from().contains(String.valueOf(protocols.firstState(step.resource())));
        if (!object.region().isForeign() && !object.isAbsolute()) {
            return tracked == null || !startsGuarded;
        }
        for (Scope scope = path.frame().scope(); scope != null; scope = scope.caller()) {
            Declaration.Kind kind = scope.routine().declaration().kind();
            if (kind == Declaration.Kind.CONSTRUCTOR
                    || kind == Declaration.Kind.DESTRUCTOR
                    || writesLock(scope.routine(), step.value())
                    || (!startsGuarded
                            && scope.routine().called().stream()
                                    .anyMatch(function -> protocols.has(
                                            function,
                                            step.resource(),
                                            other -> other.action() == Rule.Action.ACQUIRE
                                                    || other.action() == Rule.Action.RELEASE)))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a function gives the member that is the lock its first value. */
    private static boolean writesLock(Routine routine, Term lock) {
        for (Block block : lock instanceof Term.Member ? routine.function().blocks() : List.<Block>of()) {
            for (Instruction instruction : block.instructions()) {
                Expr target = instruction instanceof Instruction.Store store
                        ? store.address()
                        : instruction instanceof Instruction.Copy copy
                                ? copy.to()
                                : instruction instanceof Instruction.Clear clear ? clear.address() : null;
                for (;
                        target != null && Walk.withoutCasts(target) instanceof Expr.FieldAddress member;
                        target = member.base()) {
                    if (member.field().name().equals(((Term.Member) lock).name())) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** {@code needs} begins the message, as in {@code 'grow' needs}. */
    void check(Path path, Rule.ResourceStep step, Handle handle, String needs, Location location) {
        String id = step.resource();
        Tracked tracked = Ledger.find(path, id, handle);
        String state = states.of(tracked);
        Optional<Reported> here = Optional.of(new Reported(handle, location.line()));
        if (step.from().isEmpty()
                || (state != null && step.from().contains(state))
                || here.equals(path.get(REPORTED))
                || protocols.isInside(path, id)
                || states.isInDoubt(path, id, tracked)
                || (tracked == null && !isUnset(path, step, handle))) {
            return;
        }
        String found = state != null
                ? "it is " + state
                : tracked != null && tracked.released() ? "it was released" : "no call has made it so";
        String words = Words.capital(needs) + " the " + protocols.noun(id) + " to be "
                + String.join(" or ", step.from()) + ", but " + found;
        path.put(REPORTED, here);
        catalog.report(
                path,
                new Fault(id + "-order", Objects.requireNonNullElse(step.message(), words), location)
                        .alsoShowing(tracked == null ? null : States.latest(tracked))
                        .byRule(step.place().toString()));
    }

    /** Whether it is a fault that the path knows nothing of a resource. */
    private boolean isUnset(Path path, Rule.ResourceStep step, Handle handle) {
        // A pointer that is read again after some call may be the one through which the lock was taken.
        Derivation origin = handle.symbol().derivation();
        boolean renamed = origin instanceof Derivation.Element
                || (origin instanceof Derivation.Loaded loaded
                        && loaded.source().cause() != Blob.Cause.INITIAL);
        boolean anyHeld = Ledger.entries(path).stream()
                .anyMatch(other -> other.resource().equals(step.resource())
                        && step.from().contains(String.valueOf(states.of(other))));
        return step.proven()
                && !(renamed && anyHeld)
                && !index.callers().areAllKnown(path.frame().scope().at(0).routine());
    }
}
