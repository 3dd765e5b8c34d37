package dev.proviso.cli.console;

import dev.proviso.driver.progress.Progress;
import java.io.PrintWriter;

/** One line of a terminal, redrawn at most ten times a second and wiped when its phase ends. */
final class ProgressBar implements Progress {
    private static final int CELLS = 24;
    private static final long PAUSE_NANOS = 100_000_000;
    private static final String WIPE = "\r\u001b[K";

    private final PrintWriter terminal;
    private String phase = "";
    private int total;
    private int done;
    private long drawn;

    ProgressBar(PrintWriter terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void begin(String phase, int total) {
        this.phase = phase;
        this.total = total;
        done = 0;
        draw();
    }

    @Override
    public synchronized void advance() {
        done++;
        if (done == total || System.nanoTime() - drawn >= PAUSE_NANOS) {
            draw();
        }
    }

    @Override
    public synchronized void end() {
        terminal.print(WIPE);
        terminal.flush();
    }

    private void draw() {
        drawn = System.nanoTime();
        int full = (int) ((long) CELLS * done / Math.max(1, total));
        terminal.print(WIPE + phase + " [" + "#".repeat(full) + ".".repeat(CELLS - full) + "] " + done + "/" + total);
        terminal.flush();
    }
}
