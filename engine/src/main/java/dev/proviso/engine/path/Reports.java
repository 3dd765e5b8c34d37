package dev.proviso.engine.path;

import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.ir.Location;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects one entry function's faults, and keeps the shortest path to each. */
public final class Reports {
    private record Identity(String check, Location location, Location origin) {}

    private final Map<Identity, Explanation> shortest = new LinkedHashMap<>();

    void add(Path path, Fault fault) {
        Explanation explanation = new Explanation(fault, path.trail(), path.frame());
        shortest.merge(
                new Identity(fault.check, fault.location, fault.originLocation()),
                explanation,
                (first, second) -> second.length() < first.length() ? second : first);
    }

    public List<Finding> findings() {
        return Finding.distinct(
                shortest.values().stream().map(Explanation::finding).toList());
    }
}
