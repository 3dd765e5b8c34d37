package dev.proviso.engine.confirm;

import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Term;
import dev.proviso.engine.constraint.Constraints;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.RangeSet;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The operations of C as terms over unbounded integers. */
final class Operations {
    /** An operand with no more values than this is split into cases. */
    private static final int MAX_CASES = 65;

    private static final int MAX_BITS = 8;

    private final Script script;
    private int divisions;

    Operations(Script script) {
        this.script = script;
    }

    Term number(BigInteger value) {
        return value.signum() < 0 ? script.term("-", script.numeral(value.negate())) : script.numeral(value);
    }

    Term times(Term term, BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? term : script.term("*", number(factor), term);
    }

    Term within(Term term, RangeSet set) {
        Term any = script.term("false");
        for (int i = 0; i < set.intervals(); i++) {
            Term above =
                    RangeSet.isInfinite(set.low(i)) ? script.term("true") : script.term(">=", term, number(set.low(i)));
            Term below = RangeSet.isInfinite(set.high(i))
                    ? script.term("true")
                    : script.term("<=", term, number(set.high(i)));
            any = script.term("or", any, script.term("and", above, below));
        }
        return any;
    }

    /** A value that wraps at most once either way needs no remainder, which the solver finds much harder than a choice. */
    Term wrapped(Term value, RangeSet range, Type.Int type) {
        BigInteger period = power(type.bits());
        RangeSet whole = RangeSet.of(type);
        if (RangeSet.of(whole.min().subtract(period), whole.max().add(period)).containsAll(range)) {
            Term lowered = script.term(
                    "ite",
                    script.term(">", value, number(whole.max())),
                    script.term("-", value, number(period)),
                    value);
            return script.term(
                    "ite",
                    script.term("<", value, number(whole.min())),
                    script.term("+", value, number(period)),
                    lowered);
        }
        return script.term(
                "+", divide("mod", script.term("-", value, number(whole.min())), number(period)), number(whole.min()));
    }

    /** How many quotients and remainders it has made. Each is a further unknown with a large factor. */
    int divisions() {
        return divisions;
    }

    private Term divide(String function, Term dividend, Term divisor) {
        divisions++;
        return script.term(function, dividend, divisor);
    }

    private static BigInteger power(int bits) {
        return BigInteger.ONE.shiftLeft(bits);
    }

    /** Null where both operands have too many values. */
    @Nullable
    Term exactly(Derivation.Computed computed, Term left, Term right) {
        Operator operator = computed.operator();
        RangeSet lefts = Constraints.NONE.range(computed.left());
        RangeSet rights = Constraints.NONE.range(computed.right());
        boolean shifts = operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT;
        boolean bitwise = operator.compareTo(Operator.AND) >= 0;
        if (computed.right().isConstant() || (isFew(rights) && !bitwise)) {
            return byCases(operator, left, right, rights);
        } else if (shifts && computed.left().isConstant()) {
            return byCases(operator, left, right, RangeSet.of(0, Long.SIZE - 1));
        } else if (operator == Operator.MULTIPLY && isFew(lefts)) {
            return byCases(operator, right, left, lefts);
        } else if (bitwise && RangeSet.of(0, (1 << MAX_BITS) - 1).containsAll(lefts.union(rights))) {
            Term both = number(BigInteger.ZERO);
            for (int bit = 0; bit < lefts.max().min(rights.max()).bitLength(); bit++) {
                Term set = script.term(
                        ">", script.term("+", bits(left, bit, 1), bits(right, bit, 1)), number(BigInteger.ONE));
                both = script.term("+", both, script.term("ite", set, number(power(bit)), number(BigInteger.ZERO)));
            }
            return fromAnd(operator, left, right, both);
        }
        return null;
    }

    private static boolean isFew(RangeSet values) {
        return values.max().subtract(values.min()).compareTo(BigInteger.valueOf(MAX_CASES)) < 0;
    }

