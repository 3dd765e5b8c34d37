package dev.proviso.engine.memory;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.value.Blob;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Writes to memory. Where the place or the count is not exact, all that may be written becomes unknown. */
public final class Stores {
    private static final int MAX_CHARACTER_BITS = 32;

    private Stores() {}

    public static void store(Memory memory, Pointer address, Value value, long size) {
        if (size <= 0 || !writable(address)) {
            memory.escape(value);
            return;
        }
        Facts facts = memory.facts();
        Contents before = memory.contents(address.region());
        if (address.region().isForeign()) {
            memory.escape(value);
        }
        Span span = Span.touched(facts, address, Num.of(size));
        Contents contents = outdate(memory, before, address.offset(), Num.of(size), span);
        if (facts.constant(address.offset()) != null) {
            contents =
                    contents.replace(new Segment(span, new Content.Scalar(value, span.start(), size * 8), Taint.NONE));
        } else {
            Taint taint = memory.hasTaint() ? Tainting.ofStored(memory, value, 1) : Taint.NONE;
            contents = smudge(memory, address.region(), contents, span, taint, true, Blob.Cause.CHANGED)
                    .with(new Contents.Cell(address.offset(), size, value));
            memory.escape(value);
        }
        if (!before.lengths().isEmpty() && value instanceof Num number) {
            contents = Strings.afterStore(facts, before, contents, address.offset(), size, number);
        }
        memory.put(address.region(), contents);
    }

    public static void storeBits(Memory memory, Pointer address, Field field, Value value) {
        BigInteger offset = memory.facts().constant(address.offset());
        Num bytes = Num.of((field.bitOffset() + field.bitWidth() + 7L) / 8);
        if (offset == null || !writable(address)) {
            overwrite(memory, address, bytes, Tainting.of(memory, value), Blob.Cause.CHANGED);
            return;
        }
        long start = Span.bits(offset) + field.bitOffset();
        Span span = new Span(start, start + field.bitWidth());
        Contents contents = outdate(memory, memory.contents(address.region()), address.offset(), bytes, span);
        memory.put(
                address.region(),
                contents.replace(new Segment(span, new Content.Scalar(value, start, field.bitWidth()), Taint.NONE)));
    }

    /** Gives {@code count} bytes new, unknown contents with this taint. */
    public static void overwrite(Memory memory, Pointer to, Num count, Taint taint, Blob.Cause cause) {
        write(memory, to, count, List.of(), taint, cause);
    }

    /** Gives unknown contents to the bytes from a pointer to the end of its object that were never written. */
    public static void initialize(Memory memory, Pointer pointer) {
        Contents contents = memory.stored(pointer.region());
        if (contents == null) {
            return;
        }
        Contents result = contents;
        for (Segment part : contents.slice(Span.rest(memory.facts(), pointer))) {
            if (part.content() instanceof Content.Unset) {
                Blob blob = memory.symbols().blob(pointer.region(), Blob.Cause.CHANGED);
                result = result.replace(new Segment(part.span(), new Content.Unknown(blob, 0), part.taint()));
            }
        }
        memory.put(pointer.region(), result);
    }

    /** Sets {@code count} bytes to a value of {@code unit} bytes. */
    public static void fill(Memory memory, Pointer to, Num value, int unit, Num count) {
        Facts facts = memory.facts();
        Span certain = certain(facts, to, count);
        Content content = new Content.Repeated(value, certain.start(), unit * 8);
        Num extent = to.region().extent();
        if (extent != null
                && to.offset().isZero()
                && !count.isConstant()
                && facts.proves(Condition.equal(count, extent))) {
            certain = new Span(0, Span.touched(facts, to, count).end());
        }
        List<Segment> exact = certain.isEmpty() ? List.of() : List.of(new Segment(certain, content, Taint.NONE));
        write(memory, to, count, exact, Tainting.of(memory, value), Blob.Cause.CHANGED);
    }

