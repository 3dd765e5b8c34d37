package dev.proviso.driver.triage;

import dev.proviso.driver.report.Analysis;
import dev.proviso.driver.report.Baseline;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Result;
import dev.proviso.driver.report.Suppression;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.engine.finding.Finding;
import dev.proviso.rules.model.Check;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns an analysis into a report, leaving out what a comment or the baseline accepts, and what is too doubtful. */
public final class Triage {
    /** The least confidence that is reported, unless the user asks for another. */
    public static final Confidence DEFAULT_CONFIDENCE = Confidence.MEDIUM;

    private Triage() {}

    public static Report of(Analysis analysis, @Nullable Baseline baseline) {
        return of(analysis, baseline, DEFAULT_CONFIDENCE);
    }

    /** {@code least} decides what is shown, and has no bearing on fingerprints, baselines or comments. */
    public static Report of(Analysis analysis, @Nullable Baseline baseline, Confidence least) {
        List<Cause> causes = analysis.findings().stream().map(Cause::of).toList();
        // Suppressed findings are numbered too, so that adding a comment changes no other fingerprint.
        Fingerprints fingerprints = new Fingerprints(analysis.excerpts());
        List<Occurrence> numbered = fingerprints.number(causes);
        List<Gap> gaps = suppress(analysis, causes);
        if (baseline != null) {
            new BaselineMatch(baseline, fingerprints, analysis.excerpts()).apply(causes, numbered);
        }

        List<Result> results = new ArrayList<>();
        List<Report.Suppressed> suppressed = new ArrayList<>();
        List<Confidence> heldBack = new ArrayList<>();
        int known = 0;
        for (Cause cause : causes) {
            Finding finding = cause.finding();
            Check check = Objects.requireNonNull(analysis.checks().get(finding.check()), finding.check());
            List<Occurrence> open = cause.open();
            boolean accepted = open.stream().allMatch(place -> place.known);
            if (!finding.confidence().isAtLeast(least)) {
                if (!accepted) {
                    heldBack.add(finding.confidence());
                }
            } else if (open.isEmpty()) {
                Suppression comment = Objects.requireNonNull(cause.suppression());
                suppressed.add(new Report.Suppressed(cause.result(cause.all(), check), comment));
            } else if (accepted) {
                known++;
            } else {
                results.add(cause.result(open, check));
            }
        }
        results.sort(Comparator.comparing(result -> result.finding().location()));
        return new Report(analysis, results, gaps, suppressed, known, heldBack, baseline);
    }

    /** Applies the comments, and gives the gaps of the analysis with the comments that suppress nothing. */
    private static List<Gap> suppress(Analysis analysis, List<Cause> causes) {
        SortedSet<Gap> gaps = new TreeSet<>(analysis.gaps());
        CommentMatch comments = new CommentMatch(causes);
        for (Suppression suppression : analysis.suppressions()) {
            // A shard can't know: the finding may be another's.
            if (!comments.apply(suppression)
                    && analysis.shard().count() == 1
                    && !suppression.advice().isEmpty()) {
                gaps.add(new Gap(Gap.Kind.SUPPRESSION, suppression.comment(), "", suppression.advice()));
            }
        }
        return List.copyOf(gaps);
    }
}
