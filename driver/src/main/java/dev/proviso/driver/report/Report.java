package dev.proviso.driver.report;

import dev.proviso.engine.finding.Confidence;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What is shown of an analysis.
 *
 * @param results in the order of their places
 * @param gaps those of the analysis, and the comments that suppress nothing
 * @param suppressed the findings that comments hid
 * @param known how many the baseline hid
 * @param heldBack the confidence of each finding that is left out only for being too doubtful
 */
public record Report(
        Analysis analysis,
        List<Result> results,
        List<Gap> gaps,
        List<Suppressed> suppressed,
        int known,
        List<Confidence> heldBack,
        @Nullable Baseline baseline) {

    /** A finding, and the comment that accepts it. */
    public record Suppressed(Result result, Suppression by) {}

    /** The results as a person should read them: the surest and worst first. */
    public List<Result> byWeight() {
        return results.stream().sorted(Result.BY_WEIGHT).toList();
    }

    public long count(Gap.Kind kind) {
        return gaps.stream().filter(gap -> gap.kind() == kind).count();
    }

    /** Whether some input could not be read at all, or there was nothing to analyse. */
    public boolean lacksInput() {
        Coverage coverage = analysis.coverage();
        return coverage.failedFiles() > 0 || coverage.functions() == 0 || count(Gap.Kind.UNREADABLE) > 0;
    }

    /** The closing summary: what was found, and what was not analysed. */
    public List<String> summary() {
        return List.of(found(), leftOut());
    }

    /** Which front ends read the C++ files; empty if there are none. */
    public Optional<String> readers() {
        Map<String, Long> counts = analysis.coverage().readers().values().stream()
                .collect(Collectors.groupingBy(reader -> reader, TreeMap::new, Collectors.counting()));
        StringJoiner text = new StringJoiner(", ", "C++ read by: ", ".");
        counts.forEach((reader, files) -> text.add(reader + " (" + Words.count(files, "file") + ")"));
        return counts.isEmpty() ? Optional.empty() : Optional.of(text.toString());
    }

    private String found() {
        Coverage coverage = analysis.coverage();
        StringBuilder text =
                new StringBuilder(Words.count(results.size(), baseline == null ? "finding" : "new finding"));
        text.append(" in ").append(Words.count(coverage.analysed(), "function"));
        text.append(" of ").append(Words.count(coverage.files(), "file"));
        StringJoiner more = new StringJoiner(", ", " (", ")").setEmptyValue("");
        if (analysis.shard().count() > 1) {
            more.add("shard " + analysis.shard());
        }
        if (baseline != null) {
            more.add(known + " in the baseline");
        }
        if (!suppressed.isEmpty()) {
            more.add(suppressed.size() + " suppressed");
        }
        if (!heldBack.isEmpty()) {
            more.add(heldBack.size() + " held back: --confidence " + Words.of(Collections.max(heldBack)) + " shows "
                    + (heldBack.size() == 1 ? "it" : "them"));
        }
        return text.append(more).append('.').toString();
    }

    private String leftOut() {
        Coverage coverage = analysis.coverage();
        if (coverage.functions() == 0 && gaps.isEmpty()) {
            return "Nothing to analyse: the sources define no function.";
        }
        StringJoiner text = new StringJoiner(", ", "Not analysed: ", ".").setEmptyValue("Not analysed: nothing.");
        if (coverage.functions() == 0) {
            text.add("everything (no function was found)");
        }
        // A file that can't be read is among the unreadable inputs.
        int failed = coverage.failedFiles() - coverage.unreadableFiles();
        if (failed > 0) {
            text.add(Words.count(failed, "whole file"));
        }
        for (Gap.Kind kind : Gap.Kind.values()) {
            long count = count(kind);
            if (count > 0 && kind.leavesCodeOut()) {
                text.add(count + " " + kind.noun(count));
            }
        }
        if (coverage.excludedFiles() > 0) {
            text.add(Words.count(coverage.excludedFiles(), "excluded file"));
        }
        return text.toString();
    }
}
