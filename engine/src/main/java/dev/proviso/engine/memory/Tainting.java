package dev.proviso.engine.memory;

import dev.proviso.engine.constraint.Constraints;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import io.lacuna.bifurcan.IEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads and changes taint. A number has the taint of the symbols that it is computed from. A pointer stands for the data
 * that it leads to; on the symbol of an unknown pointer, taint means that this data is untrusted.
 */
public final class Tainting {
    /** How many pointers deep "the data that it leads to" goes. */
    private static final int DEPTH = 3;

    /**
     * The data at a pointer.
     *
     * @param count its bytes; null for the rest of the string, field or buffer
     * @param unit the size of a character if it is a string, else 0
     */
    public record Data(Pointer pointer, @Nullable Num count, int unit) {}

    /** How a change treats the taint that is there. */
    private enum Mode {
        ADD,
        REPLACE,
        FILTER
    }

    private record Change(Mode mode, UnaryOperator<Taint> function) {}

    private Tainting() {}

    /** The taint of the value itself; a pointer has none. */
    public static Taint of(Memory memory, Value value) {
        Taint taint = Taint.NONE;
        if (memory.hasTaint() && value instanceof Num number) {
            for (int i = 0; i < number.terms(); i++) {
                for (Symbol leaf : number.symbol(i).leaves()) {
                    Taint own = memory.taintOf(leaf);
                    taint = own == null ? taint : taint.join(own);
                }
            }
        }
        return taint;
    }

    /** The taint of a number as an amount. One that is computed from addresses only locates a buffer, and has none. */
    public static Taint ofAmount(Memory memory, Num amount) {
        for (int i = 0; i < amount.terms() && memory.hasTaint(); i++) {
            if (amount.symbol(i).leaves().stream().anyMatch(Symbol::isAddress)) {
                return Taint.NONE;
            }
        }
        return of(memory, amount);
    }

    public static Taint of(Memory memory, Data data) {
        return memory.hasTaint() ? ofData(memory, data, DEPTH) : Taint.NONE;
    }

    /** The taint of a value and, up to {@code depth} pointers deep, of all that it leads to. */
    public static Taint ofStored(Memory memory, Value value, int depth) {
        if (value instanceof Pointer pointer) {
            return depth > 0 ? ofData(memory, new Data(pointer, null, 0), depth - 1) : Taint.NONE;
        }
        return of(memory, value);
    }

    /** The taint that global variables hold or lead to. */
    public static Taint ofGlobals(Memory memory) {
        Taint taint = Taint.NONE;
        if (memory.hasTaint()) {
            for (IEntry<Region, Contents> entry : memory.store()) {
                if (entry.key().kind() instanceof Region.Static) {
                    taint = taint.join(ofSpan(memory, entry.value(), Span.EVERYTHING, 1));
                }
            }
        }
        return taint;
    }

    /** A hash of which objects hold which untrusted data, and of which fields point to it. */
    static int signature(Memory memory) {
        if (!memory.hasTaint()) {
            return 0;
        }
        int objects = 0;
        int fields = 0;
        for (IEntry<Region, Contents> entry : memory.store()) {
            Region region = entry.key();
            Contents contents = entry.value();
            boolean own = !(region.kind() instanceof Region.Pointee);
            if (own || (contents.segments().size() > 1 && !Residue.isStandIn(region))) {
                objects += ofSpan(memory, contents, Span.EVERYTHING, 1).signature() * (region.mark() * 2 + 1);
            }
            if (own && !(region.type() instanceof Type.Array)) {
                for (Segment part : contents.segments()) {
                    if (part.value() instanceof Pointer pointer) {
                        fields += ofStored(memory, pointer, 1).signature() * (int) (part.start() / 8 + 1);
                    }
                }
            }
        }
        return objects * 31 + fields;
    }

    private static Taint ofData(Memory memory, Data data, int depth) {
        Region region = data.pointer.region();
        Contents contents = memory.stored(region);
        if (contents == null) {
            Symbol address = region.address();
            return address == null ? Taint.NONE : of(memory, address.value());
        }
        Taint taint = ofSpan(memory, contents, span(memory, data), depth);
        return taint.isEmpty() ? taint : Tokens.seenFrom(memory, data.pointer, taint);
    }

