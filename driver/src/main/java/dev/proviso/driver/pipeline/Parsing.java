package dev.proviso.driver.pipeline;

import dev.proviso.driver.cache.Claim;
import dev.proviso.driver.cache.Key;
import dev.proviso.driver.cache.UnitCache;
import dev.proviso.driver.input.Inputs;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Shard;
import dev.proviso.driver.sharing.Packed;
import dev.proviso.driver.sharing.Sharing;
import dev.proviso.frontend.source.CompileJob;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gets every file's unit, from the cache or the front end. Units wait as bytes until all are there, so that neither the
 * front end's memory nor the copies of what headers define are held beside the program.
 */
final class Parsing {
    private static final long POLL_NANOS = 50_000_000;
    /** How long to wait for the files that other shards have begun, which may hang. */
    private static final long PATIENCE_NANOS = 300_000_000_000L;

    private static final class Source {
        final int position;
        final CompileJob job;
        final long size;
        UnitCache.@Nullable Slot slot;

        @Nullable
        Packed packed;

        boolean parsed;

        Source(int position, CompileJob job) {
            this.position = position;
            this.job = job;
            this.size = job.file().toFile().length();
        }
    }

    private final Inputs inputs;
    private final Reading reading;
    private final Workers workers;
    private final List<Source> sources = new ArrayList<>();
    /** Waits until a unit is stored. */
    private Runnable storing = () -> {};

    Parsing(Inputs inputs, Reading reading, Workers workers) {
        this.inputs = inputs;
        this.reading = reading;
        this.workers = workers;
        inputs.jobs().forEach(job -> sources.add(new Source(sources.size(), job)));
        if (reading.isCached()) {
            each("Comparing", sources, source -> {
                source.slot = Objects.requireNonNull(reading.slot(source.job));
                source.slot.find();
            });
        }
    }

    /** The keys of all units; null if one is not in the cache. */
    @Nullable
    List<Key> keys() {
        storing.run();
        List<Key> keys = new ArrayList<>();
        for (Source source : sources) {
            Key key = source.slot == null ? null : source.slot.key();
            if (key == null) {
                return null;
            }
            keys.add(key);
        }
        return keys;
    }

    /** What is said of the inputs and the compilers, apart from any unit. */
    List<Gap> gaps() {
        return Stream.concat(inputs.gaps().stream(), reading.notices().stream()).toList();
    }

    /** How many files the front end has read. */
    int parsed() {
        return (int) sources.stream().filter(source -> source.parsed).count();
    }

    /** Puts a shard's files into the cache, and gives their number. */
    int store(Shard shard) {
        List<Source> share = share(shard);
        each("Parsing", share, source -> {
            fetch(source, false);
            source.packed = null;
        });
        return share.size();
    }

    Parsed all(Shard shard) {
        if (sources.size() == 1) {
            return Parsed.of(List.of(alone(sources.get(0))), gaps());
        }
        if (shard.count() > 1 && reading.isCached()) {
            each("Loading", sources, Parsing::load);
            together(shard);
        }
        Sharing sharing = new Sharing(sources.size(), reading.checkout());
        // What must be parsed comes first, so that the rest is loaded meanwhile.
        workers.each(
                sources.stream().allMatch(Parsing::isStored) ? "Loading" : "Parsing",
                sources,
                source -> isStored(source) ? 0 : source.size,
                source -> {
                    load(source);
                    if (source.packed == null) {
                        fetch(source, false);
                    }
                    sharing.add(source.position, Objects.requireNonNull(source.packed));
                });
        reading.finish();
        return Parsed.of(unpacked(sharing), gaps());
    }

    private static boolean isStored(Source source) {
        return source.slot != null && source.slot.key() != null;
    }

    private static void load(Source source) {
        if (source.packed == null && source.slot != null) {
            source.packed = source.slot.read();
        }
    }

    /** One unit shares nothing, so it is analysed as it is while it is being stored. */
    private ParsedFile alone(Source source) {
        load(source);
        if (source.packed != null) {
            return workers.call("Loading", () -> take(source).unpack(ParsedFile.class, reading.checkout()));
        }
        source.parsed = true;
        Reading.Fresh fresh = workers.call("Parsing", () -> reading.parse(source.job, source.slot));
        reading.finish();
        if (reading.isCached()) {
            storing = workers.meanwhile(() -> reading.pack(fresh));
        }
        return fresh.file();
    }

    /** Each shard takes its own files first, then those that no other has begun, and then waits for the rest. */
    private void together(Shard shard) {
        each("Parsing", missing(share(shard)), source -> fetch(source, true));
        each("Parsing", missing(sources), source -> fetch(source, true));
        long start = System.nanoTime();
        each("Waiting for other shards", missing(sources), source -> {
            for (fetch(source, true);
                    source.packed == null && System.nanoTime() - start < PATIENCE_NANOS;
                    fetch(source, true)) {
                LockSupport.parkNanos(POLL_NANOS);
            }
        });
    }

    /** Dealt out by size, so that shards get like shares. */
    private List<Source> share(Shard shard) {
        List<Source> bySize = sources.stream()
                .sorted(Comparator.comparingLong(source -> -source.size))
                .toList();
        return IntStream.range(0, bySize.size())
                .filter(shard::holds)
                .mapToObj(bySize::get)
                .toList();
    }

    private static List<Source> missing(List<Source> sources) {
        return sources.stream().filter(source -> source.packed == null).toList();
    }

    /** With {@code yielding}, it leaves a file that another process is parsing. */
    private void fetch(Source source, boolean yielding) {
        UnitCache.Slot slot = source.slot;
        try (Claim claim = slot != null && yielding ? slot.claim() : Claim.NONE) {
            if (claim == null) {
                return;
            }
            source.packed = slot != null && slot.find() ? slot.read() : null;
            if (source.packed == null) {
                source.parsed = true;
                source.packed = reading.pack(reading.parse(source.job, slot));
            }
        }
    }

    private List<ParsedFile> unpacked(Sharing sharing) {
        sharing.settle();
        return workers.map(
                "Gathering",
                sources,
                source -> source.size,
                source -> sharing.unpack(source.position, take(source), ParsedFile.class));
    }

    private static Packed take(Source source) {
        Packed packed = Objects.requireNonNull(source.packed);
        source.packed = null;
        return packed;
    }

    private void each(String phase, List<Source> some, Consumer<Source> work) {
        workers.each(phase, some, source -> source.size, work);
    }
}
