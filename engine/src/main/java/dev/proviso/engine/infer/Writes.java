package dev.proviso.engine.infer;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Spelling;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Input;
import dev.proviso.engine.summary.Place;
import dev.proviso.engine.summary.Reach;
import dev.proviso.engine.value.RangeSet;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Carries out, on an approximate state, the instructions that are no calls. */
final class Writes {
    private static final RangeSet BYTES = RangeSet.of(1, 127);

    private final Routine routine;
    private final Expressions expressions;
    private final Observations seen;

    Writes(Routine routine, Expressions expressions, Observations seen) {
        this.routine = routine;
        this.expressions = expressions;
        this.seen = seen;
    }

    void run(Instruction instruction, State state) {
        if (instruction instanceof Instruction.Store store) {
            store(store, state);
        } else if (instruction instanceof Instruction.Declare declare) {
            state.registers[declare.local().index()] = null;
        } else if (instruction instanceof Instruction.Copy copy) {
            Approximation from = expressions.access(copy.from(), state);
            expressions.keep(Reach.behind(from.objects()), state);
            overwrite(copy.to(), expressions.access(copy.to(), state), state.data(from), copy.location(), state);
            Optional.ofNullable(Layouts.target(copy.from())).ifPresent(seen.duplicated::add);
            RecordType record = Layouts.target(copy.to());
            if (record != null) {
                (Objects.equals(record, Layouts.target(copy.from())) ? seen.copied : seen.clobbered).add(record);
            }
        } else if (instruction instanceof Instruction.Clear clear) {
            overwrite(
                    clear.address(), expressions.access(clear.address(), state), Lineage.NONE, clear.location(), state);
            if (!(Walk.root(clear.address()) instanceof Expr.LocalAddress)) {
                Optional.ofNullable(Layouts.target(clear.address())).ifPresent(seen.copied::add);
            }
        } else if (instruction instanceof Instruction.Allocate allocate) {
            assign(allocate.result(), Approximation.address(seen.object(allocate.location())), state);
        } else if (instruction instanceof Instruction.DynamicCast cast) {
            expressions.keep(expressions.of(cast.object(), state).objects(), state);
        } else if (instruction instanceof Instruction.SetClass setClass) {
            long object = expressions.of(setClass.object(), state).objects();
            seen.writes |= object;
            seen.overwrites |= object;
        } else if (instruction instanceof Instruction.Clobber || instruction instanceof Instruction.Unknown) {
            seen.opaque |= instruction instanceof Instruction.Unknown;
            Walk.operands(instruction).forEach(operand -> clobber(operand, instruction.location(), state));
        } else if (instruction instanceof Instruction.Evaluate evaluate) {
            expressions.of(evaluate.value(), state);
        }
    }

    private void clobber(Expr operand, Location location, State state) {
        Approximation value = expressions.of(operand, state);
        expressions.keep(value.objects(), state);
        overwrite(operand, value, Lineage.NONE, location, state);
        seen.writes |= Reach.behind(value.objects());
        seen.overwrites |= Reach.behind(value.objects());
        Optional.ofNullable(Layouts.target(operand)).ifPresent(seen.lent::add);
    }

    void assign(Local local, Approximation value, State state) {
        if (routine.flow().registers().isRegister(local)) {
            state.registers[local.index()] = value;
        } else {
            long object = seen.object(local.index());
            seen.handedOn.addAll(seen.sources(value));
            expressions.keep(value.objects(), state);
            state.clear(object);
            state.fill(object, inMemory(value, local.type(), state));
        }
    }

    /** A number that is read back from memory has its type's whole range, so only one that had it stays unchecked. */
    private Lineage inMemory(Approximation value, Type type, State state) {
        RangeSet whole = type.size() == 1 ? BYTES : Approximation.bounds(type);
        return type instanceof Type.Ptr
                ? state.data(value)
                : value.range().containsAll(whole)
                        ? expressions.computed(value)
                        : value.lineage().checked();
    }

