package dev.proviso.engine.infer;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Intervals;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Input;
import dev.proviso.engine.summary.IntSet;
import dev.proviso.engine.summary.Place;
import dev.proviso.engine.summary.Reach;
import dev.proviso.engine.value.RangeSet;
import java.math.BigInteger;

/** Approximates the values of one function's expressions. */
final class Expressions {
    private final Routine routine;
    private final Observations seen;

    Expressions(Routine routine, Observations seen) {
        this.routine = routine;
        this.seen = seen;
    }

    /** The register that an expression reads, or -1. */
    int register(Expr expr) {
        Local local = Walk.variable(expr);
        return local != null && routine.flow().registers().isRegister(local) ? local.index() : -1;
    }

    Approximation of(Expr expr, State state) {
        if (expr instanceof Expr.Constant constant) {
            return Approximation.of(RangeSet.point(constant.value()));
        } else if (expr instanceof Expr.Load load) {
            return load(load, state);
        } else if (expr instanceof Expr.Cast cast) {
            return convert(of(cast.operand(), state), cast.operand().type(), cast.type());
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary, state);
        } else if (expr instanceof Expr.FieldAddress member) {
            Field field = member.field();
            return named(moved(of(member.base(), state), field.offset() != 0), Place.of(field), field.type(), state);
        } else if (expr instanceof Expr.ElementAddress element) {
            of(element.index(), state);
            return moved(of(element.base(), state), true);
        } else if (expr instanceof Expr.GlobalAddress address) {
            Global variable = address.global();
            return named(Approximation.address(Reach.OTHER), Place.of(variable), variable.type(), state);
        } else if (expr instanceof Expr.LocalAddress address) {
            return Approximation.address(seen.object(address.local().index()));
        } else if (expr instanceof Expr.VariadicArguments) {
            int position = routine.parameters().size();
            return Approximation.address(Reach.direct(position))
                    .with(Lineage.of(seen.number(new Input.Parameter(position))));
        } else if (expr instanceof Expr.Opaque opaque) {
            Lineage all = Lineage.NONE;
            for (Expr input : opaque.inputs()) {
                Approximation value = of(input, state);
                keep(value.objects(), state);
                all = all.union(state.data(value));
            }
            return Approximation.unknown(expr.type()).with(all.checked());
        }
        return expr instanceof Expr.Text ? Approximation.address(Reach.OTHER) : Approximation.unknown(expr.type());
    }

    /** The objects' addresses go where the function no longer sees them. */
    void keep(long objects, State state) {
        long all = objects | Reach.behind(objects);
        state.kept |= all;
        seen.keeps |= all;
    }

    /** A moved pointer is no longer the handle of a new object, which the other bit stands for. */
    private static Approximation moved(Approximation base, boolean far) {
        boolean own = far && (base.objects() & ~Reach.OF_PARAMETERS) != 0;
        return new Approximation(
                base.range().contains(BigInteger.ZERO) ? Approximation.bounds(Type.VOID) : Approximation.NOT_NULL,
                null,
                base.objects() | (own ? Reach.OTHER : 0),
                base.holder(),
                base.lineage());
    }

    private Approximation named(Approximation address, Place place, Type type, State state) {
        if (Place.element(type) instanceof RecordType) {
            return new Approximation(address.range(), null, address.objects(), null, address.lineage());
        }
        Lineage own = Lineage.of(seen.number(new Input.Stored(place))).checked(state.checked);
        return new Approximation(address.range(), null, address.objects(), place, own.union(address.lineage()));
    }

    private Approximation load(Expr.Load load, State state) {
        int register = register(load);
        if (register >= 0) {
            Approximation value = state.registers[register];
            Type declared = routine.function().locals().get(register).type();
            return value == null ? Approximation.unknown(load.type()) : convert(value, declared, load.type());
        }
        Approximation address = access(load.address(), state);
        Place place = Place.at(load.address());
        if (place != null) {
            seen.read.add(place);
        }
        boolean pointer = load.type() instanceof Type.Ptr;
        boolean bits = load.address() instanceof Expr.FieldAddress member
                && member.field().bitWidth() > 0;
        Lineage data = state.data(address);
        return new Approximation(
                Approximation.bounds(load.type()),
                place == null || load.isVolatile() || bits ? null : new Input.Stored(place),
                pointer ? Reach.behind(address.objects()) : 0,
                pointer ? place : null,
                bits ? data.checked() : data);
    }

    /** An address that is read or written through. What it is reached from is not null from here on. */
    Approximation access(Expr address, State state) {
        Approximation value = of(address, state);
        dereference(address, state);
        return value;
    }

    void dereference(Expr address, State state) {
        int register = register(Walk.root(address));
        Approximation root = register < 0 ? null : state.registers[register];
        if (root != null && routine.function().locals().get(register).type() instanceof Type.Ptr) {
            state.dereferenced |= Reach.isSeparate(root.parameter()) ? Reach.direct(root.parameter()) : 0;
            if (root.range().contains(BigInteger.ZERO) && !root.isZero()) {
                state.registers[register] = root.within(Approximation.NOT_NULL);
            }
        }
    }

    Approximation convert(Approximation value, Type from, Type to) {
        if (from instanceof Type.Real || !(to instanceof Type.Int || to instanceof Type.Ptr)) {
            return Approximation.unknown(to).with(value.lineage().checked());
        } else if (from instanceof Type.Ptr && to instanceof Type.Ptr) {
            return value;
        } else if (to.equals(Type.BOOL) && !RangeSet.BOOLEAN.containsAll(value.range())) {
            return truth(RangeSet.NON_ZERO, value.range(), from instanceof Type.Ptr ? Lineage.NONE : value.lineage());
        } else if (from instanceof Type.Ptr || to instanceof Type.Ptr) {
            long objects = value.isZero() ? 0 : value.objects() | Reach.OTHER;
            return new Approximation(
                    value.isZero() ? value.range() : Approximation.bounds(to), null, objects, null, Lineage.NONE);
        }
        Type.Int type = (Type.Int) to;
        return RangeSet.of(type).containsAll(value.range())
                ? value
                : new Approximation(Intervals.wrap(value.range(), type), null, value.objects(), null, computed(value));
    }

    /** How far an untrusted parameter or member reaches is known only of its exact copies. */
    Lineage computed(Approximation value) {
        Input node = value.copyOf();
        return node == null ? value.lineage() : value.lineage().checked(IntSet.of(seen.number(node)));
    }

    private static Approximation truth(RangeSet holds, RangeSet values, Lineage lineage) {
        RangeSet outcomes = holds.containsAll(values)
                ? RangeSet.of(1, 1)
                : holds.intersect(values).isEmpty() ? RangeSet.ZERO : RangeSet.BOOLEAN;
        return Approximation.of(outcomes).with(lineage.checked());
    }

    private Approximation binary(Expr.Binary binary, State state) {
        Approximation left = of(binary.left(), state);
        Approximation right = of(binary.right(), state);
        Operator operator = binary.operator();
        boolean pointers = binary.left().type() instanceof Type.Ptr;
        Lineage lineage = pointers ? Lineage.NONE : computed(left).union(computed(right));
        if (operator.isComparison()) {
            boolean exact = binary.left().type() instanceof Type.Int || (pointers && (left.isZero() || right.isZero()));
            return truth(
                    Condition.differences(operator),
                    exact ? minus(left.range(), right.range()) : RangeSet.ALL,
                    lineage);
        }
        if (!(binary.type() instanceof Type.Int type) || !(binary.left().type() instanceof Type.Int)) {
            return Approximation.unknown(binary.type()).with(lineage.checked());
        }
        RangeSet exact =
                switch (operator) {
                    case ADD -> left.range().plus(right.range());
                    case SUBTRACT -> minus(left.range(), right.range());
                    default -> Intervals.apply(operator, left.range(), right.range());
                };
        RangeSet fitting = exact.intersect(RangeSet.of(type));
        boolean undefined = type.signed()
                && type.bits() >= 32
                && operator != Operator.SHIFT_LEFT
                && !routine.unit().platform().signedWraps();
        return new Approximation(
                undefined && !fitting.isEmpty() ? fitting : Intervals.wrap(exact, type),
                null,
                left.objects() | right.objects(),
                null,
                isControlled(left) && isControlled(right) ? lineage : lineage.checked());
    }

    /** Whether an operand leaves the result's range to untrusted data: it is a constant, or unchecked input itself. */
    private boolean isControlled(Approximation operand) {
        return operand.range().single() != null
                || (operand.copyOf() == null && !operand.lineage().unchecked().isEmpty());
    }

    static RangeSet minus(RangeSet left, RangeSet right) {
        return left.plus(right.scale(BigInteger.ONE.negate()));
    }
}
