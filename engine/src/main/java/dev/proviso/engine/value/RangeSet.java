package dev.proviso.engine.value;

import dev.proviso.engine.ir.Type;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A set of integers, as sorted, disjoint and non-adjacent inclusive intervals. */
public final class RangeSet {
    /** Stands for infinity: no sum or product of two machine values comes near it. */
    private static final BigInteger HUGE = BigInteger.ONE.shiftLeft(256);

    private static final BigInteger MINUS_HUGE = HUGE.negate();
    private static final RangeSet[] OF_TYPE = typeRanges();

    public static final RangeSet EMPTY = new RangeSet(new BigInteger[0]);
    public static final RangeSet ALL = of(MINUS_HUGE, HUGE);
    public static final RangeSet ZERO = of(0, 0);
    public static final RangeSet NON_ZERO = ZERO.complement();
    public static final RangeSet BOOLEAN = of(0, 1);
    public static final RangeSet NON_NEGATIVE = atLeast(BigInteger.ZERO);
    public static final RangeSet POSITIVE = atLeast(BigInteger.ONE);
    public static final RangeSet NON_POSITIVE = POSITIVE.complement();
    public static final RangeSet NEGATIVE = NON_NEGATIVE.complement();

    /** The sizes that an object can have. */
    public static final RangeSet SIZES = of(0, 1L << 48);

    private final BigInteger[] ends;

    private RangeSet(BigInteger[] ends) {
        this.ends = ends;
    }

    public static RangeSet of(BigInteger low, BigInteger high) {
        return new RangeSet(low.compareTo(high) > 0 ? new BigInteger[0] : new BigInteger[] {low, high});
    }

    public static RangeSet of(long low, long high) {
        return of(BigInteger.valueOf(low), BigInteger.valueOf(high));
    }

    public static RangeSet of(Type.Int type) {
        int slot = type.bits() * 2 + (type.signed() ? 1 : 0);
        return slot < OF_TYPE.length ? OF_TYPE[slot] : ALL;
    }

    public static RangeSet point(BigInteger value) {
        return new RangeSet(new BigInteger[] {value, value});
    }

    public static RangeSet atLeast(BigInteger low) {
        return of(low, HUGE);
    }

    public static RangeSet atMost(BigInteger high) {
        return of(MINUS_HUGE, high);
    }

    private static RangeSet[] typeRanges() {
        RangeSet[] ranges = new RangeSet[258];
        for (int bits = 0; bits <= 128; bits++) {
            BigInteger count = BigInteger.ONE.shiftLeft(bits);
            BigInteger half = count.shiftRight(1);
            ranges[bits * 2] = of(BigInteger.ZERO, count.subtract(BigInteger.ONE));
            ranges[bits * 2 + 1] = of(half.negate(), half.subtract(BigInteger.ONE));
        }
        return ranges;
    }

    public boolean isEmpty() {
        return ends.length == 0;
    }

    public BigInteger min() {
        return ends[0];
    }

    public BigInteger max() {
        return ends[ends.length - 1];
    }

    public int intervals() {
        return ends.length / 2;
    }

    public BigInteger low(int interval) {
        return ends[interval * 2];
    }

    public BigInteger high(int interval) {
        return ends[interval * 2 + 1];
    }

    /** The only member, if there is exactly one. */
    public @Nullable BigInteger single() {
        return ends.length == 2 && ends[0].equals(ends[1]) ? ends[0] : null;
    }

    public boolean contains(BigInteger value) {
        for (int i = 0; i < ends.length; i += 2) {
            if (value.compareTo(ends[i + 1]) <= 0) {
                return value.compareTo(ends[i]) >= 0;
            }
        }
        return false;
    }

    public boolean containsAll(RangeSet other) {
        int i = 0;
        for (int j = 0; j < other.ends.length; j += 2) {
            while (i < ends.length && ends[i + 1].compareTo(other.ends[j + 1]) < 0) {
                i += 2;
            }
            if (i == ends.length || ends[i].compareTo(other.ends[j]) > 0) {
                return false;
            }
        }
        return true;
    }

