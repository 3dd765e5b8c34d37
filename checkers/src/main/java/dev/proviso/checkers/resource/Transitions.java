package dev.proviso.checkers.resource;

import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.memory.Stores;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Records what a call did to a resource. */
final class Transitions {
    private static final int MAX_STORED_HANDLES = 4;

    private static final int MAX_WRAPPED = 8;

    /** A resource that the call which gave {@code outer} took over. */
    private record Wrapped(Handle outer, String resource, Handle inner) {}

    private static final Key<List<Wrapped>> WRAPPED = new Key<>(List.of());

    private final Protocols protocols;

    Transitions(Protocols protocols) {
        this.protocols = protocols;
    }

    /** Notes that releasing {@code outer} releases a resource too. */
    static void wrap(Path path, Handle outer, String resource, Handle inner) {
        if (!outer.equals(inner)) {
            path.put(
                    WRAPPED,
                    Stream.concat(Stream.of(new Wrapped(outer, resource, inner)), path.get(WRAPPED).stream())
                            .limit(MAX_WRAPPED)
                            .toList());
        }
    }

    void acquire(Path path, Rule.ResourceStep step, TermEvaluator terms, CallSite call) {
        Condition when = terms.when(step.when());
        if (!path.facts().allows(when)) {
            return;
        }
        for (Operand operand : terms.operands(step.value())) {
            boolean argument = step.value() instanceof Term.Argument || step.value() instanceof Term.Converted;
            if (argument && Protocols.isOutParameter(operand.type()) && operand.value() instanceof Pointer slot) {
                stored(path, slot, operand.target(), call)
                        .forEach(value -> track(path, step, value, false, true, when, call));
                continue;
            }
            boolean given = argument
                    || step.value() instanceof Term.This
                    || (!Type.isScalar(operand.type()) && !(operand.type() instanceof Type.None));
            if (operand.place() != null && !given) {
                // Bound in memory, the handle stays reachable through the place that holds it.
                terms.setter(step.value()).accept(operand.value());
            }
            boolean local = operand.value() instanceof Pointer object
                    && (argument || step.value() instanceof Term.This)
                    && (object.region().kind() instanceof Region.Variable
                            || object.region().kind() instanceof Region.Heap);
            track(
                    path,
                    step,
                    operand.value(),
                    given && operand.value() instanceof Pointer,
                    !given || local,
                    when,
                    call);
        }
    }

    /** The handles that a call stored through a pointer: one, or each element of a small array. */
    private static List<Value> stored(Path path, Pointer slot, Type type, CallSite call) {
        List<Value> values = new ArrayList<>();
        if (slot.isAbsolute()) {
            return values;
        }
        Type holder = slot.member() != null
                ? slot.member().field().type()
                : slot.offset().isZero() ? slot.region().type() : null;
        boolean several =
                type instanceof Type.Int && holder instanceof Type.Array array && array.count() <= MAX_STORED_HANDLES;
        long count = several && holder instanceof Type.Array array ? Math.max(array.count(), 1) : 1;
        for (long i = 0; i < count; i++) {
            Pointer place = slot.plus(i * type.size());
            Value value = Loads.load(path.memory(), place, type);
            if (value instanceof Value.Undefined) {
                value = path.symbols().fresh("value stored by " + call.name(), call.location(), type);
            }
            Stores.store(path.memory(), place, value, type.size());
            values.add(value);
        }
        return values;
    }

