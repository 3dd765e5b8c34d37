package dev.proviso.driver.triage;

import dev.proviso.driver.report.Suppression;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.engine.ir.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the places that each comment accepts. A comment speaks of its own line; where that has no such place, of the next. */
final class CommentMatch {
    private final Map<String, List<Occurrence>> byFile = new HashMap<>();

    CommentMatch(List<Candidate> candidates) {
        for (Candidate candidate : candidates) {
            for (Occurrence place : candidate.all()) {
                Stream.of(place.location().file(), place.fault().file())
                        .distinct()
                        .forEach(file -> byFile.computeIfAbsent(file, unused -> new ArrayList<>())
                                .add(place));
            }
        }
    }

    /** Marks what the comment accepts, and tells whether there was any. */
    boolean apply(Suppression suppression) {
        if (suppression.isAttribute()) {
            return acceptWithin(suppression);
        }
        Predicate<Occurrence> named = place -> place.finding.check().equals(suppression.check());
        Predicate<Occurrence> fault = named.and(place -> !place.exit);
        // A doubtful finding on the comment's own line must not draw it away from a sure one on the next.
        boolean hit = accept(suppression, fault.and(place -> place.finding.confidence() != Confidence.LOW));
        hit |= accept(suppression, fault);
        return hit || accept(suppression, named.and(place -> place.exit));
    }

    /** As in Clang, a leak is accepted where it is acquired or where it is lost. */
    private boolean acceptWithin(Suppression attribute) {
        Location range = attribute.comment();
        Location start = new Location(range.file(), range.line(), range.column(), 0, 0);
        Location end = new Location(range.file(), range.endLine(), range.endColumn(), 0, 0);
        List<Occurrence> hit = byFile.getOrDefault(range.file(), List.of()).stream()
                .filter(place -> start.compareTo(place.location()) <= 0
                        && place.location().compareTo(end) < 0)
                .toList();
        return mark(hit, attribute);
    }

    private static boolean mark(List<Occurrence> hit, Suppression suppression) {
        hit.stream().filter(place -> place.suppression == null).forEach(place -> place.suppression = suppression);
        return !hit.isEmpty();
    }

    private boolean accept(Suppression suppression, Predicate<Occurrence> wanted) {
        Location comment = suppression.comment();
        List<Occurrence> candidates = byFile.getOrDefault(comment.file(), List.of()).stream()
                .filter(wanted)
                .toList();
        List<Occurrence> hit = on(candidates, comment.file(), comment.line(), comment.endLine());
        if (hit.isEmpty()) {
            hit = on(candidates, comment.file(), suppression.lastLine() + 1, suppression.lastLine() + 1);
        }
        return mark(hit, suppression);
    }

    private static List<Occurrence> on(List<Occurrence> places, String file, int first, int last) {
        Predicate<Location> covered =
                at -> at.file().equals(file) && at.line() <= last && first <= Math.max(at.line(), at.endLine());
        return places.stream()
                .filter(place -> covered.test(place.location()) || covered.test(place.fault()))
                .toList();
    }
}
