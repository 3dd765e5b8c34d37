package dev.proviso.engine.exec;

import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.memory.Comparisons;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.memory.Stores;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.summary.Place;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives expressions their values on a path. It never splits the path, but a checker may end it on the way. */
final class Evaluator {
    private static final RangeSet OFFSETS = RangeSet.of(Integer.MIN_VALUE, Integer.MAX_VALUE);

    private final Subscriptions events;

    Evaluator(Subscriptions events) {
        this.events = events;
    }

    Value value(Path path, Expr expr) {
        if (expr instanceof Expr.Load load) {
            return load(path, load);
        } else if (expr instanceof Expr.FieldAddress field) {
            return member(path, field);
        } else if (expr instanceof Expr.Binary binary) {
            return binary(path, binary);
        } else if (expr instanceof Expr.Cast cast) {
            return cast(path, cast);
        } else if (expr instanceof Expr.ElementAddress element) {
            return element(path, element);
        } else if (expr instanceof Expr.LocalAddress local) {
            return Pointer.to(path.frame().scope().region(local.local(), path.symbols()));
        }
        Value leaf = Constants.leaf(expr, path.symbols());
        return leaf != null ? leaf : special(path, expr);
    }

    private Pointer member(Path path, Expr.FieldAddress expr) {
        Field field = expr.field();
        Pointer member = pointer(path, expr.base()).field(field);
        if (member.offset().isConstant()
                && !(Place.element(field.type()) instanceof RecordType)
                && field.type().size() > 0) {
            member.region().noteMember(field, member.offset().constant().longValue());
        }
        return member;
    }

    Pointer pointer(Path path, Expr expr) {
        return path.facts().pointer(value(path, expr));
    }

    Num number(Path path, Expr expr) {
        return path.facts().number(value(path, expr));
    }

    /** As {@link #value}, but a literal remembers this place as its origin. */
    Value traced(Path path, Expr expr, Location location, Supplier<String> prefix) {
        Value value = value(path, expr);
        if (!(Walk.withoutCasts(expr) instanceof Expr.Constant)) {
            return value;
        }
        if (value instanceof Pointer pointer) {
            Num address = pointer.offset();
            return pointer.at(
                    address.from(path.note(location, () -> prefix.get() + (address.isZero() ? "null" : address))));
        }
        return value instanceof Num number ? number.from(path.note(location, () -> prefix.get() + number)) : value;
    }

    private Value special(Path path, Expr expr) {
        Scope scope = path.frame().scope();
        Path.Thrown thrown = path.thrown();
        Value known = null;
        if (expr instanceof Expr.Opaque opaque) {
            return opaque(path, opaque);
        } else if (expr instanceof Expr.ResultAddress) {
            known = Results.address(path);
        } else if (expr instanceof Expr.VariadicArguments) {
            known = scope.variadicArguments();
        } else if (expr instanceof Expr.Thrown && thrown != null) {
            known = thrown.object();
        } else if (expr instanceof Expr.Catches catches) {
            if (thrown == null || thrown.typeKeys().isEmpty()) {
                return path.symbols().fresh("whether the exception is caught", Location.NONE, RangeSet.BOOLEAN);
            }
            known = thrown.typeKeys().contains(catches.typeKey()) ? Num.ONE : Num.ZERO;
        }
        return known != null ? known : path.symbols().fresh("a value from the caller", Location.NONE, expr.type());
    }

    private Value opaque(Path path, Expr.Opaque opaque) {
        Taint taint = Taint.NONE;
        for (Expr input : opaque.inputs()) {
            Value value = value(path, input);
            taint = taint.join(Tainting.of(path.memory(), value));
            if (value instanceof Pointer) {
                path.memory().escape(value);
            }
        }
        Value result = path.symbols().fresh("a value that is not modelled", Location.NONE, opaque.type());
        Tainting.mark(path.memory(), result, taint.blur());
        return result;
    }

    private Value load(Path path, Expr.Load load) {
        Frame frame = path.frame();
        Local local = Walk.variable(load);
        if (local != null && frame.routine().flow().registers().isRegister(local)) {
            Value value = frame.get(local.index());
            if (value instanceof Num || value instanceof Pointer) {
                return value;
            }
            if (local.kind() != Local.Kind.TEMPORARY) {
                Origin origin = value instanceof Value.Undefined unset ? unset.origin() : null;
                events.fire(
                        path,
                        new Event.UndefinedRead(new Value.Undefined(Explainer.variable(local), origin), null, load));
            }
            Value unknown = path.symbols().fresh("an uninitialized value", load.location(), load.type());
            frame.set(local.index(), unknown);
            return unknown;
        }
        Pointer address = pointer(path, load.address());
        Field bits = bitField(load.address());
        events.fire(path, new Event.Load(address, accessSize(load.type(), bits), load.address(), load.location()));
        Value value = bits != null
                ? Loads.loadBits(path.memory(), address, bits)
                : Loads.load(path.memory(), address, load.type());
        if (value instanceof Value.Undefined undefined) {
            events.fire(path, new Event.UndefinedRead(undefined, address, load));
            Value unknown = path.symbols().fresh("an uninitialized value", load.location(), load.type());
            if (bits == null && address.offset().isConstant()) {
                Stores.store(path.memory(), address, unknown, load.type().size());
            }
            return unknown;
        }
        Arrivals.loaded(path, load, address, value);
        if (load.isVolatile() && value instanceof Num) {
            Value changed = path.symbols().fresh("a volatile value", load.location(), load.type());
            // Whoever fills the object can change it between a test and a use.
            Taint taint = Tainting.of(path.memory(), value);
            Tainting.mark(
                    path.memory(), changed, address.region().kind() instanceof Region.Variable ? taint.blur() : taint);
            return events.readDevice(path, load, address, changed);
        }
        return address.isAbsolute() ? events.readDevice(path, load, address, value) : value;
    }

