package dev.proviso.engine.constraint;

import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.value.RangeSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Interval arithmetic: supersets of what an operation gives for operands from two non-empty sets. */
public final class Intervals {
    private static final BigInteger ONE = BigInteger.ONE;
    private static final int MAX_SHIFT = 128;
    private static final int MAX_PERIODS = 4;

    private Intervals() {}

    public static RangeSet apply(Operator operator, RangeSet left, RangeSet right) {
        BigInteger a = left.single();
        BigInteger b = right.single();
        BigInteger exact = a != null && b != null ? exact(operator, a, b) : null;
        if (exact != null) {
            return RangeSet.point(exact);
        }
        if (magnitude(left).bitLength() > MAX_SHIFT || magnitude(right).bitLength() > MAX_SHIFT) {
            return RangeSet.ALL;
        }
        return switch (operator) {
            case MULTIPLY -> product(left, right);
            case DIVIDE -> quotient(left, right);
            case REMAINDER -> remainder(left, right);
            case SHIFT_LEFT, SHIFT_RIGHT -> {
                RangeSet counts = right.intersect(RangeSet.of(0, MAX_SHIFT));
                yield counts.isEmpty() ? RangeSet.ALL : corners(operator, left, counts);
            }
            default -> bitwise(operator, left, right);
        };
    }

    /** The result for two constants; null where C leaves it undefined. */
    static @Nullable BigInteger exact(Operator operator, BigInteger a, BigInteger b) {
        return operator.apply(a, b, MAX_SHIFT);
    }

    private static RangeSet product(RangeSet left, RangeSet right) {
        RangeSet hull = corners(Operator.MULTIPLY, left, right);
        boolean zero = left.contains(BigInteger.ZERO) || right.contains(BigInteger.ZERO);
        return zero ? hull : hull.intersect(RangeSet.NON_ZERO);
    }

    private static RangeSet corners(Operator operator, RangeSet left, RangeSet right) {
        List<BigInteger> values = new ArrayList<>(4);
        for (BigInteger a : List.of(left.min(), left.max())) {
            values.add(Objects.requireNonNull(exact(operator, a, right.min())));
            values.add(Objects.requireNonNull(exact(operator, a, right.max())));
        }
        return RangeSet.of(Collections.min(values), Collections.max(values));
    }

    private static RangeSet quotient(RangeSet left, RangeSet right) {
        RangeSet result = RangeSet.EMPTY;
        for (RangeSet side : List.of(right.intersect(RangeSet.NEGATIVE), right.intersect(RangeSet.POSITIVE))) {
            if (!side.isEmpty()) {
                result = result.union(corners(Operator.DIVIDE, left, side));
            }
        }
        return result.isEmpty() ? RangeSet.ALL : result;
    }

    private static RangeSet remainder(RangeSet left, RangeSet right) {
        BigInteger largest = magnitude(right).subtract(ONE).max(BigInteger.ZERO);
        return RangeSet.of(
                left.min().max(largest.negate()).min(BigInteger.ZERO),
                left.max().min(largest).max(BigInteger.ZERO));
    }

    private static RangeSet bitwise(Operator operator, RangeSet left, RangeSet right) {
        boolean leftNatural = left.min().signum() >= 0;
        boolean rightNatural = right.min().signum() >= 0;
        BigInteger power = ONE.shiftLeft(magnitude(left).max(magnitude(right)).bitLength());
        if (operator == Operator.AND && (leftNatural || rightNatural)) {
            BigInteger high = (leftNatural ? left.max() : power).min(rightNatural ? right.max() : power);
            return RangeSet.of(BigInteger.ZERO, high);
        }
        RangeSet hull =
                RangeSet.of(leftNatural && rightNatural ? BigInteger.ZERO : power.negate(), power.subtract(ONE));
        if (operator != Operator.OR) {
            return hull;
        }
        if (leftNatural && rightNatural) {
            hull = hull.intersect(
                    RangeSet.of(left.min().max(right.min()), left.max().add(right.max())));
        }
        boolean zero = left.contains(BigInteger.ZERO) && right.contains(BigInteger.ZERO);
        return zero ? hull : hull.intersect(RangeSet.NON_ZERO);
    }

    private static BigInteger magnitude(RangeSet set) {
        return set.min().abs().max(set.max().abs());
    }

    /** What must be added to a value to bring it into the type's range. */
    static BigInteger correction(BigInteger value, Type.Int type) {
        BigInteger above = value.subtract(RangeSet.of(type).min());
        return above.shiftRight(type.bits()).shiftLeft(type.bits()).negate();
    }

    /** The corrections that the members of a set need, or null if they are too many to list. */
    private static @Nullable List<BigInteger> corrections(RangeSet set, Type.Int type) {
        BigInteger period = ONE.shiftLeft(type.bits());
        BigInteger last = correction(set.max(), type);
        List<BigInteger> all = new ArrayList<>(2);
        for (BigInteger next = correction(set.min(), type); next.compareTo(last) >= 0; next = next.subtract(period)) {
            if (all.size() == MAX_PERIODS) {
                return null;
            }
            all.add(next);
        }
        return all;
    }

    public static RangeSet wrap(RangeSet set, Type.Int type) {
        RangeSet whole = RangeSet.of(type);
        List<BigInteger> corrections = corrections(set, type);
        if (corrections == null) {
            return whole;
        }
        RangeSet result = RangeSet.EMPTY;
        for (BigInteger correction : corrections) {
            result = result.union(set.shift(correction).intersect(whole));
        }
        return result;
    }

    /** A superset of the members of {@code domain} that wrap into {@code image}, a part of the type's range. */
    static RangeSet unwrap(RangeSet image, RangeSet domain, Type.Int type) {
        List<BigInteger> corrections = corrections(domain, type);
        if (corrections == null) {
            return image.contains(BigInteger.ZERO) ? domain : domain.intersect(RangeSet.NON_ZERO);
        }
        RangeSet result = RangeSet.EMPTY;
        for (BigInteger correction : corrections) {
            result = result.union(image.shift(correction.negate()));
        }
        return result.intersect(domain);
    }
}
