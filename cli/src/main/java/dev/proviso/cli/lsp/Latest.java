package dev.proviso.cli.lsp;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/** Does one job in the background whenever it is asked to. Of requests that pile up, only the last is served. */
final class Latest {
    private final AtomicLong requests = new AtomicLong();
    private final LongConsumer job;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> {
        Thread daemon = new Thread(null, work, "proviso-lsp", 64L << 20);
        daemon.setDaemon(true);
        return daemon;
    });

    /** {@code job} gets the request's number. */
    Latest(LongConsumer job) {
        this.job = job;
    }

    void request() {
        long number = requests.incrementAndGet();
        thread.execute(() -> {
            if (!isOutdated(number)) {
                job.accept(number);
            }
        });
    }

    boolean isOutdated(long number) {
        return number != requests.get();
    }

    /** Outdates whatever runs or waits. */
    void cancel() {
        requests.incrementAndGet();
    }
}
