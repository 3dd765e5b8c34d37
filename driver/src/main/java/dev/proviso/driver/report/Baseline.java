package dev.proviso.driver.report;

import dev.proviso.engine.finding.Confidence;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.ir.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The findings of an earlier report, which later reports leave out. */
public record Baseline(List<Entry> entries) {
    /**
     * One place of a finding.
     *
     * @param code its source line; empty if the report lacks it
     * @param confidence null in a report that states none
     * @param other whether it was listed under another place of the same cause
     * @param exits as {@link Result#exits}; null in a report that lists none, whose leaks stand for all their exits
     */
    public record Entry(
            String fingerprint,
            String check,
            String file,
            String function,
            String code,
            @Nullable Confidence confidence,
            boolean other,
            @Nullable List<String> exits) {}

    /** What a report of these results would hold. */
    public static Baseline of(List<Result> results, Excerpts excerpts) {
        List<Entry> entries = new ArrayList<>();
        for (Result result : results) {
            Finding finding = result.finding();
            entries.add(entry(finding, finding.location(), result.fingerprint(), result.exits(), excerpts));
            for (Result.Other other : result.others()) {
                if (!other.fingerprint().isEmpty()) {
                    entries.add(entry(finding, other.step().location(), other.fingerprint(), null, excerpts));
                }
            }
        }
        return new Baseline(entries);
    }

    private static Entry entry(
            Finding finding, Location at, String fingerprint, @Nullable List<String> exits, Excerpts excerpts) {
        return new Entry(
                fingerprint,
                finding.check(),
                at.file(),
                finding.function(),
                excerpts.line(at),
                finding.confidence(),
                exits == null,
                exits);
    }

    /** The part that lies in these files. */
    public Baseline within(Set<String> files) {
        return new Baseline(
                entries.stream().filter(entry -> files.contains(entry.file)).toList());
    }
}