    /** A case that C leaves undefined takes the result of another. */
    private @Nullable Term byCases(Operator operator, Term left, Term right, RangeSet rights) {
        Term result = null;
        for (BigInteger value = rights.min(); value.compareTo(rights.max()) <= 0; value = value.add(BigInteger.ONE)) {
            Term own = byConstant(operator, left, value);
            if (own != null) {
                result = result == null ? own : script.term("ite", script.term("=", right, number(value)), own, result);
            }
        }
        return result;
    }

    private @Nullable Term byConstant(Operator operator, Term left, BigInteger right) {
        boolean shiftable = right.signum() >= 0 && right.bitLength() <= 7;
        return switch (operator) {
            case MULTIPLY -> times(left, right);
            case DIVIDE -> right.signum() == 0 ? null : quotient(left, right);
            case REMAINDER -> right.signum() == 0 ? null : script.term("-", left, times(quotient(left, right), right));
            case SHIFT_LEFT -> shiftable ? times(left, power(right.intValue())) : null;
            case SHIFT_RIGHT -> shiftable ? divide("div", left, number(power(right.intValue()))) : null;
            default -> fromAnd(operator, left, number(right), masked(left, right));
        };
    }

    /** C rounds towards zero. */
    private Term quotient(Term dividend, BigInteger divisor) {
        Term positive = divide("div", dividend, number(divisor.abs()));
        Term negative = script.term("-", divide("div", script.term("-", dividend), number(divisor.abs())));
        return times(script.term("ite", isNatural(dividend), positive, negative), BigInteger.valueOf(divisor.signum()));
    }

    private Term masked(Term value, BigInteger mask) {
        if (mask.signum() < 0) {
            return script.term("-", value, masked(value, mask.not()));
        }
        Term sum = number(BigInteger.ZERO);
        for (BigInteger rest = mask; rest.signum() > 0; ) {
            int low = rest.getLowestSetBit();
            int count = rest.shiftRight(low).not().getLowestSetBit();
            sum = script.term("+", sum, times(bits(value, low, count), power(low)));
            rest = rest.shiftRight(low + count).shiftLeft(low + count);
        }
        return sum;
    }

    private Term bits(Term value, int low, int count) {
        return divide("mod", low == 0 ? value : divide("div", value, number(power(low))), number(power(count)));
    }

    private Term fromAnd(Operator operator, Term left, Term right, Term and) {
        return operator == Operator.AND
                ? and
                : script.term(
                        "-",
                        script.term("+", left, right),
                        times(and, operator == Operator.OR ? BigInteger.ONE : BigInteger.TWO));
    }

    private Term isNatural(Term value) {
        return script.term(">=", value, number(BigInteger.ZERO));
    }

    /** What linear terms can say of the result of an operation on two unknowns that are not negative. */
    Term roughly(Operator operator, Term result, Term left, Term right) {
        Term zero = number(BigInteger.ZERO);
        Term sum = script.term("+", left, right);
        Term claim =
                switch (operator) {
                    case MULTIPLY ->
                        script.term(
                                "ite",
                                script.term("or", script.term("=", left, zero), script.term("=", right, zero)),
                                script.term("=", result, zero),
                                script.term(">=", script.term("+", result, number(BigInteger.ONE)), sum));
                    case DIVIDE, SHIFT_RIGHT -> script.term("<=", zero, result, left);
                    case REMAINDER ->
                        script.term(
                                "and",
                                script.term("<=", zero, result, left),
                                script.term("or", script.term("<", result, right), script.term("=", right, zero)));
                    case SHIFT_LEFT -> script.term(">=", result, left);
                    case AND ->
                        script.term("and", script.term("<=", zero, result, left), script.term("<=", result, right));
                    case OR ->
                        script.term("and", script.term("<=", left, result, sum), script.term("<=", right, result));
                    default -> script.term("<=", zero, result, sum);
                };
        return script.term("=>", script.term("and", isNatural(left), isNatural(right)), claim);
    }
}
