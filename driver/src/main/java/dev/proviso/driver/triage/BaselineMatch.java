package dev.proviso.driver.triage;

import dev.proviso.driver.report.Baseline;
import dev.proviso.driver.report.Baseline.Entry;
import dev.proviso.driver.report.Excerpts;
import dev.proviso.engine.finding.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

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

    /** {@code places} are the faults of {@code candidates}, in the order in which they were numbered. */
    void apply(List<Candidate> candidates, List<Occurrence> places) {
        BiPredicate<Occurrence, Entry> asSure =
                (place, entry) -> entry.confidence() == null || entry.confidence() == place.finding.confidence();
        match(
                places,
                this::kin,
                asSure.and((place, entry) -> entry.fingerprint().equals(place.fingerprint)));
        match(places, this::kin, asSure);
        match(places, this::kin, (place, entry) -> true);
        match(places, place -> byFile.getOrDefault(place.fault().file(), List.of()), this::isSameFault);
        for (Candidate candidate : candidates) {
            Entry entry = matches.get(candidate.main());
            if (entry != null) {
                matchExits(candidate.exits(), entry.exits());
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

    /** An earlier report may have it still in a library's header, or with another of the origins that reach its place. */
    private boolean isSameFault(Occurrence place, Entry entry) {
        Finding finding = place.finding;
        if (!place.fault().equals(place.location())) {
            return fingerprints
                    .stem(finding, place.fault(), entry.function())
                    .equals(Fingerprints.stem(entry.fingerprint()));
        }
        if (finding.cause().isEmpty()
                || !entry.check().equals(finding.check())
                || !entry.function().equals(finding.function())) {
            return false;
        }
        // A report quotes no code for a range of several lines.
        return entry.code().isEmpty()
                ? place.location().endLine() > place.location().line()
                : Fingerprints.code(entry.code()).equals(Fingerprints.code(excerpts.line(place.location())));
    }

    private static void matchExits(List<Occurrence> exits, List<String> old) {
        if (old.isEmpty()) {
            exits.forEach(exit -> exit.known = true);
            return;
        }
        List<String> left = new ArrayList<>(old);
        exits.forEach(exit -> exit.known = left.remove(exit.fingerprint));
        left.replaceAll(Fingerprints::stem);
        exits.forEach(exit -> exit.known = exit.known || left.remove(Fingerprints.stem(exit.fingerprint)));
    }
}
