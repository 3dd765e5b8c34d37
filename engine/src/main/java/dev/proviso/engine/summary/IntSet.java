package dev.proviso.engine.summary;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** An immutable set of small numbers. A union that would pass its limit stops growing, or becomes {@link #ALL}. */
public final class IntSet {
    public static final IntSet EMPTY = new IntSet(new int[0]);
    public static final IntSet ALL = new IntSet(new int[] {-1});

    private final int[] members;

    private IntSet(int[] members) {
        this.members = members;
    }

    public static IntSet of(int member) {
        return new IntSet(new int[] {member});
    }

    /** {@link #ALL} if there are more than {@code limit}. */
    public static IntSet of(BitSet members, int limit) {
        return members.isEmpty()
                ? EMPTY
                : members.cardinality() > limit
                        ? ALL
                        : new IntSet(members.stream().toArray());
    }

    public boolean isEmpty() {
        return members.length == 0;
    }

    public boolean isAll() {
        return members.length == 1 && members[0] < 0;
    }

    public boolean contains(int member) {
        return isAll() || Arrays.binarySearch(members, member) >= 0;
    }

    public IntStream stream() {
        return Arrays.stream(members);
    }

    public void addTo(BitSet set) {
        for (int member : members) {
            set.set(member);
        }
    }

    /** All of this set, and as much of the other as the limit leaves room for. */
    public IntSet union(IntSet other, int limit) {
        if (isEmpty() || other.isEmpty() || other.members == members) {
            return isEmpty() ? other : this;
        }
        int[] all = Arrays.copyOf(members, members.length + other.members.length);
        int count = members.length;
        for (int member : other.members) {
            if (count < limit && !contains(member)) {
                all[count++] = member;
            }
        }
        if (count == members.length) {
            return this;
        }
        Arrays.sort(all, 0, count);
        return new IntSet(Arrays.copyOf(all, count));
    }

    public IntSet without(IntSet other) {
        int[] kept = new int[members.length];
        int count = 0;
        for (int member : members) {
            if (!other.contains(member)) {
                kept[count++] = member;
            }
        }
        return count == members.length ? this : new IntSet(Arrays.copyOf(kept, count));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof IntSet that && Arrays.equals(members, that.members);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(members);
    }
}
