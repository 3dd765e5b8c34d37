package dev.proviso.engine.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An integer whose value is not known but fixed. Symbols are made by {@link Symbols} and compared by identity. */
public final class Symbol {
    private static final int MAX_LEAVES = 24;

    private final int id;
    private final Derivation derivation;
    private final RangeSet bounds;
    private final Num value;
    private final List<Symbol> leaves;
    private final boolean address;
    private @Nullable Region region;

    Symbol(int id, Derivation derivation, RangeSet bounds, boolean address) {
        this.id = id;
        this.derivation = derivation;
        this.bounds = bounds;
        this.address = address;
        this.value = Num.of(this);
        this.leaves = derivation.operands().isEmpty() ? List.of(this) : leavesOf(derivation.operands());
    }

    private static List<Symbol> leavesOf(List<Num> operands) {
        if (operands.size() == 1 && operands.get(0).terms() == 1) {
            return operands.get(0).symbol(0).leaves;
        }
        List<Symbol> all = new ArrayList<>();
        for (Num operand : operands) {
            for (int i = 0; i < operand.terms(); i++) {
                for (Symbol leaf : operand.symbol(i).leaves) {
                    if (!all.contains(leaf)) {
                        all.add(leaf);
                    }
                }
            }
        }
        return all.size() > MAX_LEAVES ? List.copyOf(all.subList(all.size() - MAX_LEAVES, all.size())) : all;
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

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return id;
    }
}
