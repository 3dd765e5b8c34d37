package dev.proviso.engine.memory;

import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import java.math.BigInteger;

/** The bits from {@code start} up to {@code end} of a region. Counting bits makes a bit-field a field like any other. */
record Span(long start, long end) {
    private static final long FAR_BYTES = 1L << 56;

    static final long FAR = FAR_BYTES * 8;
    static final Span EVERYTHING = new Span(-FAR, FAR);

    static long bits(BigInteger bytes) {
        if (bytes.bitLength() >= 56) {
            return bytes.signum() < 0 ? -FAR + 1024 : FAR - 1024;
        }
        return bytes.longValue() * 8;
    }

    /** Every bit that {@code count} bytes at the pointer may be. They are taken to stay within an array field. */
    static Span touched(Facts facts, Pointer pointer, Num count) {
        if (pointer.offset().isConstant() && count.isConstant()) {
            BigInteger start = pointer.offset().constant();
            return new Span(bits(start), bits(start.add(count.constant())));
        }
        RangeSet offsets = facts.range(pointer.offset());
        BigInteger end = facts.range(pointer.offset().plus(count)).max();
        Span span = new Span(bits(offsets.min()), bits(end));
        Pointer.Member member = pointer.member();
        boolean exact = offsets.single() != null && facts.constant(count) != null;
        return member != null && member.isLimit() && !exact ? span.within(of(facts, member)) : span;
    }

    static Span of(Facts facts, Pointer.Member member) {
        RangeSet starts = facts.range(member.start());
        return new Span(bits(starts.min()), bits(starts.max().add(BigInteger.valueOf(member.size()))));
    }

    /** From the pointer to the end of its field, or else of its region. */
    static Span rest(Facts facts, Pointer pointer) {
        Span span = new Span(bits(facts.range(pointer.offset()).min()), FAR);
        Num extent = pointer.region().extent();
        if (pointer.member() != null) {
            return span.within(of(facts, pointer.member()));
        }
        return extent == null
                ? span
                : span.within(new Span(0, bits(facts.range(extent).max())));
    }

    Span within(Span limit) {
        return new Span(Math.max(start, limit.start), Math.min(end, limit.end));
    }

    boolean isEmpty() {
        return start >= end;
    }

    boolean overlaps(Span other) {
        return start < other.end && other.start < end;
    }

    long width() {
        return end - start;
    }
}
