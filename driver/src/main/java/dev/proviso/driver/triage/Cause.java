package dev.proviso.driver.triage;

import dev.proviso.driver.report.Result;
import dev.proviso.driver.report.Suppression;
import dev.proviso.driver.triage.Occurrence.Role;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.finding.Step;
import dev.proviso.rules.model.Check;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A finding taken apart into its places.
 *
 * @param faults the main place first
 * @param exits those of a leak at the main place, the end of its path first
 */
record Cause(Finding finding, List<Occurrence> faults, List<Occurrence> exits) {
    static Cause of(Finding finding) {
        List<Occurrence> faults = new ArrayList<>();
        List<Occurrence> exits = new ArrayList<>();
        faults.add(new Occurrence(finding, new Step(finding.location(), finding.message(), 0), Role.MAIN));
        Step exit = Regrouping.exit(finding);
        if (exit != null) {
            exits.add(new Occurrence(finding, exit, Role.EXIT));
        }
        for (Step other : finding.others()) {
            if (Regrouping.isExit(finding, other)) {
                exits.add(new Occurrence(finding, other, Role.EXIT));
            } else {
                faults.add(new Occurrence(finding, other, Role.OTHER));
            }
        }
        return new Cause(finding, faults, exits);
    }

    Occurrence main() {
        return faults.get(0);
    }

    /** The comment that accepts the main place, or each of its exits. */
    @Nullable
    Suppression suppression() {
        if (main().suppression != null || exits.isEmpty()) {
            return main().suppression;
        }
        return exits.stream().allMatch(exit -> exit.suppression != null) ? exits.get(0).suppression : null;
    }

    /** The places that no comment accepts. */
    List<Occurrence> open() {
        Stream<Occurrence> own = suppression() == null ? Stream.concat(Stream.of(main()), exits.stream()) : Stream.of();
        return Stream.concat(own, faults.stream().skip(1))
                .filter(place -> place.suppression == null)
                .toList();
    }

    List<Occurrence> all() {
        return Stream.of(List.of(main()), exits, faults.subList(1, faults.size()))
                .flatMap(List::stream)
                .toList();
    }

    /** The finding with just these of its places. It stands at the first. */
    Result result(List<Occurrence> places, Check check) {
        Occurrence first = places.get(0);
        List<Occurrence> lost =
                places.stream().filter(place -> place.role == Role.EXIT).toList();
        Occurrence end = lost.isEmpty() ? first : lost.get(0);
        boolean partlyKnown = places.stream().anyMatch(place -> place.known);
        List<Result.Other> others = places.stream()
                .filter(place -> place != first && place != end)
                .map(place -> new Result.Other(
                        partlyKnown ? dated(place) : place.step, place.role == Role.EXIT ? "" : place.fingerprint))
                .toList();
        List<Step> steps = others.stream().map(Result.Other::step).toList();
        Finding shown;
        if (first.role == Role.OTHER) {
            shown = Regrouping.standingAt(finding, first.step, steps);
        } else {
            boolean ownPath = lost.isEmpty() || end == exits.get(0);
            shown = Regrouping.with(
                    finding, ownPath ? finding.steps() : Regrouping.straightTo(finding, end.step), steps);
        }
        return new Result(
                shown,
                check,
                first.fingerprint,
                others,
                lost.stream().map(exit -> exit.fingerprint).toList());
    }

    private static Step dated(Occurrence place) {
        String age = place.known ? " (in the baseline)" : " (new)";
        return new Step(place.location(), place.step.message() + age, place.step.depth());
    }
}
