package dev.proviso.checkers.taint;

import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.term.Access;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.Peek;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the sources and sinks that name a member, the sinks that name a variable, and sources that are a device's register. */
final class MemberTaint implements Checker {
    /** A member that the path has marked. Marking it again would undo what a filter has said of it since. */
    private record Marked(
            Rule rule, Region region, Num offset, @Nullable Object contents) {}

    private static final int MAX_MARKED = 16;
    private static final Key<List<Marked>> MARKED = new Key<>(List.of());
    private static final Key<Optional<Event.Store>> STORING = new Key<>(Optional.empty());
    private static final Term VALUE = new Term.Argument(0, "value");

    private final RuleIndex index;
    private final Labels labels;
    private final Sinks sinks;

    MemberTaint(RuleIndex index, Labels labels, Sinks sinks) {
        this.index = index;
        this.labels = labels;
        this.sinks = sinks;
    }

    @Override
    public void subscribe(Subscriptions events) {
        List<Rule> rules = new ArrayList<>(index.indirect().about(CallPattern.Subject.FIELD));
        rules.addAll(index.indirect().about(CallPattern.Subject.VARIABLE));
        boolean sources = rules.stream().anyMatch(Rule.Source.class::isInstance);
        if (sources) {
            events.on(Event.Load.class, (path, load) -> read(path, load.address(), load.expr(), load.location()));
            events.first(Event.BeforeCall.class, (path, event) -> passed(path, event.call()));
        }
        if (sources || !index.variableSources().isEmpty()) {
            events.readsDevice(this::readDevice);
        }
        if (rules.stream().anyMatch(Rule.Sink.class::isInstance)) {
            events.on(Event.Store.class, this::storing);
            events.on(Event.Bind.class, this::stored);
            events.on(Event.AfterCall.class, (path, event) -> written(path, event.call()));
        }
    }

    private void passed(Path path, CallSite call) {
        List<Value> values = call.values();
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i) instanceof Pointer address) {
                read(
                        path,
                        address,
                        i < call.instruction().arguments().size()
                                ? call.instruction().arguments().get(i)
                                : null,
                        call.location());
            }
        }
    }

    private void read(Path path, Pointer address, @Nullable Expr expr, Location location) {
        for (Access access :
                address.isAbsolute() ? List.<Access>of() : Access.of(path, index.indirect(), address, expr)) {
            if (access.rule() instanceof Rule.Source source && labels.isActive(source)) {
                Pointer member = access.object().field(access.field());
                Marked marked =
                        new Marked(source, member.region(), member.offset(), Loads.fingerprint(path.memory(), member));
                if (!path.get(MARKED).contains(marked)) {
                    mark(path, access, member, labels.taint(path, source, location, " comes from " + access.name()));
                    path.put(
                            MARKED,
                            Stream.concat(Stream.of(marked), path.get(MARKED).stream())
                                    .limit(MAX_MARKED)
                                    .toList());
                }
            }
        }
    }

    private static void mark(Path path, Access access, Pointer member, Taint taint) {
        Field field = access.field();
        // Neighbours share the bytes of a bit-field, and those at a computed offset, so there the value itself is
        // marked.
        if (field.bitWidth() > 0
                || (Type.isScalar(field.type()) && !member.offset().isConstant())) {
            Value value = field.bitWidth() > 0
                    ? Loads.loadBits(path.memory(), member, field)
                    : Loads.load(path.memory(), member, field.type());
            if (value instanceof Num number) {
                Tainting.add(path.memory(), number, taint);
            } else if (value instanceof Pointer data) {
                Tainting.add(path.memory(), new Tainting.Data(data, null, 0), taint);
            }
        } else {
            Tainting.add(
                    path.memory(),
                    new Tainting.Data(
                            member, field.open() ? null : Num.of(field.type().size()), 0),
                    taint);
        }
    }

    /** Each read of a register gives a new value, of which the code can have established nothing. */
    private Value readDevice(Path path, Expr.Load load, Pointer address, Value fresh) {
        Taint taint = Taint.NONE;
        for (Access access : Access.of(path, index.indirect(), address, load.address())) {
            if (access.rule() instanceof Rule.Source source && labels.isActive(source)) {
                taint = taint.join(labels.taint(path, source, load.location(), " comes from " + access.name()));
            }
        }
        RuleIndex.VariableSource variable = address.region().kind() instanceof Region.Static held
                ? index.variableSources().get(held.global().key())
                : null;
        if (variable != null && labels.isActive(variable.rule())) {
            taint = taint.join(labels.taint(
                    path,
                    variable.rule(),
                    load.location(),
                    " comes from '" + variable.variable().displayName() + "'"));
        }
        if (taint.isEmpty()) {
            return fresh;
        }
        Value value = path.symbols().fresh("a register's value", load.location(), load.type());
        int bits = load.address() instanceof Expr.FieldAddress member
                ? member.field().bitWidth()
                : 0;
        if (bits > 0 && value instanceof Num number && load.type() instanceof Type.Int type) {
            path.facts().assume(Condition.in(number, RangeSet.of(new Type.Int(bits, type.signed()))));
        }
        Tainting.mark(path.memory(), value, taint);
        return value;
    }

    private void storing(Path path, Event.Store store) {
        path.put(STORING, Optional.of(store));
        if (current(path) instanceof Instruction.Copy copy && Peek.at(path, copy.from()) instanceof Pointer from) {
            check(
                    path,
                    store.address(),
                    store.expr(),
                    new Operand(
                            from,
                            new Type.Ptr(new Operand(from, copy.from().type(), null).target(), true, true, 0),
                            null),
                    store.location());
        }
    }

    private static @Nullable Instruction current(Path path) {
        Frame frame = path.frame();
        return frame.position() == 0
                ? null
                : frame.routine().block(frame.block()).instructions().get(frame.position() - 1);
    }

    private void stored(Path path, Event.Bind bind) {
        Event.Store store = path.get(STORING).orElse(null);
        if (store != null
                && store.address().equals(bind.address())
                && current(path) instanceof Instruction.Store instruction) {
            check(
                    path,
                    store.address(),
                    store.expr(),
                    new Operand(bind.value(), instruction.value().type(), null),
                    bind.location());
        }
    }

    private void written(Path path, CallSite call) {
        for (Path.Written range : path.written()) {
            check(
                    path,
                    range.pointer(),
                    null,
                    new Operand(range.pointer(), new Type.Ptr(Type.VOID, true, false, 0), null),
                    call.location());
        }
    }

    private void check(Path path, Pointer address, @Nullable Expr expr, Operand value, Location location) {
        if (!path.memory().hasTaint()) {
            return;
        }
        for (Access access : Access.of(path, index.indirect(), address, expr)) {
            if (access.rule() instanceof Rule.Sink sink) {
                sinks.check(
                        path,
                        sink,
                        access.invocation(path, value, location),
                        VALUE,
                        () -> "is stored in " + access.name());
            }
        }
        if (address.region().kind() instanceof Region.Static variable) {
            for (Rule rule : index.indirect().of(variable.global())) {
                if (rule instanceof Rule.Sink sink) {
                    sinks.check(
                            path,
                            sink,
                            Invocation.of(rule, null, value, path, location),
                            VALUE,
                            () -> "is stored in '" + variable.global().displayName() + "'");
                }
            }
        }
    }
}
