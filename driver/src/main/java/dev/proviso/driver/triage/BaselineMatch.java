package dev.proviso.driver.triage;

import dev.proviso.driver.report.Baseline;
import dev.proviso.driver.report.Baseline.Entry;
import dev.proviso.driver.report.Excerpts;
import dev.proviso.driver.triage.Occurrence.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Marks the places that a baseline knows. Each entry accepts one place, the closest matches first, so one more place of
 * the same look is always new.
 */
final class BaselineMatch {
    private final Fingerprints fingerprints;
    private final Excerpts excerpts;
    private final Map<String, List<Entry>> byStem = new HashMap<>();
    private final Map<String, List<Entry>> byFile = new HashMap<>();
    private final Set<Entry> taken = new HashSet<>();
    private final Map<Occurrence, Entry> matches = new HashMap<>();

    BaselineMatch(Baseline baseline, Fingerprints fingerprints, Excerpts excerpts) {
        this.fingerprints = fingerprints;
        this.excerpts = excerpts;
        for (Entry entry : baseline.entries()) {
            byStem.computeIfAbsent(Fingerprints.stem(entry.fingerprint()), unused -> new ArrayList<>())
                    .add(entry);
            byFile.computeIfAbsent(entry.file(), unused -> new ArrayList<>()).add(entry);
        }
    }

    /** {@code places} are the faults of {@code causes}, in the order in which they were numbered. */
    void apply(List<Cause> causes, List<Occurrence> places) {
        BiPredicate<Occurrence, Entry> asSure =
                (place, entry) -> entry.confidence() == null || entry.confidence() == place.finding.confidence();
        match(
                places,
                this::kin,
                asSure.and((place, entry) -> entry.fingerprint().equals(place.fingerprint)));
        match(places, this::kin, asSure);
        match(places, this::kin, (place, entry) -> true);
        match(places, place -> byFile.getOrDefault(place.fault().file(), List.of()), this::isRegrouped);
        for (Cause cause : causes) {
            Entry entry = matches.get(cause.main());
            if (entry != null) {
                matchExits(cause.exits(), entry.exits());
            }
        }
    }

    private List<Entry> kin(Occurrence place) {
        return byStem.getOrDefault(Fingerprints.stem(place.fingerprint), List.of());
    }

    private void match(
            List<Occurrence> places,
            java.util.function.Function<Occurrence, List<Entry>> candidates,
            BiPredicate<Occurrence, Entry> fits) {
        for (Occurrence place : places) {
            for (Entry entry : place.known ? List.<Entry>of() : candidates.apply(place)) {
                if (!taken.contains(entry) && fits.test(place, entry)) {
                    taken.add(entry);
                    matches.put(place, entry);
                    place.known = true;
                    break;
                }
            }
        }
    }

    /** A place that is or was listed under another finding, or was moved, bears that one's function and perhaps check. */
    private boolean isRegrouped(Occurrence place, Entry entry) {
        boolean grouped = place.role == Role.OTHER || entry.other();
        if (!grouped && place.fault().equals(place.location())) {
            return false;
        }
        String stem = fingerprints.stem(place.finding, place.fault(), entry.check(), entry.function());
        return stem.equals(Fingerprints.stem(entry.fingerprint()))
                || (grouped
                        && !entry.code().isBlank()
                        && Fingerprints.code(entry.code()).equals(Fingerprints.code(excerpts.line(place.fault()))));
    }

    private static void matchExits(List<Occurrence> exits, @Nullable List<String> old) {
        if (old == null || old.isEmpty()) {
            exits.forEach(exit -> exit.known = true);
            return;
        }
        List<String> left = new ArrayList<>(old);
        exits.forEach(exit -> exit.known = left.remove(exit.fingerprint));
        left.replaceAll(Fingerprints::stem);
        exits.forEach(exit -> exit.known = exit.known || left.remove(Fingerprints.stem(exit.fingerprint)));
    }
}
