package dev.proviso.engine.constraint;

import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A statement about symbols. */
public sealed interface Condition {
    Condition TRUE = new Decided(true);
    Condition FALSE = new Decided(false);

    Condition negate();

    /** The forms that it speaks of. */
    List<Num> forms();

    static Condition in(Num form, RangeSet set) {
        if (form.isConstant()) {
            return set.contains(form.constant()) ? TRUE : FALSE;
        }
        Symbol symbol = form.asSymbol();
        if (symbol != null && symbol.derivation() instanceof Derivation.Membership test) {
            boolean one = set.contains(BigInteger.ONE);
            if (one != set.contains(BigInteger.ZERO)) {
                return new In(test.form(), one ? test.set() : test.set().complement());
            }
        }
        return new In(form, set);
    }

    static Condition compare(Operator operator, Num left, Num right) {
        return in(left.minus(right), differences(operator));
    }

    /** The values of {@code left - right} for which a comparison holds. */
    static RangeSet differences(Operator operator) {
        return switch (operator) {
            case EQUAL -> RangeSet.ZERO;
            case NOT_EQUAL -> RangeSet.NON_ZERO;
            case LESS -> RangeSet.NEGATIVE;
            case LESS_EQUAL -> RangeSet.NON_POSITIVE;
            case GREATER -> RangeSet.POSITIVE;
            case GREATER_EQUAL -> RangeSet.NON_NEGATIVE;
            default -> throw new IllegalArgumentException("not a comparison: " + operator);
        };
    }

    static Condition atMost(Num left, Num right) {
        return compare(Operator.LESS_EQUAL, left, right);
    }

    static Condition equal(Num left, Num right) {
        return compare(Operator.EQUAL, left, right);
    }

    static Condition and(Condition left, Condition right) {
        if (left instanceof Decided decided) {
            return decided.value ? right : left;
        }
        if (right instanceof Decided decided) {
            return decided.value ? left : right;
        }
        return new And(left, right);
    }

    static Condition or(Condition left, Condition right) {
        return and(left.negate(), right.negate()).negate();
    }

    private static List<Num> formsOf(Condition left, Condition right) {
        List<Num> forms = new ArrayList<>(left.forms());
        forms.addAll(right.forms());
        return forms;
    }

    record Decided(boolean value) implements Condition {
        @Override
        public Condition negate() {
            return value ? FALSE : TRUE;
        }

        @Override
        public List<Num> forms() {
            return List.of();
        }
    }

    record In(Num form, RangeSet set) implements Condition {
        @Override
        public Condition negate() {
            return new In(form, set.complement());
        }

        @Override
        public List<Num> forms() {
            return List.of(form);
        }
    }

    record And(Condition left, Condition right) implements Condition {
        @Override
        public Condition negate() {
            return new Or(left.negate(), right.negate());
        }

        @Override
        public List<Num> forms() {
            return formsOf(left, right);
        }
    }

    record Or(Condition left, Condition right) implements Condition {
        @Override
        public Condition negate() {
            return new And(left.negate(), right.negate());
        }

        @Override
        public List<Num> forms() {
            return formsOf(left, right);
        }
    }
}
