package dev.proviso.engine.memory;

import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.value.Blob;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Looks through the segments of a span for a terminator. Lengths count characters from the span's start. */
final class StringScan {
    private static final long NO_LIMIT = RangeSet.SIZES.max().longValue();

    private final Facts facts;
    private final long start;
    private final int width;

    /** Where the first character that may be a terminator is, or -1 while all have been known not to be. */
    private long firstDoubt = -1;

    private long terminator = -1;
    private long end;
    private boolean doubtIsUnset;
    private boolean untrusted;
    private boolean mayEnd;

    StringScan(Facts facts, Contents contents, Span span, int unit) {
        this.facts = facts;
        this.start = span.start();
        this.width = unit * 8;
        this.end = span.end() - start > NO_LIMIT ? NO_LIMIT : Math.max(0, span.width() / width);
        mayEnd = span.isEmpty() || end == NO_LIMIT;
        List<Segment> segments = contents.segments();
        for (int i = contents.indexOf(start); i < segments.size() && terminator < 0; i++) {
            if (segments.get(i).start() >= span.end()) {
                break;
            }
            scan(segments.get(i).cut(start, span.end()));
        }
        if (span.isEmpty()) {
            firstDoubt = 0;
            end = NO_LIMIT;
        }
    }

    private void scan(Segment segment) {
        long first = Math.min((segment.start() - start) / width, NO_LIMIT);
        boolean aligned =
                (segment.start() - start) % width == 0 && segment.span().width() >= width;
        Content content = segment.content();
        if (content instanceof Content.Unset) {
            doubtIsUnset |= firstDoubt < 0;
            doubt(first);
        } else if (aligned && content instanceof Content.Characters text && text.width() == width) {
            scanCharacters(segment, text, first);
        } else if (aligned && content instanceof Content.Unknown unknown) {
            scanUnknown(segment, unknown, first);
        } else if (aligned && segment.value() instanceof Num number) {
            scanValue(segment, number, first);
        } else {
            mayEnd = true;
            doubt(first);
        }
    }

    private void scanCharacters(Segment segment, Content.Characters text, long first) {
        long skipped = (segment.start() - text.at()) / width;
        for (long i = 0; i < segment.span().width() / width; i++) {
            long index = skipped + i;
            if (index < 0 || index >= text.units().size() || text.units().get((int) index) == 0) {
                terminator = first + i;
                return;
            }
        }
    }

    private void scanValue(Segment segment, Num number, long first) {
        RangeSet values = facts.range(number);
        long own = segment.content() instanceof Content.Scalar scalar
                ? scalar.width()
                : ((Content.Repeated) segment.content()).width();
        if (values.equals(RangeSet.ZERO)) {
            terminator = first;
        } else if (own > width || values.contains(BigInteger.ZERO)) {
            mayEnd = true;
            doubt(first);
        }
    }

    /** What the code has tested of single characters tells where the string may end. */
    private void scanUnknown(Segment segment, Content.Unknown unknown, long first) {
        long base = segment.start() - unknown.at();
        Set<Long> nonZero = new HashSet<>();
        for (Symbol symbol : unknown.blob().loaded()) {
            Derivation.Loaded loaded = (Derivation.Loaded) symbol.derivation();
            long position = loaded.start() - base;
            if (loaded.width() == width
                    && position >= 0
                    && position < segment.span().width()
                    && position % width == 0) {
                RangeSet values = facts.range(symbol.value());
                long index = first + position / width;
                if (values.equals(RangeSet.ZERO)) {
                    terminator = terminator < 0 ? index : Math.min(terminator, index);
                } else if (!values.contains(BigInteger.ZERO)) {
                    nonZero.add(index);
                }
            }
        }
        long open = first;
        while (nonZero.contains(open)) {
            open++;
        }
        if (open - first < segment.span().width() / width && open != terminator) {
            doubt(open);
            boolean raw =
                    unknown.blob().cause() == Blob.Cause.RAW && !segment.taint().isEmpty();
            untrusted |= raw;
            mayEnd |= !raw;
        }
    }

    private void doubt(long position) {
        if (firstDoubt < 0) {
            firstDoubt = position;
        }
    }

    boolean isExact() {
        return terminator >= 0 && firstDoubt < 0;
    }

    long least() {
        if (firstDoubt >= 0) {
            return firstDoubt;
        }
        return terminator >= 0 ? terminator : end;
    }

    long most() {
        return Math.max(least(), terminator >= 0 ? terminator : end);
    }

    Strings.Flaw flaw() {
        if (doubtIsUnset) {
            return firstDoubt == 0 ? Strings.Flaw.UNINITIALIZED : Strings.Flaw.UNTERMINATED;
        }
        if (terminator >= 0 || mayEnd) {
            return Strings.Flaw.NONE;
        }
        return untrusted ? Strings.Flaw.UNTRUSTED_END : Strings.Flaw.UNTERMINATED;
    }
}
