package dev.proviso.driver.progress;

/** Hears how far a run is. Called from any thread. */
public interface Progress {
    Progress SILENT = new Progress() {};

    /** A phase of {@code total} pieces of work begins. */
    default void begin(String phase, int total) {}

    /** One piece is done. */
    default void advance() {}

    default void end() {}
}
