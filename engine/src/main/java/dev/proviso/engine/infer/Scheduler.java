package dev.proviso.engine.infer;

import java.util.List;

/** Runs independent pieces of work, perhaps at once. */
public interface Scheduler {
    Scheduler SERIAL = new Scheduler() {
        @Override
        public <T, R> List<R> map(List<T> items, java.util.function.Function<T, R> work) {
            return items.stream().map(work).toList();
        }
    };

    /** The results come in the order of the items. */
    <T, R> List<R> map(List<T> items, java.util.function.Function<T, R> work);
}
