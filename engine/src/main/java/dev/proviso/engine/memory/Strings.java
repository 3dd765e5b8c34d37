package dev.proviso.engine.memory;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lengths of C strings: found in known bytes, or named by a symbol and remembered until the bytes change. */
public final class Strings {
    private static final int MAX_TEXT = 4096;
    private static final long MAX_ARRAY_BITS = 1L << 32;

    /** What is wrong with a string. */
    public enum Flaw {
        NONE,
        /** Its first character was never written. */
        UNINITIALIZED,
        UNTERMINATED,
        /** Untrusted bytes fill it, and nothing puts a terminator among or after them. */
        UNTRUSTED_END
    }

    /** {@code length} counts characters. */
    public record Measure(Num length, Flaw flaw) {}

    private Strings() {}

    /** Measures the string of {@code unit}-byte characters at a pointer. */
    public static Measure measure(Memory memory, Pointer string, int unit) {
        Facts facts = memory.facts();
        if (string.isAbsolute()) {
            return new Measure(memory.symbols().fresh("a string's length", Location.NONE, RangeSet.SIZES), Flaw.NONE);
        }
        Contents contents = memory.contents(string.region());
        for (Contents.Length length : contents.lengths()) {
            Num rest = length.unit() == unit ? suffix(facts, length, string.offset()) : null;
            if (rest != null) {
                return new Measure(rest, Flaw.NONE);
            }
        }
        RangeSet offsets = facts.range(string.offset());
        Span span = limit(facts, string);
        StringScan scan = new StringScan(facts, contents, span, unit);
        if (offsets.single() == null) {
            Num whole = Num.of(scan.least());
            Num rest = scan.isExact()
                    ? suffix(facts, new Contents.Length(Num.of(offsets.min()), whole, unit), string.offset())
                    : null;
            return new Measure(rest != null ? rest : unknown(memory, string, unit, RangeSet.SIZES), Flaw.NONE);
        }
        if (scan.isExact()) {
            return new Measure(withTaint(memory, contents, span, scan.least(), unit), Flaw.NONE);
        }
        // A string that was written further on ends this one too.
        boolean closed = contents.cells().stream().anyMatch(cell -> isTerminator(facts, cell, unit))
                || (scan.flaw() == Flaw.UNTRUSTED_END
                        && contents.lengths().stream()
                                .anyMatch(other -> other.unit() == unit
                                        && facts.proves(Condition.atMost(string.offset(), other.end()))));
        Flaw flaw = closed ? Flaw.NONE : scan.flaw();
        Num counted = flaw == Flaw.UNTRUSTED_END ? filled(memory, string, span, unit) : null;
        if (counted != null && facts.range(counted).max().longValue() < scan.most()) {
            return new Measure(counted, Flaw.NONE);
        }
        if (flaw == Flaw.UNTERMINATED || flaw == Flaw.UNINITIALIZED) {
            RangeSet bounds = RangeSet.SIZES.intersect(RangeSet.atLeast(BigInteger.valueOf(scan.least())));
            return new Measure(
                    memory.symbols()
                            .fresh(new Derivation.LengthOf(string.region()), bounds)
                            .value(),
                    flaw);
        }
        return new Measure(unknown(memory, string, unit, RangeSet.of(scan.least(), scan.most())), flaw);
    }

    /**
     * The string's length, or {@code limit} if that is less. An array that holds {@code limit} characters is not taken to
     * have a terminator among them.
     */
    public static Num lengthUpTo(Memory memory, Pointer string, int unit, Num limit) {
        Facts facts = memory.facts();
        Span span = limit(facts, string);
        boolean whole = Span.bits(facts.range(limit.times(unit)).max()) == span.width();
        Num filled = whole && !isKnown(memory, string, unit) ? filled(memory, string, span, unit) : null;
        return facts.extreme(
                false, filled != null ? filled : measure(memory, string, unit).length(), limit);
    }

