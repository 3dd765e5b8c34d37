package dev.proviso.engine.value;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An integer whose value is not known but fixed. Symbols are made by {@link Symbols} and compared by identity. */
public final class Symbol {
    private static final int MAX_LEAVES = 16;

    /** What a symbol has to do with the widening of a loop. */
    public enum Widening {
        NONE,
        /** The number of rounds that were skipped. */
        ROUNDS,
        /** As {@link #ROUNDS}, where untrusted data alone decides when the loop ends. */
        OPEN_ROUNDS,
        /** A value that the loop computes. What the code ensures of it is lost. */
        LOST
    }

    private static final int MAX_MASKS = 8;

    private final int id;
    private final Derivation derivation;
    private final RangeSet bounds;
    private final Num value;
    private final List<Symbol> leaves;
    private final boolean address;
    private @Nullable Region region;
    private Widening widening = Widening.NONE;
    private @Nullable Expectation expectation;
    private List<Symbol> masks = List.of();

    Symbol(int id, Derivation derivation, RangeSet bounds, boolean address) {
        this.id = id;
        this.derivation = derivation;
        this.bounds = bounds;
        this.address = address;
        this.value = Num.of(this);
        this.leaves = derivation.operands().isEmpty() ? List.of(this) : newestLeaves(derivation.operands());
    }

    /** The symbols that the values are computed from; of a pointer, those that decide whether it is null. */
    public static Set<Symbol> leavesOf(List<? extends Value> values) {
        Set<Symbol> leaves = new LinkedHashSet<>();
        values.forEach(value -> addLeaves(value, leaves));
        return leaves;
    }

    private static void addLeaves(Value value, Set<Symbol> leaves) {
        if (value instanceof Pointer pointer) {
            Symbol nullness = pointer.nullness();
            if (nullness != null) {
                leaves.addAll(nullness.leaves());
            }
        } else if (value instanceof Num number) {
            for (int i = 0; i < number.terms(); i++) {
                for (Symbol leaf : number.symbol(i).leaves()) {
                    if (leaves.add(leaf) && leaf.derivation() instanceof Derivation.Alias alias) {
                        addLeaves(alias.original(), leaves);
                    }
                }
            }
        }
    }

    private static List<Symbol> newestLeaves(List<Num> operands) {
        List<Symbol> all = List.of();
        for (Num operand : operands) {
            for (int i = 0; i < operand.terms(); i++) {
                all = all.isEmpty() ? operand.symbol(i).leaves : merge(all, operand.symbol(i).leaves);
            }
        }
        return all;
    }

    /** Both lists run from the newest symbol to the oldest; beyond the limit, the oldest are dropped. */
    private static List<Symbol> merge(List<Symbol> a, List<Symbol> b) {
        List<Symbol> all = new ArrayList<>(Math.min(a.size() + b.size(), MAX_LEAVES));
        int i = 0;
        int j = 0;
        while ((i < a.size() || j < b.size()) && all.size() < MAX_LEAVES) {
            int mine = i < a.size() ? a.get(i).id : -1;
            int theirs = j < b.size() ? b.get(j).id : -1;
            all.add(mine >= theirs ? a.get(i) : b.get(j));
            i += mine >= theirs ? 1 : 0;
            j += theirs >= mine ? 1 : 0;
        }
        return all;
    }

    public int id() {
        return id;
    }

    public Derivation derivation() {
        return derivation;
    }

    /** The values that it can have on any path. */
    public RangeSet bounds() {
        return bounds;
    }

    public Num value() {
        return value;
    }

    /** The symbols that it is computed from, or itself. Only these carry taint. */
    public List<Symbol> leaves() {
        return leaves;
    }

    /** Whether it was read from memory whose contents the path does not know. */
    public boolean isRead() {
        return source() != null;
    }

    /** The region that it was read from, if it was. */
    public @Nullable Region source() {
        if (derivation instanceof Derivation.Element element) {
            return element.region();
        }
        return derivation instanceof Derivation.Loaded loaded ? loaded.source().region() : null;
    }

    /** Whether it arose as a pointer. */
    public boolean isAddress() {
        return address;
    }

    /** The region that starts at this address, once some path has used it as one. */
    public @Nullable Region region() {
        return region;
    }

    void setRegion(Region newRegion) {
        region = newRegion;
    }

    /** Null until a path has said where the symbol was read from. */
    public @Nullable Expectation expectation() {
        return expectation;
    }

    public void expect(Expectation expected) {
        expectation = expected;
    }

    public Widening widening() {
        return widening;
    }

    public void setWidening(Widening part) {
        widening = part;
    }

    /** The latest symbols that stand for this one and a constant, bit by bit. */
    public List<Symbol> masks() {
        return masks;
    }

    public void addMask(Symbol masked) {
        if (!masks.contains(masked)) {
            masks = Stream.concat(Stream.of(masked), masks.stream())
                    .limit(MAX_MASKS)
                    .toList();
        }
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return id;
    }
}
