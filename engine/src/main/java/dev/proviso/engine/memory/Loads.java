package dev.proviso.engine.memory;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads scalars from memory. Bytes and bits are in the platform's order. */
public final class Loads {
    private static final int MAX_SEARCHED_SEGMENTS = 64;

    private Loads() {}

    /** The value at an address, or {@link Value.Undefined} if none of its bytes was written. */
    public static Value load(Memory memory, Pointer address, Type type) {
        Value value = load(memory, address, type, 0, Math.max(type.size(), 1) * 8);
        return value instanceof Num number && type instanceof Type.Int
                ? Characters.loaded(memory, address, number, type.size())
                : value;
    }

    public static Value loadBits(Memory memory, Pointer address, Field field) {
        boolean signed = field.type() instanceof Type.Int integer && integer.signed();
        Type.Int type = new Type.Int(field.bitWidth(), signed);
        return load(memory, address, type, field.bitOffset(), field.bitWidth());
    }

    private static Value load(Memory memory, Pointer address, Type type, int skip, long width) {
        Facts facts = memory.facts();
        if (address.isAbsolute()) {
            return memory.symbols().fresh("a value at a fixed address", Location.NONE, type);
        }
        Contents contents = memory.contents(address.region());
        BigInteger offset = facts.constant(address.offset());
        boolean wholeBytes = skip == 0 && width % 8 == 0;
        Value recent = wholeBytes ? recent(contents, address.offset(), width / 8) : null;
        if (recent != null) {
            return facts.convert(recent, type);
        }
        if (offset == null) {
            return anywhere(memory, contents, address, type, wholeBytes);
        }
        long start = Span.bits(offset) + skip;
        Segment first = contents.segments().get(contents.indexOf(start));
        if (first.end() >= start + width) {
            if (first.content() instanceof Content.Unset unset) {
                return new Value.Undefined(Explainer.place(address, type.size()), unset.origin());
            }
            Value bits = part(memory, first, start, width, type);
            // A field of one bit has the type of bool, but is cut to size where a bool would be tested for zero.
            return width == 1 && type instanceof Type.Int bit
                    ? facts.wrap(facts.number(bits), bit)
                    : facts.convert(bits, type);
        }
        return facts.convert(assembled(memory, contents.slice(new Span(start, start + width)), address), type);
    }

    private static @Nullable Value recent(Contents contents, Num offset, long size) {
        for (int i = contents.cells().size() - 1; i >= 0; i--) {
            Contents.Cell cell = contents.cells().get(i);
            if (cell.size() == size && cell.offset().equals(offset)) {
                return cell.value();
            }
        }
        for (Contents.Length length : contents.lengths()) {
            if (length.unit() == size && length.end().equals(offset)) {
                return Num.ZERO;
            }
        }
        return null;
    }

    /** A load whose offset is not known. */
    private static Value anywhere(Memory memory, Contents contents, Pointer address, Type type, boolean remember) {
        Facts facts = memory.facts();
        long size = Math.max(type.size(), 1);
        Span span = Span.touched(facts, address, Num.of(size));
        Num extent = address.region().extent();
        if (extent != null) {
            span = span.within(new Span(0, Span.bits(facts.range(extent).max())));
        }
        int first = contents.indexOf(span.start());
        int last = contents.indexOf(span.end() - 1);
        Segment only = contents.segments().get(first);
        if (first == last && only.content() instanceof Content.Unset unset) {
            return new Value.Undefined(Explainer.place(address, size), unset.origin());
        }
        if (first == last
                && type instanceof Type.Int
                && only.value() instanceof Num filler
                && filler.isZero()
                && only.taint().isEmpty()) {
            return Num.ZERO;
        }
        Derivation derivation = new Derivation.Element(address.region(), address.offset(), size);
        Value value = memory.symbols().fresh(derivation, type);
        if (value instanceof Num number
                && type instanceof Type.Int integer
                && remember
                && last - first < Tables.MAX_ELEMENTS) {
            RangeSet stored = Tables.elements(contents.slice(span), address.offset(), integer);
            if (stored != null) {
                facts.assume(Condition.in(number, stored));
            }
        }
        if (value instanceof Num number
                && type instanceof Type.Int
                && remember
                && memory.isConstant(address.region())) {
            Tables.relate(memory, address, span, number, type);
        }
        if (memory.hasTaint()) {
            Tainting.mark(memory, value, Tainting.ofSpan(memory, contents, span, type instanceof Type.Ptr ? 1 : 0));
        }
        if (remember) {
            memory.put(address.region(), contents.with(new Contents.Cell(address.offset(), size, value)));
        }
        return value;
    }

    private static Value assembled(Memory memory, List<Segment> parts, Pointer address) {
        if (parts.stream().allMatch(part -> part.content() instanceof Content.Unset)) {
            Content.Unset unset = (Content.Unset) parts.get(0).content();
            return new Value.Undefined(Explainer.place(address, 0), unset.origin());
        }
        Facts facts = memory.facts();
        Num sum = Num.ZERO;
        for (Segment part : parts) {
            Type.Int type = new Type.Int((int) part.span().width(), false);
            Num bits = facts.wrap(facts.number(part(memory, part, part.start(), type.bits(), type)), type);
            long shift = facts.symbols().platform().bigEndian()
                    ? parts.get(parts.size() - 1).end() - part.end()
                    : part.start() - parts.get(0).start();
            sum = sum.plusTimes(bits, BigInteger.ONE.shiftLeft((int) shift));
        }
        return sum;
    }