    static @Nullable Field bitField(Expr address) {
        return address instanceof Expr.FieldAddress member && member.field().bitWidth() > 0 ? member.field() : null;
    }

    static long accessSize(Type type, @Nullable Field bits) {
        return bits == null ? type.size() : (bits.bitOffset() + bits.bitWidth() + 7L) / 8;
    }

    private Value element(Path path, Expr.ElementAddress element) {
        Pointer base = pointer(path, element.base());
        Facts facts = path.facts();
        Num index = number(path, element.index());
        events.fire(path, new Event.Index(base, index, element));
        // Addresses wrap, so an unsigned index that went below zero moves the pointer back.
        Num exact = index.times(element.scale());
        Num reduced = facts.modulo(exact, path.symbols().addressType().bits());
        Num turns = exact.minus(reduced);
        boolean small = turns.isConstant() && !turns.isZero() && OFFSETS.containsAll(facts.range(exact));
        Num bytes = small ? exact : reduced;
        Num offset = facts.compute(Operator.ADD, base.offset(), bytes);
        // A path should show where a constant index was set.
        return base.at(
                index.isConstant() && index.origin() != null && !base.isAbsolute()
                        ? offset.from(index.origin())
                        : offset);
    }

    private Value cast(Path path, Expr.Cast cast) {
        Value operand = value(path, cast.operand());
        Type from = cast.operand().type();
        if (from.equals(cast.type()) || cast.type() instanceof Type.None) {
            return operand;
        }
        if (from instanceof Type.Real || cast.type() instanceof Type.Real) {
            return floating(
                    path,
                    "a converted floating-point value",
                    List.of(path.facts().number(operand)),
                    cast.type());
        }
        Value result = path.facts().convert(operand, cast.type());
        if (from instanceof Type.Int && operand instanceof Num before && result instanceof Num after) {
            events.fire(path, new Event.Conversion(before, after, cast));
        }
        return result;
    }

    private static Value floating(Path path, String name, List<Num> operands, Type type) {
        return path.symbols().derived(new Derivation.Uninterpreted(name, operands, type), type);
    }

    private Value binary(Path path, Expr.Binary binary) {
        Facts facts = path.facts();
        Operator operator = binary.operator();
        if (binary.left().type() instanceof Type.Real) {
            List<Num> operands = List.of(number(path, binary.left()), number(path, binary.right()));
            String name = "the result of a floating-point "
                    + operator.name().toLowerCase(Locale.ROOT).replace('_', ' ');
            return floating(path, name, operands, operator.isComparison() ? Type.BOOL : binary.type());
        }
        if (operator.isComparison()) {
            return facts.truth(condition(path, binary));
        }
        Value left = value(path, binary.left());
        Value right = value(path, binary.right());
        if (operator == Operator.SUBTRACT && left instanceof Pointer a && right instanceof Pointer b) {
            return a.region().equals(b.region())
                    ? a.offset().minus(b.offset())
                    : facts.number(a).minus(facts.number(b));
        }
        Num divisor = facts.number(right);
        if (operator == Operator.DIVIDE || operator == Operator.REMAINDER) {
            events.fire(path, new Event.Division(divisor, binary));
        }
        Type.Int type = binary.type() instanceof Type.Int integer
                ? integer
                : path.symbols().addressType();
        Num result = facts.compute(operator, facts.number(left), divisor, type);
        if (operator == Operator.DIVIDE && divisor.isConstant() && isPointerDifference(binary.left())) {
            facts.assume(Condition.equal(facts.number(left), result.times(divisor.constant())));
        }
        if (binary.type() instanceof Type.Int && left instanceof Num first) {
            events.fire(path, new Event.Arithmetic(first, divisor, result, binary));
        }
        return binary.type() instanceof Type.Ptr ? facts.pointer(result) : result;
    }

    /** Two pointers into one array are a whole number of elements apart. */
    private static boolean isPointerDifference(Expr expr) {
        return expr instanceof Expr.Binary difference
                && difference.left().type() instanceof Type.Ptr pointer
                && pointer.target().size() > 1;
    }

    /** What it means for the expression to be non-zero. */
    Condition condition(Path path, Expr expr) {
        if (expr instanceof Expr.Binary binary
                && binary.operator().isComparison()
                && !(binary.left().type() instanceof Type.Real)) {
            Value left = value(path, binary.left());
            Value right = value(path, binary.right());
            if (left instanceof Num first && right instanceof Num second) {
                events.fire(path, new Event.Comparison(first, second, binary));
            }
            return Comparisons.compare(path.memory(), binary.operator(), left, right);
        }
        if (expr.type() instanceof Type.Real) {
            Value test =
                    floating(path, "whether a floating-point value is zero", List.of(number(path, expr)), Type.BOOL);
            return path.facts().nonZero(test);
        }
        return path.facts().nonZero(value(path, expr));
    }
}