    static Taint ofSpan(Memory memory, Contents contents, Span span, int depth) {
        if (span.isEmpty()) {
            return Taint.NONE;
        }
        Taint taint = Taint.NONE;
        List<Segment> segments = contents.segments();
        for (int i = contents.indexOf(span.start()), count = segments.size(); i < count; i++) {
            Segment whole = segments.get(i);
            if (whole.start() >= span.end()) {
                break;
            }
            taint = taint.join(whole.taint());
            Value value = whole.value();
            if (value != null) {
                taint = taint.join(ofStored(memory, value, depth));
            } else if (depth > 0) {
                taint = taint.join(behindLoaded(memory, whole.cut(span.start(), span.end()), depth));
            }
        }
        for (int i = 0, count = contents.ghosts().size(); i < count; i++) {
            Contents.Ghost ghost = contents.ghosts().get(i);
            if (ghost.value() instanceof Value value
                    && Contents.ghostSpan(ghost, memory.facts()).overlaps(span)) {
                taint = taint.join(ofStored(memory, value, depth));
            }
        }
        return taint;
    }

    /** The taint behind the pointers that were read from a segment's unknown bytes. */
    private static Taint behindLoaded(Memory memory, Segment part, int depth) {
        Taint taint = Taint.NONE;
        if (part.content() instanceof Content.Unknown unknown) {
            List<Symbol> loaded = unknown.blob().loaded();
            for (int i = 0, count = loaded.size(); i < count; i++) {
                Symbol symbol = loaded.get(i);
                Region region = symbol.region();
                if (region != null && isIn(part, unknown, symbol) && memory.knows(region)) {
                    taint = taint.join(ofStored(memory, Pointer.to(region), depth));
                }
            }
        }
        return taint;
    }

    private static boolean isIn(Segment part, Content.Unknown unknown, Symbol loaded) {
        long start = ((Derivation.Loaded) loaded.derivation()).start() + unknown.at();
        return start >= part.start() && start < part.end();
    }

    private static Span span(Memory memory, Data data) {
        if (data.count != null) {
            return Span.touched(memory.facts(), data.pointer, data.count);
        }
        return data.unit > 0 ? Strings.span(memory, data.pointer, data.unit) : Span.rest(memory.facts(), data.pointer);
    }

    private static void forEachLoaded(Segment part, Consumer<Symbol> action) {
        if (part.content() instanceof Content.Unknown unknown) {
            for (Symbol symbol : List.copyOf(unknown.blob().loaded())) {
                if (isIn(part, unknown, symbol)) {
                    action.accept(symbol);
                }
            }
        }
    }

    /** Gives a newly made symbol, or the pointer that it is, its taint. One that a rule has changed keeps that. */
    public static void mark(Memory memory, Value fresh, Taint taint) {
        if (taint.isEmpty()) {
            return;
        }
        Symbol symbol = fresh instanceof Pointer pointer ? pointer.region().address() : ((Num) fresh).asSymbol();
        if (symbol != null && memory.taintOf(symbol) == null) {
            memory.setTaint(symbol, taint);
        }
    }

    /** An equal number with exactly this taint. */
    public static Num copyWith(Memory memory, Num number, Taint taint) {
        RangeSet bounds = Constraints.NONE.range(number);
        Symbol alias = memory.symbols().fresh(new Derivation.Alias(number), bounds);
        memory.setTaint(alias, taint);
        return alias.value();
    }

    /** Changes the taint of every symbol that a number is computed from, wherever else it is used. */
    public static void filter(Memory memory, Num number, UnaryOperator<Taint> function) {
        for (int i = 0; i < number.terms(); i++) {
            for (Symbol leaf : number.symbol(i).leaves()) {
                Taint taint = memory.taintOf(leaf);
                if (taint != null) {
                    memory.setTaint(leaf, function.apply(taint));
                }
            }
        }
    }

    /** Adds taint to every symbol that a number is computed from, wherever else it is used. */
    public static void add(Memory memory, Num number, Taint taint) {
        for (int i = 0; i < number.terms(); i++) {
            for (Symbol leaf : number.symbol(i).leaves()) {
                memory.setTaint(leaf, of(memory, leaf.value()).join(taint));
            }
        }
    }

    public static void filter(Memory memory, Data data, UnaryOperator<Taint> function) {
        if (memory.hasTaint()) {
            change(memory, data, new Change(Mode.FILTER, function), DEPTH);
        }
    }

