package dev.proviso.driver.triage;

import dev.proviso.driver.report.Analysis;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Result;
import dev.proviso.driver.report.Suppression;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.ir.Location;
import dev.proviso.rules.model.Check;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns an analysis into a report, leaving out the findings that a comment or the baseline accepts. */
public final class Triage {
    private Triage() {}

    private record Site(String file, String check) {}

    public static Report of(Analysis analysis, @Nullable Set<String> baseline) {
        SortedSet<Gap> gaps = new TreeSet<>(analysis.gaps());
        Set<Finding> suppressed = suppressed(analysis, gaps);
        Fingerprints fingerprints = new Fingerprints(analysis.excerpts());
        List<Result> results = new ArrayList<>();
        int known = 0;
        for (Finding finding : analysis.findings()) {
            // Suppressed findings are numbered too, so that adding a comment changes no other fingerprint.
            String fingerprint = fingerprints.next(finding);
            if (suppressed.contains(finding)) {
                continue;
            }
            if (baseline != null && baseline.contains(fingerprint)) {
                known++;
            } else {
                Check check = Objects.requireNonNull(analysis.checks().get(finding.check()), finding.check());
                results.add(new Result(finding, check, fingerprint));
            }
        }
        SortedSet<String> relevant = baseline == null
                ? null
                : baseline.stream().filter(fingerprints::hasKin).collect(Collectors.toCollection(TreeSet::new));
        return new Report(analysis, results, List.copyOf(gaps), suppressed.size(), known, relevant);
    }

    /** A comment speaks of its own line; where that has no such finding, of the next. */
    private static Set<Finding> suppressed(Analysis analysis, Set<Gap> gaps) {
        Set<Finding> suppressed = new HashSet<>();
        Map<Site, List<Finding>> bySite = new HashMap<>();
        for (Finding finding : analysis.findings()) {
            Site site = new Site(finding.location().file(), finding.check());
            bySite.computeIfAbsent(site, unused -> new ArrayList<>()).add(finding);
        }
        for (Suppression suppression : analysis.suppressions()) {
            Location comment = suppression.comment();
            List<Finding> candidates = bySite.getOrDefault(new Site(comment.file(), suppression.check()), List.of());
            List<Finding> hit = covering(candidates, comment.line(), comment.endLine());
            if (hit.isEmpty()) {
                hit = covering(candidates, comment.endLine() + 1, comment.endLine() + 1);
            }
            suppressed.addAll(hit);
            // A shard can't know: the finding may be another's.
            if (hit.isEmpty() && analysis.shard().count() == 1) {
                String message = IgnoreComments.WORD + " for '" + suppression.check()
                        + "' no longer suppresses anything; remove it";
                gaps.add(new Gap(Gap.Kind.SUPPRESSION, comment, "", message));
            }
        }
        return suppressed;
    }

    private static List<Finding> covering(List<Finding> findings, int first, int last) {
        return findings.stream()
                .filter(finding -> finding.location().line() <= last
                        && first
                                <= Math.max(
                                        finding.location().line(),
                                        finding.location().endLine()))
                .toList();
    }
}
