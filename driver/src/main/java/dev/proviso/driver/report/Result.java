package dev.proviso.driver.report;

import dev.proviso.engine.finding.Confidence;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.finding.Step;
import dev.proviso.rules.model.Check;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A finding to report.
 *
 * @param fingerprint identifies it in later runs, wherever its lines have moved
 * @param exits the fingerprints of the places where a leaked resource is lost; empty for any other fault
 * @param members the further findings of the same cause, whose places are among the finding's others
 */
public record Result(Finding finding, Check check, String fingerprint, List<String> exits, List<Result> members) {
    /** The surest first, of those the most severe, and then by place. */
    public static final Comparator<Result> BY_WEIGHT = Comparator.<Result, Confidence>comparing(
                    result -> result.finding.confidence())
            .thenComparing(result -> result.check.severity(), Comparator.reverseOrder())
            .thenComparing(result -> result.finding.location());

    /** This result and its members. */
    public Stream<Result> ungrouped() {
        return Stream.concat(Stream.of(this), members.stream());
    }

    /** The steps from the origin to the fault; never empty. */
    public List<Step> path() {
        return finding.steps().isEmpty()
                ? List.of(new Step(finding.location(), finding.message(), 0))
                : finding.steps();
    }

    /** A line for each doubt, as in "Low confidence: ..."; none where nothing speaks against the finding. */
    public List<String> caveats() {
        String level =
                switch (finding.confidence()) {
                    case HIGH -> "High confidence";
                    case MEDIUM -> "Medium confidence";
                    case LOW -> "Low confidence";
                };
        if (finding.doubts().isEmpty()) {
            return finding.confidence() == Confidence.HIGH ? List.of() : List.of(level);
        }
        return finding.doubts().stream().map(doubt -> level + ": " + doubt).toList();
    }
}