    /** Adds a step to the trace of the data's taint. */
    public static void trace(Memory memory, Data data, Origin step) {
        Region region = data.pointer.region();
        Contents contents = memory.stored(region);
        if (contents != null) {
            List<Segment> parts = new ArrayList<>();
            for (Segment part : contents.slice(span(memory, data))) {
                parts.add(new Segment(part.span(), part.content(), part.taint().via(step)));
            }
            memory.put(region, contents.replace(parts));
        }
    }

    public static void add(Memory memory, Data data, Taint taint) {
        if (!taint.isEmpty()) {
            memory.noteTaint();
            change(memory, data, new Change(Mode.ADD, old -> old.join(taint)), DEPTH);
        }
    }

    public static void replace(Memory memory, Data data, Taint taint) {
        if (!taint.isEmpty()) {
            memory.noteTaint();
        }
        if (memory.hasTaint()) {
            change(memory, data, new Change(Mode.REPLACE, old -> taint), DEPTH);
        }
    }

    private static void change(Memory memory, Data data, Change change, int depth) {
        Region region = data.pointer.region();
        if (data.pointer.isAbsolute() || region.kind() instanceof Region.Code) {
            return;
        }
        Facts facts = memory.facts();
        Span span = span(memory, data);
        List<Segment> parts = new ArrayList<>();
        Contents contents = memory.contents(region);
        List<Pointer> reached = new ArrayList<>();
        for (Segment part : contents.slice(span)) {
            parts.add(changed(memory, part, change));
            if (part.value() instanceof Pointer pointer) {
                reached.add(pointer);
            }
            forEachLoaded(part, symbol -> {
                memory.setTaint(
                        symbol, change.function.apply(of(memory, symbol.value()).join(part.taint())));
                Region pointee = symbol.region();
                if (pointee != null && memory.stored(pointee) != null) {
                    reached.add(Pointer.to(pointee));
                }
            });
        }
        for (Contents.Ghost ghost : contents.ghosts()) {
            if (!Contents.ghostSpan(ghost, facts).overlaps(span)) {
                continue;
            }
            if (ghost.value() instanceof Pointer pointer) {
                reached.add(pointer);
            } else if (change.mode == Mode.FILTER && ghost.value() instanceof Num number) {
                filter(memory, number, change.function);
            }
        }
        for (Contents.Length length : contents.lengths()) {
            Pointer start = Pointer.to(region).plus(length.start());
            if (Span.touched(facts, start, length.count().times(length.unit())).overlaps(span)) {
                changeLength(memory, length, region, change);
            }
        }
        // Values remembered at computed offsets are loaded anew, with the new taint; terminators are worth keeping.
        List<Contents.Cell> cells = contents.cells().stream()
                .filter(c -> c.value().equals(Num.ZERO))
                .toList();
        memory.put(
                region,
                new Contents(contents.segments(), cells, contents.lengths(), contents.ghosts(), contents.shared())
                        .replace(parts));
        for (Pointer pointer : depth > 0 ? reached : List.<Pointer>of()) {
            if (!pointer.region().isReadOnly() && !pointer.region().equals(region)) {
                change(memory, new Data(pointer, null, 0), change, depth - 1);
            }
        }
    }

    private static void changeLength(Memory memory, Contents.Length length, Region region, Change change) {
        for (int i = 0; i < length.count().terms(); i++) {
            Symbol symbol = length.count().symbol(i);
            boolean own = symbol.derivation() instanceof Derivation.LengthOf of
                    && of.region().equals(region);
            if (own) {
                memory.setTaint(symbol, change.function.apply(of(memory, symbol.value())));
            }
        }
    }

    private static Segment changed(Memory memory, Segment part, Change change) {
        Content content = part.content();
        if (part.value() instanceof Num number
                && change.mode != Mode.ADD
                && !of(memory, number).isEmpty()) {
            if (change.mode == Mode.FILTER) {
                filter(memory, number, change.function);
            } else if (content instanceof Content.Scalar scalar) {
                content = new Content.Scalar(copyWith(memory, number, Taint.NONE), scalar.at(), scalar.width());
            }
        }
        return new Segment(part.start(), part.end(), content, change.function.apply(part.taint()));
    }
}
