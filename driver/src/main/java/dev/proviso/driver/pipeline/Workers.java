package dev.proviso.driver.pipeline;

import dev.proviso.driver.input.InputException;
import dev.proviso.driver.progress.Meter;
import dev.proviso.driver.progress.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs work on threads whose stacks are deep enough for deeply nested code. Results never depend on their number. */
public record Workers(int threads, Progress progress) {
    private static final long STACK_BYTES = Long.getLong("proviso.stackMegabytes", 512) << 20;
    private static final long LEAST_STACK_BYTES = 8L << 20;

    public Workers {
        if (threads < 1) {
            throw new InputException("the number of threads must be at least 1, not " + threads);
        }
    }

    public static int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Applies {@code work} to every item, the largest first so that no thread is left with it at the end. */
    public <T, R> List<R> map(String phase, List<T> items, ToLongFunction<T> size, Function<T, R> work) {
        if (items.isEmpty()) {
            return List.of();
        }
        long[] sizes = items.stream().mapToLong(size).toArray();
        List<Integer> order = IntStream.range(0, items.size())
                .boxed()
                .sorted(Comparator.comparingLong(index -> -sizes[index]))
                .toList();
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Meter meter =
                new Meter(progress, phase, items.size(), Arrays.stream(sizes).sum());
        Runnable worker = () -> {
            for (int i = next.getAndIncrement();
                    i < order.size() && failure.get() == null;
                    i = next.getAndIncrement()) {
                if (progress.isCancelled()) {
                    throw new CancellationException("the analysis is no longer wanted");
                }
                results.set(order.get(i), work.apply(items.get(order.get(i))));
                meter.finished(sizes[order.get(i)]);
            }
        };
        try {
            runAll(Math.min(threads, items.size()), worker, failure);
        } finally {
            progress.end();
        }
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }

    public <T> void each(String phase, List<T> items, ToLongFunction<T> size, Consumer<T> work) {
        map(phase, items, size, item -> {
            work.accept(item);
            return item;
        });
    }

    /** Runs one piece of work on a deep stack. */
    public <R> R call(String phase, Supplier<R> work) {
        return map(phase, List.of(work), only -> 0, Supplier::get).get(0);
    }

    /** Starts work beside the phases, if there is a thread to spare, and gives what waits for its end. */
    Runnable meanwhile(Runnable work) {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        List<Thread> thread = List.of(start(work, "proviso-aside", STACK_BYTES, failure));
        if (threads == 1) {
            join(thread, failure);
        }
        return () -> join(thread, failure);
    }

    /** As {@link #meanwhile}, for work with a result. */
    <R> Supplier<R> aside(Supplier<R> work) {
        AtomicReference<@Nullable R> result = new AtomicReference<>();
        Runnable waiting = meanwhile(() -> result.set(work.get()));
        return () -> {
            waiting.run();
            return Objects.requireNonNull(result.get());
        };
    }

    /** Where address space is limited, a smaller stack serves all but the most deeply nested code. */
    private static Thread start(
            Runnable worker, String name, long stack, AtomicReference<@Nullable Throwable> failure) {
        Thread thread = new Thread(null, worker, name, stack);
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((failed, thrown) -> failure.compareAndSet(null, thrown));
        try {
            thread.start();
            return thread;
        } catch (OutOfMemoryError e) {
            if (stack <= LEAST_STACK_BYTES) {
                throw e;
            }
            return start(worker, name, stack / 4, failure);
        }
    }

    private static void runAll(int count, Runnable worker, AtomicReference<@Nullable Throwable> failure) {
        List<Thread> started = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            started.add(start(worker, "proviso-" + i, STACK_BYTES, failure));
        }
        join(started, failure);
    }

    private static void join(List<Thread> started, AtomicReference<@Nullable Throwable> failure) {
        try {
            for (Thread thread : started) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            failure.compareAndSet(null, new CancellationException("the analysis was interrupted"));
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }
}
