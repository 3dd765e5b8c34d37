package dev.proviso.engine.infer;

import dev.proviso.engine.summary.IntSet;

/**
 * The inputs behind some data, by their numbers in one function.
 *
 * @param unchecked those of them that no test has looked at on the way
 */
record Lineage(IntSet from, IntSet unchecked) {
    private static final int LIMIT = 12;

    static final Lineage NONE = new Lineage(IntSet.EMPTY, IntSet.EMPTY);

    static Lineage of(int input) {
        IntSet only = IntSet.of(input);
        return new Lineage(only, only);
    }

    boolean isEmpty() {
        return from.isEmpty();
    }

    Lineage union(Lineage other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return with(from.union(other.from, LIMIT), unchecked.union(other.unchecked, LIMIT));
    }

    private Lineage with(IntSet all, IntSet untested) {
        return all.equals(from) && untested.equals(unchecked) ? this : new Lineage(all, untested);
    }

    Lineage checked() {
        return unchecked.isEmpty() ? this : new Lineage(from, IntSet.EMPTY);
    }

    Lineage checked(IntSet inputs) {
        return unchecked.isEmpty() ? this : with(from, unchecked.without(inputs));
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Lineage that && from.equals(that.from) && unchecked.equals(that.unchecked));
    }

    @Override
    public int hashCode() {
        return from.hashCode() * 31 + unchecked.hashCode();
    }
}