    private void store(Instruction.Store store, State state) {
        Approximation value = expressions.of(store.value(), state);
        Type type = store.value().type();
        if (store.address() instanceof Expr.LocalAddress local
                && Type.isScalar(local.local().type())) {
            assign(local.local(), expressions.convert(value, type, local.local().type()), state);
            return;
        }
        Approximation address = expressions.access(store.address(), state);
        FunctionSummary.Allocation fresh = seen.fresh.get(value.objects());
        handOut(address, value, type instanceof Type.Ptr ? fresh : null, state);
        seen.handedOn.addAll(seen.sources(value));
        if (!staysWithin(value.objects(), address.objects())) {
            expressions.keep(value.objects(), state);
        }
        Place place = Place.at(store.address());
        if (place == null) {
            overwrite(store.address(), address, inMemory(value, type, state), store.location(), state);
            return;
        }
        boolean local = Walk.root(store.address()) instanceof Expr.LocalAddress;
        boolean bits = store.address() instanceof Expr.FieldAddress member
                && member.field().bitWidth() > 0;
        boolean advances = type instanceof Type.Ptr && place.equals(value.holder());
        seen.writes |= address.objects();
        state.busy |= !local;
        if (local) {
            state.fill(address.objects(), state.data(value).checked());
        } else {
            seen.written.add(place);
        }
        if (type instanceof Type.Ptr) {
            seen.pointers.add(place);
        }
        if (advances) {
            seen.advanced.add(place);
        }
        List<Input> unchecked =
                local || bits ? List.of() : seen.inputs(state.data(value).unchecked());
        seen.passings.add(new Observations.Passing(
                null,
                new Input.Stored(place),
                bits ? RangeSet.ALL : value.range(),
                value.copyOf(),
                unchecked,
                local || advances || value.range().single() != null || (fresh != null && unchecked.isEmpty()),
                unchecked.isEmpty() ? Location.NONE : store.location(),
                unchecked.isEmpty() ? "" : stored(store.address())));
    }

    private static String stored(Expr address) {
        String name = Spelling.object(address);
        return "The untrusted data is stored" + (name == null ? "" : " in '" + name + "'");
    }

    /** A pointer that is stored in its own object, or in a new one beside it, gets no new owner. */
    private boolean staysWithin(long value, long target) {
        long home = target & ~Reach.OTHER;
        return (Long.bitCount(target) == 1 && target != Reach.OTHER && (value & ~(target | Reach.behind(target))) == 0)
                || (seen.fresh.containsKey(value & ~Reach.OTHER) && seen.fresh.containsKey(home));
    }

    private void handOut(
            Approximation address, Approximation value, FunctionSummary.@Nullable Allocation fresh, State state) {
        int out = address.parameter();
        if (!Reach.isSeparate(out)) {
            return;
        }
        state.given &= ~Reach.direct(out);
        if (fresh != null
                && !value.range().contains(BigInteger.ZERO)
                && ((state.kept | state.mayBeReleased) & value.objects()) == 0) {
            state.given |= Reach.direct(out);
            seen.given = new FunctionSummary.Allocation(fresh.resource(), out, fresh.size(), fresh.factors());
        }
    }

    /** Bytes are written at an address, by no member's name. */
    void overwrite(Expr expr, Approximation address, Lineage data, Location location, State state) {
        seen.writes |= address.objects();
        seen.overwrites |= address.objects();
        state.busy |= !(Walk.root(expr) instanceof Expr.LocalAddress);
        Place within = Place.at(Walk.withoutCasts(expr));
        Place holder = address.holder();
        // One member's data says nothing about the rest of its object.
        if (within == null && (holder == null || (address.objects() & Reach.OF_PARAMETERS) == 0)) {
            state.fill(address.objects(), data);
        }
        if (within != null) {
            seen.written.add(within);
            seen.passings.add(new Observations.Passing(
                    null, new Input.Stored(within), RangeSet.ALL, null, List.of(), true, Location.NONE, ""));
        }
        if (holder != null && !data.isEmpty()) {
            List<Input> unchecked = seen.inputs(data.unchecked());
            seen.passings.add(new Observations.Passing(
                    null,
                    new Input.Stored(holder),
                    null,
                    null,
                    unchecked,
                    false,
                    location,
                    "The untrusted data is stored"));
        }
    }
}
