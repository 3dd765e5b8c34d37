package dev.proviso.engine.path;

/**
 * A call that is followed only for precision, with all such calls below it. Its paths share a few steps. Once those are
 * spent, further calls act by their summaries, and some time later the paths that still wait are given up.
 */
public final class Detour {
    private static final int OVERRUN = 2;

    private final int room;
    private int spent;

    public Detour(int room) {
        this.room = room;
    }

    public void countStep() {
        spent++;
    }

    /** The steps that are left for further calls; negative once they are overrun. */
    public int left() {
        return room - spent;
    }

    public boolean isExhausted() {
        return spent > room * OVERRUN;
    }
}
