package dev.proviso.engine.memory;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** An element of a table of constants is one of them, whatever the index is. */
final class Tables {
    static final int MAX_ELEMENTS = 600;
    private static final int MAX_INTERVALS = 8;
    private static final int MAX_VALUES = 64;

    private Tables() {}

    /** Ties what was loaded from a constant table to its offset, entry by entry. */
    static void relate(Memory memory, Pointer address, Span span, Num value, Type type) {
        BigInteger stride = address.offset().content().abs();
        if (stride.bitLength() > 16 || span.width() / 8 / stride.longValue() > MAX_ELEMENTS) {
            return;
        }
        long step = stride.longValue();
        long first =
                span.start() / 8 + Math.floorMod(address.offset().constant().longValue() - span.start() / 8, step);
        Memory then = memory.fork();
        Supplier<Map<Long, BigInteger>> entries = () -> {
            Map<Long, BigInteger> all = new TreeMap<>();
            for (long at = first; (at + type.size()) * 8 <= span.end(); at += step) {
                if (!(Loads.load(then, address.at(Num.of(at)), type) instanceof Num entry) || !entry.isConstant()) {
                    return Map.of();
                }
                all.put(at, entry.constant());
            }
            return all;
        };
        memory.facts().remark(() -> lookup(address.offset(), value, entries.get()));
        if (span.width() / 8 / step <= MAX_INTERVALS * 2L && !entries.get().isEmpty()) {
            memory.facts()
                    .assume(Condition.in(
                            value,
                            RangeSet.union(entries.get().values().stream()
                                    .map(RangeSet::point)
                                    .toList())));
        }
    }

    /** An offset outside the table gives any value. */
    private static Condition lookup(Num offset, Num value, Map<Long, BigInteger> entries) {
        Map<BigInteger, RangeSet> offsets = new TreeMap<>();
        entries.forEach((at, entry) -> offsets.merge(entry, RangeSet.of(at, at), RangeSet::union));
        Condition all = Condition.TRUE;
        for (Map.Entry<BigInteger, RangeSet> entry :
                offsets.size() > MAX_VALUES ? Map.<BigInteger, RangeSet>of().entrySet() : offsets.entrySet()) {
            all = Condition.and(
                    all,
                    Condition.or(
                            Condition.in(offset, entry.getValue()).negate(),
                            Condition.in(value, RangeSet.point(entry.getKey()))));
        }
        return all;
    }

    /** A superset of what a load at an unknown offset into the parts gives; null unless they hold only constants. */
    static @Nullable RangeSet elements(List<Segment> parts, Num offset, Type.Int type) {
        int width = type.bits();
        if (width < 8
                || width > 64
                || parts.isEmpty()
                || offset.content().longValue() * 8 % width != 0
                || offset.constant().longValue() * 8 % width != 0) {
            return null;
        }
        LongStream.Builder values = LongStream.builder();
        for (Segment part : parts) {
            if (part.start() % width != 0 || part.end() % width != 0 || !collect(part, width, values)) {
                return null;
            }
        }
        int unused = Long.SIZE - width;
        long[] sorted = values.build()
                .map(v -> type.signed() ? v << unused >> unused : v << unused >>> unused)
                .sorted()
                .toArray();
        return sorted[0] < 0 && !type.signed() ? null : summary(sorted);
    }

    private static boolean collect(Segment part, int width, LongConsumer values) {
        if (part.content() instanceof Content.Characters text) {
            boolean fits = text.width() == width
                    && text.at() % width == 0
                    && part.span().width() <= (long) MAX_ELEMENTS * width;
            for (long bit = part.start(); fits && bit < part.end(); bit += width) {
                long index = (bit - text.at()) / width;
                values.accept(
                        index >= 0 && index < text.units().size() ? text.units().get((int) index) : 0);
            }
            return fits;
        }
        boolean whole =
                part.content() instanceof Content.Scalar scalar && scalar.width() == width && scalar.at() % width == 0;
        if (part.value() instanceof Num number && number.isConstant() && (whole || number.isZero())) {
            values.accept(number.constant().longValue());
            return true;
        }
        return false;
    }

    /** The values themselves if they make few intervals, and else the span of those of each sign. */
    private static RangeSet summary(long[] sorted) {
        int gaps = 0;
        for (int i = 1; i < sorted.length; i++) {
            gaps += isGap(sorted[i - 1], sorted[i]) ? 1 : 0;
        }
        RangeSet set = RangeSet.EMPTY;
        int first = 0;
        for (int i = 1; i <= sorted.length; i++) {
            if (i == sorted.length
                    || (gaps < MAX_INTERVALS
                            ? isGap(sorted[i - 1], sorted[i])
                            : Long.signum(sorted[i - 1]) != Long.signum(sorted[i]))) {
                set = set.union(RangeSet.of(sorted[first], sorted[i - 1]));
                first = i;
            }
        }
        return set;
    }

    private static boolean isGap(long low, long high) {
        return low != high && low + 1 != high;
    }
}
