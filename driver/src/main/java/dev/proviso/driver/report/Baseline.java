package dev.proviso.driver.report;

import dev.proviso.engine.finding.Confidence;
import dev.proviso.engine.finding.Finding;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The findings of an earlier report, which later reports leave out. */
public record Baseline(List<Entry> entries) {
    /**
     * One finding, which the report may have listed under another of the same cause.
     *
     * @param code its source line; empty if the report lacks it
     * @param confidence null in a report that states none
     * @param exits as {@link Result#exits}; a leak for which a report lists none stands for all its exits
     */
    public record Entry(
            String fingerprint,
            String check,
            String file,
            String function,
            String code,
            @Nullable Confidence confidence,

            List<String> exits) {}

    /** What a report of these results would hold. */
    public static Baseline of(List<Result> results, Excerpts excerpts) {
        return new Baseline(results.stream()
                .flatMap(Result::ungrouped)
                .map(result -> entry(result, excerpts))
                .toList());
    }

    private static Entry entry(Result result, Excerpts excerpts) {
        Finding finding = result.finding();
        return new Entry(
                result.fingerprint(),
                finding.check(),
                finding.location().file(),
                finding.function(),
                excerpts.line(finding.location()),
                finding.confidence(),
                result.exits());
    }

    /** The part that lies in these files. */
    public Baseline within(Set<String> files) {
        return new Baseline(
                entries.stream().filter(entry -> files.contains(entry.file)).toList());
    }
}
