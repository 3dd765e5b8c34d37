package dev.proviso.driver.progress;

/** Counts the pieces of one phase as threads finish them. */
public final class Meter {
    private final Progress progress;
    private final String phase;
    private final int total;
    private final long size;
    private final long start = System.nanoTime();
    private int done;
    private long sizeDone;

    /** {@code size} is that of all pieces together. */
    public Meter(Progress progress, String phase, int total, long size) {
        this.progress = progress;
        this.phase = phase;
        this.total = total;
        this.size = size;
        progress.show(new Standing(phase, 0, total, 0, 0));
    }

    /** A piece costs something whatever its size, so the count and the size weigh alike. */
    public synchronized void finished(long itsSize) {
        done = Math.min(total, done + 1);
        sizeDone += itsSize;
        double byCount = (double) done / total;
        double share = size == 0 ? byCount : (byCount + (double) sizeDone / size) / 2;
        progress.show(new Standing(phase, done, total, share, System.nanoTime() - start));
    }
}
