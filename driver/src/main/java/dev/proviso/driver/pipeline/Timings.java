package dev.proviso.driver.pipeline;

import dev.proviso.driver.report.SourceRoot;
import dev.proviso.engine.ir.Location;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where a run's time went. It differs from run to run, so it stays out of reports. */
public final class Timings {
    /** The cost of one entry function. */
    public record Entry(String function, Location location, long steps, long nanos) {}

    private static final int SLOWEST = 20;

    private final Map<String, Long> nanosByPhase = new LinkedHashMap<>();
    private List<Entry> slowest = List.of();
    private int filesParsed;
    private int functionsInferred;
    private int functionsExplored;
    private long last = System.nanoTime();

    /** Books the time since the last phase ended. */
    public void finished(String phase) {
        long now = System.nanoTime();
        nanosByPhase.merge(phase, now - last, Long::sum);
        last = now;
    }

    void parsed(int files) {
        filesParsed = files;
    }

    /** Those that were not in the cache. */
    public int filesParsed() {
        return filesParsed;
    }

    void inferred(int functions) {
        functionsInferred = functions;
        finished("infer");
    }

    /** Those whose summaries were not in the cache. */
    public int functionsInferred() {
        return functionsInferred;
    }

    /** Those whose results were not in the cache. */
    public int functionsExplored() {
        return functionsExplored;
    }

    void entries(List<Explored> explored, SourceRoot root) {
        List<Explored> fresh = explored.stream().filter(one -> one.nanos() > 0).toList();
        functionsExplored = fresh.size();
        slowest = fresh.stream()
                .sorted(Comparator.comparingLong(Explored::nanos).reversed())
                .limit(SLOWEST)
                .map(one -> new Entry(
                        one.result().function().declaration().displayName(),
                        root.name(one.result().function().location()),
                        one.result().steps(),
                        one.nanos()))
                .toList();
    }

    public Map<String, Long> nanosByPhase() {
        return nanosByPhase;
    }

    public List<Entry> slowest() {
        return slowest;
    }
}