    /** Of an array that is not known to hold a terminator: the characters before the first one, or else all. */
    private static @Nullable Num filled(Memory memory, Pointer string, Span span, int unit) {
        if (string.isAbsolute() || !string.offset().isConstant() || span.width() > MAX_ARRAY_BITS) {
            return null;
        }
        Facts facts = memory.facts();
        Contents contents = memory.contents(string.region());
        StringScan scan = new StringScan(facts, contents, span, unit);
        long all = span.width() / (unit * 8L);
        Object bytes = Loads.fingerprint(memory, string);
        if (bytes == null
                || scan.most() != all
                || contents.cells().stream().anyMatch(cell -> isTerminator(facts, cell, unit))) {
            return null;
        }
        if (scan.least() == all) {
            return Num.of(all);
        }
        Derivation length =
                new Derivation.Pure("length of the text in " + Explainer.buffer(string), List.of(bytes, unit, all));
        Num count = memory.symbols().derived(length, RangeSet.of(0, all)).value();
        facts.assume(Condition.atMost(Num.of(scan.least()), count));
        Tainting.mark(memory, count, memory.hasTaint() ? Tainting.ofSpan(memory, contents, span, 0) : Taint.NONE);
        return count;
    }

    /** Known bytes can be marked untrusted after the fact; their length then is too. */
    private static Num withTaint(Memory memory, Contents contents, Span span, long length, int unit) {
        Span text = new Span(span.start(), span.start() + length * unit * 8);
        Taint taint = memory.hasTaint() ? Tainting.ofSpan(memory, contents, text, 0) : Taint.NONE;
        return taint.isEmpty() ? Num.of(length) : Tainting.copyWith(memory, Num.of(length), taint);
    }

    private static Span limit(Facts facts, Pointer string) {
        return Span.rest(facts, string.at(string.offset()));
    }

    private static boolean isTerminator(Facts facts, Contents.Cell cell, int unit) {
        return cell.size() == unit
                && cell.value() instanceof Num number
                && facts.range(number).equals(RangeSet.ZERO);
    }

    /** The length of the part of a string that begins at an offset, if the offset is within it. */
    static @Nullable Num suffix(Facts facts, Contents.Length length, Num offset) {
        Num skipped = offset.minus(length.start()).divideExactly(BigInteger.valueOf(length.unit()));
        if (skipped == null) {
            return null;
        }
        Num rest = length.count().minus(skipped);
        boolean inside = skipped.isZero()
                || (facts.range(skipped).min().signum() >= 0
                        && facts.range(rest).min().signum() >= 0);
        return inside ? rest : null;
    }

    private static Num unknown(Memory memory, Pointer string, int unit, RangeSet bounds) {
        Facts facts = memory.facts();
        Region region = string.region();
        Contents contents = memory.contents(region);
        Num count =
                memory.symbols().fresh(new Derivation.LengthOf(region), bounds).value();
        Contents.Length length = new Contents.Length(string.offset(), count, unit);
        for (Contents.Cell cell : contents.cells()) {
            if (isTerminator(facts, cell, unit) && facts.proves(Condition.atMost(string.offset(), cell.offset()))) {
                facts.assume(Condition.atMost(length.end(), cell.offset()));
            }
        }
        Pointer.Member member = string.member();
        if (member != null && member.isLimit()) {
            facts.assume(
                    Condition.atMost(length.end().plus(unit), member.start().plus(member.size())));
        }
        Taint taint = memory.hasTaint()
                ? Tokens.seenFrom(
                        memory,
                        string,
                        Tainting.ofSpan(memory, contents, Span.touched(facts, string, count.times(unit)), 0))
                : Taint.NONE;
        if (region.extent() != null || !taint.isEmpty()) {
            facts.assume(
                    Condition.atMost(length.end().plus(unit), memory.symbols().extentOf(region)));
        }
        Tainting.mark(memory, count, taint);
        memory.put(region, contents.with(length));
        return count;
    }

    /** Records what a call promises: that the string at the pointer has this many characters. */
    public static void establish(Memory memory, Pointer string, int unit, Num count) {
        if (string.isAbsolute()) {
            return;
        }
        Contents contents = memory.contents(string.region());
        memory.put(string.region(), contents.with(new Contents.Length(string.offset(), count, unit)));
    }

