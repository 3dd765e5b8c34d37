package dev.proviso.driver.premise;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** A value for each running thread. Every phase starts threads of its own, which take over the values of ended ones. */
final class PerThread<T> {
    private final Supplier<T> fresh;
    private final Map<Thread, T> owners = new HashMap<>();

    @SuppressWarnings("ThreadLocalUsage") // It lives as long as one run.
    private final ThreadLocal<T> own = ThreadLocal.withInitial(this::take);

    PerThread(Supplier<T> fresh) {
        this.fresh = fresh;
    }

    T get() {
        return own.get();
    }

    private synchronized T take() {
        T value = owners.keySet().stream()
                .filter(thread -> !thread.isAlive())
                .findAny()
                .map(owners::remove)
                .orElseGet(fresh);
        owners.put(Thread.currentThread(), value);
        return value;
    }
}
