package dev.proviso.driver.triage;

import dev.proviso.driver.report.Result;
import dev.proviso.driver.report.Suppression;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.finding.Step;
import dev.proviso.rules.model.Check;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A finding before triage, taken apart into the place where it stands and, for a leak, its exits.
 *
 * @param exits the end of its path first
 */
record Candidate(Finding finding, Occurrence main, List<Occurrence> exits) {
    static Candidate of(Finding finding) {
        List<Occurrence> exits = Stream.concat(ownExit(finding).stream(), finding.others().stream())
                .map(step -> new Occurrence(finding, step, true))
                .toList();
        return new Candidate(
                finding, new Occurrence(finding, new Step(finding.location(), finding.message(), 0), false), exits);
    }

    /** A leak stands at the start of its path, whose last step is worded apart. */
    private static Optional<Step> ownExit(Finding finding) {
        return finding.steps().stream()
                .reduce((earlier, later) -> later)
                .filter(last -> !last.message().equals(finding.message()));
    }

    List<Occurrence> all() {
        return Stream.concat(Stream.of(main), exits.stream()).toList();
    }

    /** The comment that accepts it where it stands, or at the first exit if every exit has one. */
    @Nullable
    Suppression suppression() {
        if (main.suppression != null || ownExit(finding).isEmpty()) {
            return main.suppression;
        }
        return openExits().isEmpty() ? exits.get(0).suppression : null;
    }

    boolean isKnown() {
        return main.known && openExits().stream().allMatch(exit -> exit.known);
    }

    private List<Occurrence> openExits() {
        return exits.stream().filter(exit -> exit.suppression == null).toList();
    }

    /** Without the exits that comments accept. Of an old leak it tells which are new. */
    Result result(Check check) {
        List<Occurrence> open = suppression() == null ? openExits() : exits;
        boolean leak = ownExit(finding).isPresent();
        List<Step> path = finding.steps();
        if (leak && !open.get(0).equals(exits.get(0))) {
            // The branches on the path were those to the accepted exit.
            Stream<Step> origin = path.stream()
                    .filter(step -> step.location().equals(finding.origin()))
                    .limit(1);
            path = Stream.concat(origin, Stream.of(open.get(0).step)).toList();
        }
        List<Step> others = open.stream()
                .skip(leak ? 1 : 0)
                .map(exit -> main.known ? dated(exit) : exit.step)
                .toList();
        Finding shown = new Finding(
                finding.check(),
                finding.message(),
                finding.location(),
                finding.function(),
                finding.origin(),
                path,
                finding.rule(),
                finding.confidence(),
                finding.doubts(),
                others,
                finding.cause());
        return new Result(
                shown,
                check,
                main.fingerprint,
                open.stream().map(exit -> exit.fingerprint).toList(),
                List.of());
    }

    private static Step dated(Occurrence exit) {
        return new Step(
                exit.location(),
                exit.step.message() + (exit.known ? " (in the baseline)" : " (new)"),
                exit.step.depth());
    }
}