    /** Copies {@code count} bytes with their taint, the strings that they hold whole, and their ghost fields. */
    public static void copy(Memory memory, Pointer to, Pointer from, Num count) {
        if (from.isAbsolute()) {
            overwrite(memory, to, count, Taint.NONE, Blob.Cause.CHANGED);
            return;
        }
        Facts facts = memory.facts();
        Contents source = memory.contents(from.region());
        Span read = Span.touched(facts, from, count);
        Span target = certain(facts, to, count);
        Span certain = certain(facts, from, count);
        List<Segment> exact = new ArrayList<>();
        if (!target.isEmpty() && target.width() == certain.width()) {
            for (Segment part : source.slice(certain)) {
                exact.add(part.moved(target.start() - certain.start()));
            }
            if (to.region().isForeign()) {
                source.forEachValue(certain, facts, memory::escape);
            }
            read = new Span(certain.end(), read.end());
        }
        Taint taint = Taint.NONE;
        if (!read.isEmpty()) {
            taint = memory.hasTaint()
                    ? Tokens.seenFrom(memory, from, Tainting.ofSpan(memory, source, read, 1))
                    : Taint.NONE;
            source.forEachValue(read, facts, memory::escape);
        }
        if (!writable(to)) {
            return;
        }
        Contents before = memory.contents(to.region());
        if (!taint.isEmpty()
                && target.width() <= MAX_CHARACTER_BITS
                && Strings.mayBeCut(facts, source, from.offset(), count)) {
            write(memory, to, count, List.of(), taint, Blob.Cause.RAW);
        } else {
            write(memory, to, count, exact, taint, Blob.Cause.CHANGED);
        }
        Contents contents = memory.contents(to.region());
        Num shift = to.offset().minus(from.offset());
        Num end = from.offset().plus(count);
        for (Contents.Length length : source.lengths()) {
            if (facts.proves(
                    covers(from.offset(), end, length.start(), length.end().plus(length.unit())))) {
                Contents.Length moved = new Contents.Length(length.start().plus(shift), length.count(), length.unit());
                contents = Strings.withLength(facts, before, contents, moved);
            }
        }
        for (Contents.Ghost ghost : source.ghosts()) {
            if (facts.proves(
                    covers(from.offset(), end, ghost.offset(), ghost.offset().plus(1)))) {
                contents = contents.with(new Contents.Ghost(ghost.offset().plus(shift), ghost.name(), ghost.value()));
            }
        }
        memory.put(to.region(), contents);
    }

    private static Condition covers(Num start, Num end, Num innerStart, Num innerEnd) {
        return Condition.and(Condition.atMost(start, innerStart), Condition.atMost(innerEnd, end));
    }

    /** The bits that are among {@code count} bytes at the pointer on every run. */
    private static Span certain(Facts facts, Pointer pointer, Num count) {
        BigInteger offset = facts.constant(pointer.offset());
        return offset == null
                ? new Span(0, 0)
                : new Span(
                        Span.bits(offset),
                        Span.bits(offset.add(facts.range(count).min())));
    }

    /** Writes the {@code exact} segments, which begin at the pointer, and makes the rest of the bytes unknown. */
    private static void write(
            Memory memory, Pointer to, Num count, List<Segment> exact, Taint taint, Blob.Cause cause) {
        Facts facts = memory.facts();
        if (!writable(to) || facts.range(count).max().signum() <= 0) {
            return;
        }
        Span span = Span.touched(facts, to, count);
        Contents contents = outdate(memory, memory.contents(to.region()), to.offset(), count, span);
        Span vague =
                exact.isEmpty() ? span : new Span(exact.get(exact.size() - 1).end(), span.end());
        boolean anywhere = facts.constant(to.offset()) == null;
        memory.put(to.region(), smudge(memory, to.region(), contents.replace(exact), vague, taint, anywhere, cause));
    }