    public RangeSet intersect(RangeSet other) {
        if (other.containsAll(this)) {
            return this;
        } else if (containsAll(other)) {
            return other;
        }
        BigInteger[] out = new BigInteger[ends.length + other.ends.length];
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < ends.length && j < other.ends.length) {
            BigInteger low = ends[i].max(other.ends[j]);
            boolean mineEndsFirst = ends[i + 1].compareTo(other.ends[j + 1]) < 0;
            BigInteger high = mineEndsFirst ? ends[i + 1] : other.ends[j + 1];
            if (low.compareTo(high) <= 0) {
                out[count++] = low;
                out[count++] = high;
            }
            if (mineEndsFirst) {
                i += 2;
            } else {
                j += 2;
            }
        }
        return new RangeSet(Arrays.copyOf(out, count));
    }

    public RangeSet union(RangeSet other) {
        BigInteger[] out = new BigInteger[ends.length + other.ends.length];
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < ends.length || j < other.ends.length) {
            boolean mine = j == other.ends.length || (i < ends.length && ends[i].compareTo(other.ends[j]) <= 0);
            BigInteger low = mine ? ends[i++] : other.ends[j++];
            BigInteger high = mine ? ends[i++] : other.ends[j++];
            count = append(out, count, low, high);
        }
        return new RangeSet(Arrays.copyOf(out, count));
    }

    public static RangeSet union(List<RangeSet> sets) {
        if (sets.size() <= 1) {
            return sets.isEmpty() ? EMPTY : sets.get(0);
        }
        int half = sets.size() / 2;
        return union(sets.subList(0, half)).union(union(sets.subList(half, sets.size())));
    }

    private static int append(BigInteger[] out, int count, BigInteger low, BigInteger high) {
        if (count > 0 && low.compareTo(out[count - 1].add(BigInteger.ONE)) <= 0) {
            out[count - 1] = out[count - 1].max(high);
            return count;
        }
        out[count] = low;
        out[count + 1] = high;
        return count + 2;
    }

    public RangeSet complement() {
        BigInteger[] out = new BigInteger[ends.length + 2];
        int count = 0;
        BigInteger next = MINUS_HUGE;
        for (int i = 0; i < ends.length; i += 2) {
            if (next.compareTo(ends[i]) < 0) {
                out[count++] = next;
                out[count++] = ends[i].subtract(BigInteger.ONE);
            }
            next = ends[i + 1].add(BigInteger.ONE);
        }
        if (next.compareTo(HUGE) <= 0) {
            out[count++] = next;
            out[count++] = HUGE;
        }
        return new RangeSet(Arrays.copyOf(out, count));
    }

    /** Every member plus {@code amount}. Infinite ends stay where they are. */
    public RangeSet shift(BigInteger amount) {
        if (amount.signum() == 0) {
            return this;
        }
        BigInteger[] out = new BigInteger[ends.length];
        for (int i = 0; i < out.length; i++) {
            out[i] = isInfinite(ends[i]) ? ends[i] : ends[i].add(amount);
        }
        return new RangeSet(out);
    }

    public static boolean isInfinite(BigInteger end) {
        return end.bitLength() >= 256;
    }

    /** A superset of the members times a non-zero factor. */
    public RangeSet scale(BigInteger factor) {
        if (factor.equals(BigInteger.ONE)) {
            return this;
        }
        BigInteger[] out = new BigInteger[ends.length];
        for (int i = 0; i < out.length; i++) {
            out[factor.signum() < 0 ? out.length - 1 - i : i] = clamp(Num.product(ends[i], factor));
        }
        return new RangeSet(out);
    }

    private static BigInteger clamp(BigInteger end) {
        if (end.bitLength() < 250) {
            return end;
        }
        return end.signum() < 0 ? MINUS_HUGE : HUGE;
    }

    /** The integers that are members once multiplied by a non-zero factor. */
    public RangeSet unscale(BigInteger factor) {
        if (factor.signum() < 0) {
            return scale(BigInteger.ONE.negate()).unscale(factor.negate());
        }
        if (factor.equals(BigInteger.ONE)) {
            return this;
        }
        BigInteger[] out = new BigInteger[ends.length];
        int count = 0;
        for (int i = 0; i < ends.length; i += 2) {
            BigInteger low = isInfinite(ends[i])
                    ? ends[i]
                    : floorDivide(ends[i].negate(), factor).negate();
            BigInteger high = isInfinite(ends[i + 1]) ? ends[i + 1] : floorDivide(ends[i + 1], factor);
            if (low.compareTo(high) <= 0) {
                count = append(out, count, low, high);
            }
        }
        return new RangeSet(Arrays.copyOf(out, count));
    }

    public static BigInteger floorDivide(BigInteger value, BigInteger positive) {
        return value.subtract(value.mod(positive)).divide(positive);
    }

    /** A superset of the sums of a member of each; exact where one of them is a point. */
    public RangeSet plus(RangeSet other) {
        if (isEmpty() || other.isEmpty()) {
            return EMPTY;
        }
        BigInteger point = other.single();
        if (point != null) {
            return shift(point);
        }
        point = single();
        return point != null ? other.shift(point) : of(clamp(min().add(other.min())), clamp(max().add(other.max())));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RangeSet that && Arrays.equals(ends, that.ends);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ends);
    }

    /** As messages show it: {@code 5}, {@code [0, 255]}, {@code at most -6}, {@code 1 or [4, 8]}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" or ").setEmptyValue("nothing");
        for (int i = 0; i < ends.length; i += 2) {
            if (isInfinite(ends[i])) {
                text.add(isInfinite(ends[i + 1]) ? "anything" : "at most " + ends[i + 1]);
            } else if (isInfinite(ends[i + 1])) {
                text.add("at least " + ends[i]);
            } else {
                text.add(ends[i].equals(ends[i + 1]) ? ends[i].toString() : "[" + ends[i] + ", " + ends[i + 1] + "]");
            }
        }
        return text.toString();
    }
}
