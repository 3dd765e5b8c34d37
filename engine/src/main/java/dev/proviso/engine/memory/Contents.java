package dev.proviso.engine.memory;

import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * What one region holds; immutable.
 *
 * @param segments sorted, and covering {@link Span#EVERYTHING}
 * @param cells the latest values at computed offsets, which the segments can only approximate
 * @param shared code that was not followed may have kept a pointer to the region
 */
record Contents(List<Segment> segments, List<Cell> cells, List<Length> lengths, List<Ghost> ghosts, boolean shared) {
    private static final int MAX_CELLS = 10;
    private static final int MAX_LENGTHS = 4;

    /** {@code size} bytes at a byte offset. */
    record Cell(Num offset, long size, Value value) {}

    /** A string of {@code count} characters of {@code unit} bytes begins at a byte offset. */
    record Length(Num start, Num count, int unit) {
        /** The offset of its terminator. */
        Num end() {
            return start.plus(count.times(unit));
        }
    }

    /** A field that only rules know, of the object at a byte offset. */
    record Ghost(Num offset, String name, Object value) {}

    static Contents of(Content content, Taint taint) {
        return new Contents(
                List.of(new Segment(Span.EVERYTHING, content, taint)), List.of(), List.of(), List.of(), false);
    }

    /** The position of the segment that holds a bit. */
    int indexOf(long bit) {
        int low = 0;
        int high = segments.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (segments.get(middle).end() <= bit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    List<Segment> slice(Span span) {
        List<Segment> parts = new ArrayList<>(2);
        for (int i = indexOf(span.start()); i < segments.size() && !span.isEmpty(); i++) {
            Segment segment = segments.get(i);
            if (segment.start() >= span.end()) {
                break;
            }
            parts.add(segment.cut(span.start(), span.end()));
        }
        return parts;
    }

    /** Puts adjacent segments in place of what they cover. */
    Contents replace(List<Segment> parts) {
        if (parts.isEmpty()) {
            return this;
        }
        long start = parts.get(0).start();
        long end = parts.get(parts.size() - 1).end();
        int first = indexOf(start);
        int last = indexOf(end - 1);
        List<Segment> result = new ArrayList<>(segments.size() + parts.size() + 1);
        for (int i = 0; i < first; i++) {
            result.add(segments.get(i));
        }
        if (segments.get(first).start() < start) {
            result.add(segments.get(first).cut(-Span.FAR, start));
        }
        result.addAll(parts);
        if (segments.get(last).end() > end) {
            result.add(segments.get(last).cut(end, Span.FAR));
        }
        for (int i = last + 1; i < segments.size(); i++) {
            result.add(segments.get(i));
        }
        return new Contents(result, cells, lengths, ghosts, shared);
    }

    Contents replace(Segment part) {
        return part.span().isEmpty() ? this : replace(List.of(part));
    }

    Contents with(Cell cell) {
        return new Contents(segments, appended(cells, cell, MAX_CELLS), lengths, ghosts, shared);
    }

    Contents with(Length length) {
        List<Length> others =
                lengths.stream().filter(l -> !l.start.equals(length.start)).toList();
        return new Contents(segments, cells, appended(others, length, MAX_LENGTHS), ghosts, shared);
    }

    Contents with(Ghost ghost) {
        List<Ghost> others = ghosts.stream()
                .filter(g -> !g.name.equals(ghost.name) || !g.offset.equals(ghost.offset))
                .toList();
        return new Contents(segments, cells, lengths, appended(others, ghost, Integer.MAX_VALUE), shared);
    }

    Contents share() {
        return shared ? this : new Contents(segments, cells, lengths, ghosts, true);
    }

    private static <T> List<T> appended(List<T> list, T item, int most) {
        List<T> result = new ArrayList<>(list.size() < most ? list : list.subList(1, list.size()));
        result.add(item);
        return result;
    }

    /** Hands over every value that is stored in a span. */
    void forEachValue(Span span, Facts facts, Consumer<Value> action) {
        for (int i = indexOf(span.start());
                i < segments.size() && segments.get(i).start() < span.end();
                i++) {
            Value value = segments.get(i).value();
            if (value != null) {
                action.accept(value);
            }
        }
        for (Cell cell : cells) {
            action.accept(cell.value);
        }
        for (Ghost ghost : ghosts) {
            if (ghost.value instanceof Value value && ghostSpan(ghost, facts).overlaps(span)) {
                action.accept(value);
            }
        }
    }

    static Span ghostSpan(Ghost ghost, Facts facts) {
        RangeSet offsets = facts.range(ghost.offset);
        return new Span(Span.bits(offsets.min()), Span.bits(offsets.max()) + 8);
    }
}