    /** Makes a span unknown. What it held may or may not be there still, so that escapes. */
    private static Contents smudge(
            Memory memory,
            Region region,
            Contents contents,
            Span span,
            Taint taint,
            boolean keepTaint,
            Blob.Cause cause) {
        if (span.isEmpty()) {
            return contents;
        }
        contents.forEachValue(span, memory.facts(), memory::escape);
        Taint all = keepTaint && memory.hasTaint() ? taint.join(Tainting.ofSpan(memory, contents, span, 1)) : taint;
        if (!all.isEmpty()) {
            memory.noteTaint();
        }
        Content unknown = new Content.Unknown(memory.symbols().blob(region, cause), 0);
        boolean blurs =
                keepTaint && !all.isEmpty() && (!taint.isEmpty() || wasLookedAt(memory, memory.contents(region), span));
        return contents.replace(new Segment(span, unknown, blurs ? all.blur() : all));
    }

    /** Whether the code may have established something about the untrusted bytes of a span. */
    private static boolean wasLookedAt(Memory memory, Contents contents, Span span) {
        List<Value> seen = new ArrayList<>();
        contents.forEachValue(span, memory.facts(), seen::add);
        for (Segment part : contents.slice(span)) {
            if (part.content() instanceof Content.Unknown unknown) {
                unknown.blob().loaded().forEach(symbol -> seen.add(symbol.value()));
            }
        }
        return seen.stream()
                .anyMatch(value -> !Tainting.ofStored(memory, value, 1).isEmpty());
    }

    private static boolean writable(Pointer address) {
        return !address.isAbsolute() && !(address.region().kind() instanceof Region.Code);
    }

    /** Drops the cells, lengths and ghost fields that a write may touch. */
    static Contents outdate(Memory memory, Contents contents, Num offset, Num count, Span span) {
        if (contents.cells().isEmpty()
                && contents.lengths().isEmpty()
                && contents.ghosts().isEmpty()) {
            return contents;
        }
        Facts facts = memory.facts();
        List<Contents.Cell> cells = new ArrayList<>();
        for (Contents.Cell cell : contents.cells()) {
            if (apart(facts, cell.offset(), Num.of(cell.size()), offset, count, span)) {
                cells.add(cell);
            }
        }
        List<Contents.Length> lengths = new ArrayList<>();
        for (Contents.Length length : contents.lengths()) {
            Num unit = Num.of(length.unit());
            if (apart(facts, length.start(), length.count().plus(1).times(length.unit()), offset, count, span)) {
                lengths.add(length);
            } else if (apart(facts, length.end(), unit, offset, count, span)) {
                // The string may be shorter now, but its old terminator still limits it.
                cells.add(new Contents.Cell(length.end(), length.unit(), Num.ZERO));
            }
        }
        List<Contents.Ghost> ghosts = new ArrayList<>();
        for (Contents.Ghost ghost : contents.ghosts()) {
            if (apart(facts, ghost.offset(), Num.ONE, offset, count, span)) {
                ghosts.add(ghost);
            } else if (ghost.value() instanceof Value value) {
                memory.escape(value);
            }
        }
        return new Contents(contents.segments(), cells, lengths, ghosts, contents.shared());
    }

    private static boolean apart(Facts facts, Num start, Num size, Num writeStart, Num writeCount, Span written) {
        Num distance = writeStart.minus(start);
        if (size.isConstant() && writeCount.isConstant()) {
            // Different members of the elements of one array never meet, whatever the indexes are.
            BigInteger stride = distance.isConstant()
                    ? BigInteger.ONE.shiftLeft(64)
                    : distance.content().abs();
            BigInteger phase = distance.constant().mod(stride);
            if (phase.compareTo(size.constant()) >= 0
                    && phase.add(writeCount.constant()).compareTo(stride) <= 0) {
                return true;
            }
            if (distance.isConstant()) {
                return false;
            }
        }
        Span own = new Span(
                Span.bits(facts.range(start).min()),
                Span.bits(facts.range(start.plus(size)).max()));
        return !own.overlaps(written)
                || facts.range(distance.minus(size)).min().signum() >= 0
                || facts.range(distance.plus(writeCount)).max().signum() <= 0;
    }
}
