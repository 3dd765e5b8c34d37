package dev.proviso.checkers.arithmetic;

import dev.proviso.checkers.catalog.Words;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Notes the operations that untrusted data or constants may push out of their type, and follows their results. */
final class Hazards {
    /** Dividing by more than this takes a hash's upper bits. Less converts units, as from bits to bytes. */
    private static final int MAX_UNIT_SHIFT = 12;

    private Hazards() {}

    static boolean isUndefinedBeyond(Path path, Type.Int type) {
        return type.signed() && !path.frame().routine().unit().platform().signedWraps();
    }

    /** Null where the operator cannot overflow. */
    static @Nullable Num exact(Facts facts, Event.Arithmetic event) {
        Num right = event.right();
        return switch (event.expr().operator()) {
            case ADD, SUBTRACT, MULTIPLY -> facts.compute(event.expr().operator(), event.left(), right);
            case SHIFT_LEFT -> right.isConstant() ? facts.compute(Operator.SHIFT_LEFT, event.left(), right) : null;
            default -> null;
        };
    }

    /** Returns the operation's own hazard, if it has one. */
    static @Nullable Hazard arithmetic(Path path, Event.Arithmetic event) {
        boolean constant = event.left().isConstant() && event.right().isConstant();
        if (!constant && !path.memory().hasTaint()) {
            return null;
        }
        Type.Int type = (Type.Int) event.expr().type();
        Num exact = exact(path.facts(), event);
        Hazard own = null;
        if (exact != null && isOpen(path, exact, type)) {
            Hazard.Kind kind = isUndefinedBeyond(path, type) ? Hazard.Kind.OVERFLOW : Hazard.Kind.WRAP;
            own = hazard(path, kind, exact, type, List.of(event.left(), event.right()), event.expr());
            if (own == null) {
                return null;
            }
        }
        if (own == null && (!Carrier.anyOn(path) || !keepsMagnitude(event))) {
            return null;
        }
        List<Hazard> all = new ArrayList<>();
        Operator operator = event.expr().operator();
        Num whole = exact;
        for (int side = 0; side < 2; side++) {
            Num operand = side == 0 ? event.left() : event.right();
            List<Hazard> inherited = new ArrayList<>(Carrier.hazardsOf(path, operand));
            Hazard last = inherited.isEmpty() ? null : inherited.get(inherited.size() - 1);
            boolean additive = operator == Operator.ADD || operator == Operator.SUBTRACT;
            if (last != null && whole != null && additive && cancels(path, last, operand, type)) {
                Num error = last.exact().minus(operand);
                whole = side == 1 && operator == Operator.SUBTRACT ? whole.minus(error) : whole.plus(error);
                inherited.remove(last);
                own = own != null ? own : last;
                own = own.withExact(whole);
            }
            inherited.stream().filter(each -> !all.contains(each)).forEach(all::add);
        }
        if (own != null) {
            all.add(own);
        }
        Carrier.add(path, event.result(), all);
        return own;
    }

    /** Unsigned terms may wrap on the way, as in {@code a - b + c}, so long as their sum fits. */
    private static boolean cancels(Path path, Hazard last, Num operand, Type.Int type) {
        return !type.signed()
                && last.type().equals(type)
                && last.kind() != Hazard.Kind.CUT
                && path.facts().wrap(last.exact(), type).equals(operand);
    }

    /** Whether the result is still an amount. A mask or a remainder says that only some bits are wanted. */
    private static boolean keepsMagnitude(Event.Arithmetic event) {
        Num right = event.right();
        return switch (event.expr().operator()) {
            case ADD, SUBTRACT, MULTIPLY, SHIFT_LEFT, DIVIDE -> true;
            case SHIFT_RIGHT -> right.isConstant() && right.constant().intValue() <= MAX_UNIT_SHIFT;
            case AND ->
                right.isConstant()
                        && roundsDown(right.constant(), (Type.Int) event.expr().type());
            default -> false;
        };
    }

    private static boolean roundsDown(BigInteger mask, Type.Int type) {
        BigInteger cleared = RangeSet.of(new Type.Int(type.bits(), false)).max().andNot(mask);
        return cleared.bitLength() <= 16;
    }

    /** Returns the conversion's own hazard, if it has one. */
    static @Nullable Hazard conversion(Path path, Event.Conversion event) {
        Num operand = event.operand();
        if (!(event.expr().type() instanceof Type.Int type)
                || type.equals(Type.BOOL)
                || operand.equals(event.result())
                || (!operand.isConstant() && !path.memory().hasTaint())) {
            return null;
        }
        boolean cuts = type.bits() < width(event.expr().operand());
        Hazard own = isOpen(path, operand, type)
                ? hazard(path, cuts ? Hazard.Kind.CUT : Hazard.Kind.SIGN, operand, type, List.of(operand), event.expr())
                : null;
        List<Hazard> all = new ArrayList<>();
        if (!cuts || type.bits() >= Integer.SIZE) {
            all.addAll(Carrier.hazardsOf(path, operand));
        }
        if (own != null) {
            all.add(own);
        }
        Carrier.add(path, event.result(), all);
        return own;
    }

    /** The bits that a value had before it was widened. */
    private static int width(Expr value) {
        int own = value.type() instanceof Type.Int type ? type.bits() : Long.SIZE;
        return value instanceof Expr.Cast cast ? Math.min(own, width(cast.operand())) : own;
    }

    private static boolean isOpen(Path path, Num exact, Type.Int type) {
        return (exact.isConstant() || !Tainting.of(path.memory(), exact).isEmpty())
                && !RangeSet.of(type).containsAll(path.facts().roughRange(exact));
    }

    private static @Nullable Hazard hazard(
            Path path, Hazard.Kind kind, Num exact, Type.Int type, List<Num> operands, Expr expr) {
        Statement statement = Statement.around(path, expr);
        if (statement.scrambles() || statement.joinsBytes() || isNegation(expr)) {
            return null;
        }
        Note step = path.note(
                statement.locate(expr), () -> Words.capital(Hazard.subject(expr)) + " becomes " + Hazard.words(type));
        return new Hazard(kind, exact, type, operands, expr, step);
    }

    /** The negative of an unsigned number is a mask or a step back. */
    private static boolean isNegation(Expr expr) {
        return expr instanceof Expr.Binary binary
                && binary.operator() == Operator.SUBTRACT
                && binary.left() instanceof Expr.Constant zero
                && zero.value().signum() == 0;
    }
}
