package dev.proviso.driver.triage;

import dev.proviso.driver.report.Digest;
import dev.proviso.driver.report.Excerpts;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.ir.Location;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Names findings by what their lines say and not by where they stand. A fingerprint is a digest of the check, the file,
 * the function and the code at the fault and at its origin, then a colon and a number that tells equal ones apart.
 */
final class Fingerprints {
    private final Excerpts excerpts;
    private final Map<String, Integer> seen = new HashMap<>();

    Fingerprints(Excerpts excerpts) {
        this.excerpts = excerpts;
    }

    /**
     * Gives every place its fingerprint, and returns the faults in the order of their numbers. The surer come first, so
     * that no finding which is held back changes the number of one that is shown.
     */
    List<Occurrence> number(List<Candidate> candidates) {
        List<Occurrence> faults = candidates.stream()
                .map(Candidate::main)
                .sorted(Comparator.<Occurrence, Confidence>comparing(place -> place.finding.confidence())
                        .thenComparing(Occurrence::location))
                .toList();
        for (Occurrence place : faults) {
            String stem = stem(place.finding, place.location(), place.finding.function());
            place.fingerprint = stem + ":" + seen.merge(stem, 1, Integer::sum);
        }
        candidates.forEach(candidate -> candidate.exits().forEach(exit -> exit.fingerprint = ofExit(exit.location())));
        return faults;
    }

    /** The digest that the finding would have at this place of this function. */
    String stem(Finding finding, Location at, String function) {
        Location origin = finding.origin().equals(finding.location()) ? at : finding.origin();
        return Digest.of(List.of(
                finding.check(),
                at.file(),
                function,
                code(excerpts.line(at)),
                origin.file(),
                code(excerpts.line(origin))));
    }

    /** Exits often read alike, so the line above tells them apart in place of a number. */
    private String ofExit(Location at) {
        Location above = new Location(at.file(), at.line() - 1, 0, 0, 0);
        return Digest.of(List.of(code(excerpts.line(at)))).substring(0, 16) + ":"
                + Digest.of(List.of(code(excerpts.line(above)))).substring(0, 8);
    }

    /** What comes before the colon. */
    static String stem(String fingerprint) {
        return fingerprint.substring(0, Math.max(0, fingerprint.indexOf(':')));
    }

    /** The line without its comments and spacing. */
    static String code(String line) {
        StringBuilder code = new StringBuilder();
        char quote = 0;
        int i = 0;
        while (i < line.length()) {
            char c = line.charAt(i);
            if (quote == 0 && line.startsWith("//", i)) {
                break;
            }
            if (quote == 0 && line.startsWith("/*", i)) {
                int end = line.indexOf("*/", i + 2);
                i = end < 0 ? line.length() : end + 2;
                continue;
            }
            int next = Math.min(line.length(), quote != 0 && c == '\\' ? i + 2 : i + 1);
            if (quote != 0 || !Character.isWhitespace(c)) {
                code.append(line, i, next);
            }
            if (c == quote) {
                quote = 0;
            } else if (quote == 0 && (c == '"' || c == '\'')) {
                quote = c;
            }
            i = next;
        }
        return code.toString();
    }
}