    /** A value whose low {@code width} bits are those at {@code start}, all within one segment. */
    private static Value part(Memory memory, Segment segment, long start, long width, Type type) {
        Content content = segment.content();
        if (content instanceof Content.Unknown unknown) {
            Value value =
                    memory.symbols().derived(new Derivation.Loaded(unknown.blob(), start - unknown.at(), width), type);
            Tainting.mark(memory, value, segment.taint());
            return value;
        }
        Value value = known(memory.facts(), content, start, width);
        if (value == null) {
            value = memory.symbols().fresh("a value that is partly unknown", Location.NONE, type);
            Value stored = segment.value();
            Tainting.mark(memory, value, stored == null ? Taint.NONE : Tainting.of(memory, stored));
        }
        return value instanceof Num number && !segment.taint().isEmpty()
                ? Tainting.copyWith(memory, number, Tainting.of(memory, number).join(segment.taint()))
                : value;
    }

    private static @Nullable Value known(Facts facts, Content content, long start, long width) {
        boolean bigEndian = facts.symbols().platform().bigEndian();
        if (content instanceof Content.Scalar scalar) {
            long shift = bigEndian ? scalar.at() + scalar.width() - start - width : start - scalar.at();
            return shift == 0
                    ? scalar.value()
                    : facts.compute(Operator.SHIFT_RIGHT, facts.number(scalar.value()), Num.of(shift));
        }
        if (content instanceof Content.Repeated repeated) {
            Num value = repeated.value();
            if (value.isZero() || (width == repeated.width() && (start - repeated.at()) % width == 0)) {
                return value;
            }
            return value.isConstant()
                    ? units(
                            start - repeated.at(),
                            width,
                            repeated.width(),
                            bigEndian,
                            index -> value.constant().longValue())
                    : null;
        }
        if (content instanceof Content.Characters text) {
            List<Integer> units = text.units();
            return units(
                    start - text.at(),
                    width,
                    text.width(),
                    bigEndian,
                    index -> index >= 0 && index < units.size() ? units.get((int) index) : 0);
        }
        return null;
    }

    private static Num units(
            long start, long width, int unit, boolean bigEndian, java.util.function.LongUnaryOperator valueAt) {
        BigInteger mask = BigInteger.ONE.shiftLeft(unit).subtract(BigInteger.ONE);
        BigInteger bits = BigInteger.ZERO;
        long first = Math.floorDiv(start, unit);
        long last = Math.floorDiv(start + width - 1, unit);
        for (long i = 0; i <= last - first; i++) {
            long value = valueAt.applyAsLong(bigEndian ? first + i : last - i);
            bits = bits.shiftLeft(unit).or(BigInteger.valueOf(value).and(mask));
        }
        return Num.of(bits.shiftRight((int) (bigEndian ? (last + 1) * unit - start - width : start - first * unit)));
    }

    /** Something that is equal for two looks at a pointer's data only if that data is the same; null if it is too varied. */
    public static @Nullable Object fingerprint(Memory memory, Pointer pointer) {
        if (pointer.isAbsolute()) {
            return pointer.offset();
        }
        List<Segment> parts = memory.contents(pointer.region()).slice(Span.rest(memory.facts(), pointer));
        List<Object> print = new ArrayList<>(List.of(pointer.offset()));
        for (int i = 0; i < parts.size(); i++) {
            // Taint splits segments without changing them.
            if (i == 0 || !parts.get(i).content().equals(parts.get(i - 1).content())) {
                print.add(parts.get(i).start());
                print.add(parts.get(i).content());
            }
        }
        return parts.size() > MAX_SEARCHED_SEGMENTS ? null : print;
    }

    /** If the symbol is a character of a string in unknown bytes, how many may follow it at most; else 0. */
    public static long charactersAfter(Memory memory, Symbol symbol) {
        if (!(symbol.derivation() instanceof Derivation.Loaded loaded) || loaded.width() != Byte.SIZE) {
            return 0;
        }
        Region region = loaded.source().region();
        Contents contents = memory.stored(region);
        if (contents == null) {
            return 0;
        }
        long end = Span.FAR;
        for (Segment part : contents.slice(new Span(loaded.start(), Span.FAR))) {
            if (!(part.content() instanceof Content.Unknown)) {
                end = Math.min(end, part.start());
            }
        }
        List<Num> limits = new ArrayList<>(
                contents.lengths().stream().map(Contents.Length::end).toList());
        Optional.ofNullable(region.extent()).ifPresent(limits::add);
        for (Num limit : limits) {
            end = Math.min(end, Span.bits(memory.facts().range(limit).max()));
        }
        return Math.max(0, (end - loaded.start()) / Byte.SIZE - 1);
    }
}
