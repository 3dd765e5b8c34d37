package dev.proviso.driver.triage;

import dev.proviso.driver.report.Analysis;
import dev.proviso.driver.report.Baseline;
import dev.proviso.driver.report.Extent;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Result;
import dev.proviso.driver.report.Suppression;
import dev.proviso.engine.finding.Causes;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.engine.finding.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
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
        List<Candidate> candidates =
                analysis.findings().stream().map(Candidate::of).toList();
        // Suppressed findings are numbered too, so that adding a comment changes no other fingerprint.
        Fingerprints fingerprints = new Fingerprints(analysis.excerpts());
        List<Occurrence> numbered = fingerprints.number(candidates);
        List<Gap> gaps = suppress(analysis, candidates);
        if (baseline != null) {
            new BaselineMatch(baseline, fingerprints, analysis.excerpts()).apply(candidates, numbered);
        }

        List<Result> shown = new ArrayList<>();
        List<Result> known = new ArrayList<>();
        List<Result> heldBack = new ArrayList<>();
        List<Report.Suppressed> suppressed = new ArrayList<>();
        for (Candidate candidate : candidates) {
            Finding finding = candidate.finding();
            Result result =
                    candidate.result(Objects.requireNonNull(analysis.checks().get(finding.check()), finding.check()));
            Suppression comment = candidate.suppression();
            if (!finding.confidence().isAtLeast(least)) {
                if (comment == null && !candidate.isKnown()) {
                    heldBack.add(result);
                }
            } else if (comment != null) {
                suppressed.add(new Report.Suppressed(result, comment));
            } else {
                (candidate.isKnown() ? known : shown).add(result);
            }
        }
        List<Confidence> doubtful = grouped(heldBack).stream()
                .map(result -> result.finding().confidence())
                .toList();
        return new Report(
                analysis, grouped(shown), gaps, suppressed, grouped(known).size(), doubtful, baseline);
    }

    /** One result for each cause. This comes last, so that how findings are grouped never bears on what is accepted. */
    private static List<Result> grouped(List<Result> results) {
        // Only findings without a cause share a check and a place, and those stay alone.
        Map<List<Object>, Result> byPlace = new HashMap<>();
        Map<List<Object>, Result> byOrigin = new HashMap<>();
        for (Result result : results) {
            Finding finding = result.finding();
            byPlace.put(List.of(finding.check(), finding.location(), finding.message()), result);
            // A sink's further sources are listed by the first steps of their paths.
            finding.steps().stream()
                    .limit(1)
                    .forEach(source -> byPlace.put(List.of(finding.check(), finding.location(), source), result));
            byOrigin.put(List.of(finding.check(), finding.location(), finding.origin()), result);
        }
        List<Result> groups = new ArrayList<>();
        for (Finding finding :
                Causes.group(results.stream().map(Result::finding).toList())) {
            Result first = Objects.requireNonNull(
                    byOrigin.get(List.of(finding.check(), finding.location(), finding.origin())));
            List<Result> members = finding.others().stream()
                    .flatMap(other -> Stream.ofNullable(byPlace.getOrDefault(
                            List.of(finding.check(), finding.location(), other),
                            byPlace.get(List.of(finding.check(), other.location(), other.message())))))
                    .toList();
            groups.add(new Result(finding, first.check(), first.fingerprint(), first.exits(), members));
        }
        return groups;
    }

    /** Applies the comments, and gives the gaps of the analysis with the comments that suppress nothing. */
    private static List<Gap> suppress(Analysis analysis, List<Candidate> candidates) {
        SortedSet<Gap> gaps = new TreeSet<>(analysis.gaps());
        CommentMatch comments = new CommentMatch(candidates);
        for (Suppression suppression : analysis.suppressions()) {
            // A shard or a run on a part can't know: the finding may need the rest.
            boolean knows = analysis.shard().count() == 1 && suppression.extent() != Extent.PART;
            if (!comments.apply(suppression) && knows && !suppression.isAttribute()) {
                gaps.add(new Gap(Gap.Kind.SUPPRESSION, suppression.comment(), "", advice(suppression, analysis)));
            }
        }
        return List.copyOf(gaps);
    }

    /** The finding may also be missing because code was not read, or because a search in the comment's file was cut short. */
    private static String advice(Suppression idle, Analysis analysis) {
        boolean lost = analysis.gaps().stream().anyMatch(gap -> switch (gap.kind()) {
            case INTERNAL, UNREADABLE, LIMIT, MISSING_HEADER, SYNTAX -> true;
            default ->
                gap.kind().leavesCodeOut()
                        && gap.location().file().equals(idle.comment().file());
        });
        return IgnoreComments.WORD + " for '" + idle.check() + "' no longer suppresses anything"
                + (idle.extent() == Extent.WHOLE && !lost
                        ? "; remove it"
                        : " in the code that was analysed; keep it if the finding needs other code");
    }
}
