package dev.proviso.driver.progress;

/** Hears how far a run is. Called from any thread. */
public interface Progress {
    Progress SILENT = new Progress() {};

    /** A phase begins, or one more of its pieces is done. */
    default void show(Standing standing) {}

    default void end() {}

    /** Whether nobody waits for the run any more. It then stops with a {@code CancellationException}. */
    default boolean isCancelled() {
        return false;
    }
}