    private void track(
            Path path,
            Rule.ResourceStep step,
            Value value,
            boolean inPlace,
            boolean owned,
            Condition when,
            CallSite call) {
        Handle handle = Handle.of(path, value);
        if (handle == null) {
            return;
        }
        String id = step.resource();
        Tracked known = protocols.isCounted(id) ? Ledger.find(path, id, handle) : null;
        boolean alive = known != null && !known.released() && known.origin() != null && !isWithin(known.origin(), call);
        if (known != null && alive && step.action() == Rule.Action.BORROW) {
            return;
        }
        Count count = known != null && alive ? known.count().plus(1) : Count.ONE;
        if (!inPlace) {
            // A function that builds its resource on another, as on memory, answers for that one too.
            Ledger.update(path, old -> old.handle().equals(handle) ? old.disowned() : old);
        }
        boolean lent = step.action() == Rule.Action.BORROW;
        boolean global = value instanceof Pointer pointer && pointer.region().kind() instanceof Region.Static;
        Note note = path.note(
                call.location(),
                () -> "The " + protocols.noun(id) + (lent ? " is only lent by " : " is acquired by ") + call.name());
        String state = lent ? null : step.to() != null ? step.to() : protocols.firstState(id);
        Tracked.Acquisition acquired = new Tracked.Acquisition(call, note, step);
        Ledger.put(
                path,
                new Tracked(
                        id,
                        handle,
                        false,
                        owned && !global && !lent,
                        step.kinds(),
                        state,
                        inPlace,
                        acquired,
                        null,
                        when,
                        null,
                        lent ? new Count(0, Count.Others.UNKNOWN, acquired) : count));
    }

    /** Whether a step was taken by a call's other rules, or by its body. */
    private static boolean isWithin(Note step, CallSite call) {
        for (Scope scope = step.scope(); scope != null; scope = scope.caller()) {
            CallSite site = scope.site();
            if (site != null && site.location().equals(call.location())) {
                return true;
            }
        }
        return step.location().equals(call.location());
    }

    /** A release, a transfer or a change of state. */
    void apply(Path path, Rule.ResourceStep step, Handle handle, Condition when, CallSite call) {
        if (step.action() == Rule.Action.USE
                || step.action() == Rule.Action.RETAIN
                || !path.facts().allows(when)) {
            return;
        }
        boolean release = step.action() == Rule.Action.RELEASE;

        apply(path, step, step.resource(), handle, when, call);
        for (Wrapped wrapped : release ? path.get(WRAPPED) : List.<Wrapped>of()) {
            if (wrapped.outer.equals(handle) && !wrapped.resource.equals(step.resource())) {
                apply(path, step, wrapped.resource, wrapped.inner, when, call);
            }
        }
    }

    private void apply(Path path, Rule.ResourceStep step, String id, Handle handle, Condition when, CallSite call) {
        Tracked old = Ledger.find(path, id, handle);
        boolean release = step.action() == Rule.Action.RELEASE;
        boolean moves = step.action() == Rule.Action.TRANSITION && step.to() != null;
        if (!release && !moves && (old == null || step.action() == Rule.Action.TRANSITION)) {
            return;
        }
        String noun = protocols.noun(id);
        Note note = path.note(
                call.location(),
                () -> release
                        ? "The " + noun + " is released by " + call.name()
                        : moves
                                ? Words.capital(call.name()) + " leaves the " + noun + " " + step.to()
                                : Words.capital(call.name()) + " takes the " + noun + " over");
        if (old == null && release) {
            // Released through an offset that is not known, it may be the one that the path tracks.
            Ledger.update(
                    path,
                    other -> other.resource().equals(id)
                                    && other.handle().symbol().equals(handle.symbol())
                                    && !other.inPlace()
                            ? other.disowned()
                            : other);
        }
        boolean certain = path.facts().proves(when);
        // Certain or not, a step on a resource that may never have been acquired leaves that doubt as it was.
        Condition doubt = old != null && !release && old.before() == null ? old.condition() : Condition.TRUE;
        Ledger.put(
                path,
                new Tracked(
                        id,
                        handle,
                        release,
                        old != null && old.owned() && moves,
                        old == null ? List.of() : old.kinds(),
                        moves ? step.to() : null,
                        old == null ? protocols.livesInPlace(id) : old.inPlace(),
                        old == null ? null : old.acquired(),
                        new Tracked.Change(note, step),
                        certain ? doubt : Condition.and(doubt, when),
                        certain ? null : old,
                        old == null ? Count.OUTSIDE : old.count()));
    }
}
