package dev.proviso.cli.console;

/** Hears how far a run is. Called from any thread. */
public interface Progress {
    Progress SILENT = new Progress() {};

    /** A phase of {@code total} pieces of work begins. */
    default void begin(String phase, int total) {}

    /** One piece is done. */
    default void advance() {}

    default void end() {}

    /** A bar where standard error is a terminal, else nothing. */
    static Progress on(Console console) {
        return console.showsProgress() ? new ProgressBar(console.err()) : SILENT;
    }
}
