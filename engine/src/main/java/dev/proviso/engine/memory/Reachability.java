package dev.proviso.engine.memory;

import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The symbols that a path can still get at. */
public final class Reachability {
    private final Memory memory;
    private final Set<Symbol> symbols = new HashSet<>();
    private final Set<Region> regions = new HashSet<>();
    private final Deque<Region> pending = new ArrayDeque<>();

    private @Nullable Consumer<Reachability> roots;

    /** {@code roots} adds the values that the search starts from. It runs only if someone asks for a symbol. */
    public Reachability(Memory memory, Consumer<Reachability> roots) {
        this.memory = memory;
        this.roots = roots;
    }

    /** Adds what lies in memory that belongs to others: globals, and whatever unknown pointers lead to. */
    public void addForeign() {
        for (Region region : memory.store().keys()) {
            if (region.isForeign()) {
                enter(region);
            }
        }
    }

    public void add(Value value) {
        if (value instanceof Pointer pointer) {
            Symbol address = pointer.region().address();
            if (address != null) {
                symbols.add(address);
                // A pointer with a tag in its low bits still leads to the block that it was made from.
                address.derivation().operands().forEach(this::add);
            }
            enter(pointer.region());
            add(pointer.offset());
        } else if (value instanceof Num number) {
            for (int i = 0; i < number.terms(); i++) {
                // The outcome of a test doesn't lead back to what was tested.
                if (!(number.symbol(i).derivation() instanceof Derivation.Membership)) {
                    number.symbol(i).leaves().forEach(this::addLeaf);
                }
            }
        }
    }

    private void addLeaf(Symbol leaf) {
        if (symbols.add(leaf)) {
            Region region = leaf.region();
            if (region != null) {
                enter(region);
            }
            if (leaf.derivation() instanceof Derivation.Alias alias) {
                add(alias.original());
            }
        }
    }

    private void enter(Region region) {
        if (regions.add(region)) {
            pending.add(region);
        }
    }

    public boolean contains(Symbol symbol) {
        if (roots != null) {
            roots.accept(this);
            roots = null;
        }
        while (!pending.isEmpty()) {
            Contents contents = memory.stored(pending.poll());
            if (contents != null) {
                contents.forEachValue(Span.EVERYTHING, memory.facts(), this::add);
            }
        }
        return symbols.contains(symbol);
    }
}
