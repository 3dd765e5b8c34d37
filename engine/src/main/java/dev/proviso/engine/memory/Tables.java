package dev.proviso.engine.memory;

import dev.proviso.engine.ir.Type;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** An element of a table of constants is one of them, whatever the index is. */
final class Tables {
    static final int MAX_ELEMENTS = 600;
    private static final int MAX_INTERVALS = 8;

    private Tables() {}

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
