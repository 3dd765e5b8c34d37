package dev.proviso.engine.path;

import dev.proviso.engine.confirm.Confirmation;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.value.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Collects one exploration's faults. Of the paths to each, it reports the surest and shortest that the solver confirms. */
public final class Reports {
    private static final int MAX_PATHS = 3;
    private static final int MAX_REFUTATIONS = 200;
    /** Faults of low confidence can be many, and only so many of their paths go to the solver. */
    private static final int MAX_DOUBTFUL = 6;

    private static final Comparator<Explanation> PREFERENCE = Comparator.<Explanation, Confidence>comparing(
                    each -> each.fault().confidence)
            .thenComparingInt(Explanation::length);

    private record Identity(String check, Location location, Location origin, Location end) {}

    private final Map<Identity, List<Explanation>> paths = new LinkedHashMap<>();
    private final BiConsumer<Path, Fault> weigher;
    private final boolean seeded;
    private final Set<Origin> seeds = new HashSet<>();
    private final Confirmation confirmation = new Confirmation();
    private int refutations;

    /** A {@code seeded} exploration starts with inferred untrusted data, and reports only what that causes. */
    public Reports(BiConsumer<Path, Fault> weigher, boolean seeded) {
        this.weigher = weigher;
        this.seeded = seeded;
    }

    public boolean isSeeded() {
        return seeded;
    }

    public void seed(Origin source) {
        seeds.add(source);
    }

    void add(Path path, Fault fault) {
        if (seeded && !seeds.contains(fault.origin)) {
            return;
        }
        Location end = fault.epilogue == null ? fault.location : fault.epilogue.location();
        List<Explanation> known = paths.computeIfAbsent(
                new Identity(fault.check, fault.location, fault.originLocation(), end), key -> new ArrayList<>());
        Explanation explanation = new Explanation(fault, path);
        // Paths that no run takes must not use up the places of those that one does.
        while (known.size() == MAX_PATHS
                && refutations < MAX_REFUTATIONS
                && known.get(0).isRefuted(confirmation)) {
            known.remove(0);
            refutations++;
        }
        if (known.size() == MAX_PATHS && PREFERENCE.compare(known.get(MAX_PATHS - 1), explanation) <= 0) {
            return;
        }
        weigher.accept(path, fault);
        known.add(explanation);
        known.sort(PREFERENCE);
        if (known.size() > MAX_PATHS) {
            known.remove(MAX_PATHS);
        }
    }

    public List<Finding> findings() {
        Map<Fault, Finding> confirmed = new LinkedHashMap<>();
        int doubtful = 0;
        for (List<Explanation> candidates : paths.values()) {
            Map.Entry<Fault, Finding> best = null;
            for (Explanation candidate : candidates) {
                if (best != null && best.getValue().confidence().isAtLeast(candidate.fault().confidence)) {
                    break;
                }
                boolean spared = candidate.fault().confidence == Confidence.LOW && ++doubtful > MAX_DOUBTFUL;
                Finding finding = spared ? candidate.unconfirmed() : candidate.confirmed(confirmation);
                if (finding != null
                        && (best == null || !best.getValue().confidence().isAtLeast(finding.confidence()))) {
                    best = Map.entry(candidate.fault(), finding);
                }
            }
            if (best != null) {
                confirmed.put(best.getKey(), best.getValue());
            }
        }
        return Finding.distinct(confirmed.entrySet().stream()
                .filter(entry -> !isEcho(entry.getKey(), confirmed.keySet()))
                .map(Map.Entry::getValue)
                .toList());
    }

    private static boolean isEcho(Fault fault, Set<Fault> all) {
        return fault.echoes.stream()
                .anyMatch(place -> all.stream()
                        .anyMatch(other -> !other.check.equals(fault.check)
                                && other.confidence.isAtLeast(fault.confidence.lesser(Confidence.MEDIUM))
                                && (other.echoes.isEmpty() || other.check.compareTo(fault.check) < 0)
                                && other.location.line() == place.line()
                                && other.location.file().equals(place.file())));
    }
}
