package dev.proviso.cli.console;

import dev.proviso.driver.progress.Progress;
import dev.proviso.driver.progress.Standing;
import java.io.PrintWriter;

/** One line of a terminal, redrawn at most ten times a second and wiped when its phase ends. */
final class ProgressBar implements Progress {
    private static final int CELLS = 24;
    private static final long PAUSE_NANOS = 100_000_000;
    private static final String WIPE = "\r\u001b[K";

    private final PrintWriter terminal;
    private long drawn;

    ProgressBar(PrintWriter terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void show(Standing standing) {
        long now = System.nanoTime();
        if (standing.done() == 0 || standing.done() == standing.total() || now - drawn >= PAUSE_NANOS) {
            drawn = now;
            int full = (int) (CELLS * standing.share());
            String bar = " [" + "#".repeat(full) + ".".repeat(CELLS - full) + "] ";
            terminal.print(WIPE + standing.phase() + bar + standing.describe());
            terminal.flush();
        }
    }

    @Override
    public synchronized void end() {
        terminal.print(WIPE);
        terminal.flush();
    }
}
