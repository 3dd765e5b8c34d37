package dev.proviso.engine.infer;

import java.util.List;
import java.util.function.Supplier;

/** Runs independent pieces of work, perhaps at once. */
public interface Scheduler {
    Scheduler SERIAL = new Scheduler() {
        @Override
        public <T, R> List<R> map(List<T> items, java.util.function.Function<T, R> work) {
            return items.stream().map(work).toList();
        }
    };

    /** Starts a piece of work beside the caller's, and gives what waits for its result. */
    default <R> Supplier<R> start(Supplier<R> work) {
        R result = work.get();
        return () -> result;
    }

    /** The results come in the order of the items. */
    <T, R> List<R> map(List<T> items, java.util.function.Function<T, R> work);
}
