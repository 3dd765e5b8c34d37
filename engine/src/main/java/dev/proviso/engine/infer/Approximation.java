package dev.proviso.engine.infer;

import dev.proviso.engine.ir.Type;
import dev.proviso.engine.summary.Input;
import dev.proviso.engine.summary.Place;
import dev.proviso.engine.summary.Reach;
import dev.proviso.engine.value.RangeSet;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that a scalar may be at one point of a function, over every path.
 *
 * @param range of a pointer, only whether it is 0 is meant
 * @param copyOf the parameter or the place whose value it is
 * @param objects the {@link Reach} that it may point into; the bits between those of parameters and others are the function's own objects
 * @param holder the place that the pointer was read from, or that it points into
 */
record Approximation(
        RangeSet range,
        @Nullable Input copyOf,
        long objects,
        @Nullable Place holder,
        Lineage lineage) {
    private static final int MAX_INTERVALS = 6;
    private static final RangeSet ADDRESSES = RangeSet.of(new Type.Int(64, false));

    static final RangeSet NOT_NULL = ADDRESSES.intersect(RangeSet.NON_ZERO);

    static RangeSet bounds(Type type) {
        return type instanceof Type.Int integer ? RangeSet.of(integer) : ADDRESSES;
    }

    static Approximation of(RangeSet range) {
        return new Approximation(range, null, 0, null, Lineage.NONE);
    }

    static Approximation unknown(Type type) {
        return new Approximation(bounds(type), null, type instanceof Type.Ptr ? Reach.OTHER : 0, null, Lineage.NONE);
    }

    static Approximation address(long objects) {
        return new Approximation(NOT_NULL, null, objects, null, Lineage.NONE);
    }

    /** The parameter that it equals, or -1. */
    int parameter() {
        return copyOf instanceof Input.Parameter parameter ? parameter.index() : -1;
    }

    boolean isZero() {
        return range.equals(RangeSet.ZERO);
    }

    Approximation within(RangeSet narrower) {
        return new Approximation(narrower, copyOf, narrower.equals(RangeSet.ZERO) ? 0 : objects, holder, lineage);
    }

    Approximation with(Lineage changed) {
        return changed.equals(lineage) ? this : new Approximation(range, copyOf, objects, holder, changed);
    }

    /** With a {@code widening} type, an end of the range that has moved goes to that type's. */
    @SuppressWarnings("ReferenceEquality") // Only a short cut.
    Approximation join(Approximation other, @Nullable Type widening) {
        if (this == other || equals(other)) {
            return this;
        }
        RangeSet both = range.union(other.range);
        boolean widened = widening != null && !both.equals(range);
        if (widened || both.intervals() > MAX_INTERVALS) {
            RangeSet limits = widening == null ? both : bounds(widening).union(both);
            RangeSet hull = RangeSet.of(
                    both.min().equals(range.min()) ? both.min() : limits.min(),
                    both.max().equals(range.max()) ? both.max() : limits.max());
            both = both.contains(BigInteger.ZERO) ? hull : hull.intersect(RangeSet.NON_ZERO);
        }
        return new Approximation(
                both,
                Objects.equals(copyOf, other.copyOf) ? copyOf : null,
                objects | other.objects,
                Objects.equals(holder, other.holder) ? holder : null,
                beside(other, widened).union(other.beside(this, widened)));
    }

    /** Untrusted data must not seem to reach the values that only the other side has. */
    private Lineage beside(Approximation other, boolean widened) {
        boolean covers = objects != 0 || (!widened && (other.range.single() != null || range.containsAll(other.range)));
        return covers ? lineage : lineage.checked();
    }
}
