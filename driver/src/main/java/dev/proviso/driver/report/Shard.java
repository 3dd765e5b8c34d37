package dev.proviso.driver.report;

/** Part {@code index} of {@code count}, from 1. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    /** Whether the entry function at this position, from 0, belongs to the shard. */
    public boolean holds(int position) {
        return position % count == index - 1;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
