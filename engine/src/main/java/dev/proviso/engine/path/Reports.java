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
        return Finding.distinct(shortest.values().stream()
                .filter(explanation -> !isEcho(explanation.fault()))
                .map(Explanation::finding)
                .toList());
    }

    private boolean isEcho(Fault fault) {
        return fault.echoes.stream()
                .anyMatch(place -> shortest.values().stream()
                        .map(Explanation::fault)
                        .anyMatch(other -> !other.check.equals(fault.check)
                                && (other.echoes.isEmpty() || other.check.compareTo(fault.check) < 0)
                                && other.location.line() == place.line()
                                && other.location.file().equals(place.file())));
    }
}
