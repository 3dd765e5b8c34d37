package dev.proviso.engine.memory;

import dev.proviso.engine.value.Value;
import org.jspecify.annotations.Nullable;

/** A stretch of bits with one content. Its {@code taint} comes on top of that of a value that it holds. */
record Segment(long start, long end, Content content, Taint taint) {
    Segment(Span span, Content content, Taint taint) {
        this(span.start(), span.end(), content, taint);
    }

    Span span() {
        return new Span(start, end);
    }

    Segment cut(long from, long to) {
        return from <= start && to >= end
                ? this
                : new Segment(Math.max(from, start), Math.min(to, end), content, taint);
    }

    Segment moved(long bits) {
        return new Segment(start + bits, end + bits, content.moved(bits), taint);
    }

    /** The value that is stored here, if the content is one. */
    @Nullable
    Value value() {
        if (content instanceof Content.Scalar scalar) {
            return scalar.value();
        }
        return content instanceof Content.Repeated repeated ? repeated.value() : null;
    }
}