    /** The length of the string at a pointer, if it lies within one that was measured or promised. */
    public static @Nullable Num knownLength(Memory memory, Pointer string, int unit) {
        Contents contents = memory.stored(string.region());
        for (Contents.Length length : contents == null ? List.<Contents.Length>of() : contents.lengths()) {
            Num rest = length.unit() == unit ? suffix(memory.facts(), length, string.offset()) : null;
            if (rest != null) {
                return rest;
            }
        }
        return null;
    }

    /** The bits that the string at a pointer may take up, without measuring it anew. */
    static Span span(Memory memory, Pointer string, int unit) {
        Facts facts = memory.facts();
        Contents contents = memory.contents(string.region());
        Span rest = Span.rest(facts, string);
        for (Contents.Length length : contents.lengths()) {
            if (length.unit() == unit && suffix(facts, length, string.offset()) != null) {
                return rest.within(
                        new Span(-Span.FAR, Span.bits(facts.range(length.end()).max())));
            }
        }
        if (facts.constant(string.offset()) == null) {
            return rest;
        }
        long most = new StringScan(facts, contents, rest, unit).most();
        return rest.within(new Span(-Span.FAR, rest.start() + most * unit * 8));
    }

    /** The characters of the string at a pointer, if all are known. */
    public static @Nullable String text(Memory memory, Pointer string, int unit) {
        StringBuilder text = new StringBuilder();
        Type.Int character = new Type.Int(unit * 8, false);
        if (string.isAbsolute()
                || !string.offset().isConstant()
                || string.region().kind() instanceof Region.Pointee) {
            return null;
        }
        for (long i = 0; i < MAX_TEXT; i++) {
            if (!(Loads.load(memory, string.plus(i * unit), character) instanceof Num number) || !number.isConstant()) {
                return null;
            }
            if (number.isZero()) {
                return text.toString();
            }
            text.append((char) Math.min(number.constant().longValue(), Character.MAX_VALUE));
        }
        return null;
    }

    /** A terminator within a string cuts it in two, and another character there leaves its length alone. */
    static Contents afterStore(Facts facts, Contents before, Contents after, Num offset, long size, Num value) {
        RangeSet values = facts.range(value);
        Contents result = after;
        for (Contents.Length length : before.lengths()) {
            Num rest = length.unit() == size ? suffix(facts, length, offset) : null;
            if (rest != null && values.equals(RangeSet.ZERO)) {
                if (facts.range(rest).min().signum() > 0) {
                    result = result.with(new Contents.Length(offset.plus(size), rest.plus(-1), length.unit()));
                }
                result = result.with(
                        new Contents.Length(length.start(), length.count().minus(rest), length.unit()));
            } else if (rest != null
                    && !values.contains(BigInteger.ZERO)
                    && facts.range(rest).min().signum() > 0) {
                result = result.with(length);
            }
        }
        return result;
    }

    /** Whether a copy of {@code count} bytes takes a string's text and, if that is long, leaves out its terminator. */
    static boolean mayBeCut(Facts facts, Contents source, Num offset, Num count) {
        return !count.isConstant()
                && source.lengths().stream()
                        .anyMatch(length -> length.start().equals(offset)
                                && facts.allows(Condition.atMost(offset.plus(count), length.end())));
    }

    /** Adds a string that was just written. One that reached up to its start now runs on to its end. */
    static Contents withLength(Facts facts, Contents before, Contents after, Contents.Length written) {
        Contents result = after.with(written);
        for (Contents.Length length : before.lengths()) {
            Num rest = length.unit() == written.unit() ? suffix(facts, length, written.start()) : null;
            if (rest != null) {
                Num count = length.count().minus(rest).plus(written.count());
                result = result.with(new Contents.Length(length.start(), count, length.unit()));
            }
        }
        return result;
    }

    /** Whether the bytes at a pointer are known to be a string: it was measured, or copied from a literal. */
    public static boolean isKnown(Memory memory, Pointer pointer, int unit) {
        Contents contents = memory.stored(pointer.region());
        if (contents == null) {
            return false;
        }
        long start = Span.rest(memory.facts(), pointer).start();
        return contents.lengths().stream()
                        .anyMatch(l -> l.unit() == unit && l.start().equals(pointer.offset()))
                || (contents.segments().get(contents.indexOf(start)).content() instanceof Content.Characters text
                        && text.width() == unit * 8);
    }
}
