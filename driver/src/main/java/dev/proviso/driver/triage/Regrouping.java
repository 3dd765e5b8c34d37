package dev.proviso.driver.triage;

import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.finding.Step;
import dev.proviso.engine.ir.Location;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the places of a finding apart, and rebuilds it around some of them. */
public final class Regrouping {
    private Regrouping() {}

    /** The last step of a finding that stands at the start of its path, as a leak does; else null. */
    static @Nullable Step exit(Finding finding) {
        if (finding.steps().isEmpty()) {
            return null;
        }
        Step last = finding.steps().get(finding.steps().size() - 1);
        return last.message().equals(finding.message()) ? null : last;
    }

    /** A further exit is worded like the path's own exit, and a further fault like the finding. */
    static boolean isExit(Finding finding, Step other) {
        Step exit = exit(finding);
        return exit != null && shared(other.message(), exit.message()) > shared(other.message(), finding.message());
    }

    private static int shared(String a, String b) {
        int mismatch = Arrays.mismatch(a.toCharArray(), b.toCharArray());
        return mismatch < 0 ? a.length() : mismatch;
    }

    /** The finding without the places that are not wanted; empty if none is left. */
    public static Optional<Finding> only(Finding finding, Predicate<Location> wanted) {
        if (wanted.test(finding.location())) {
            List<Step> others = finding.others().stream()
                    .filter(other -> isExit(finding, other) || wanted.test(other.location()))
                    .toList();
            return Optional.of(with(finding, finding.steps(), others));
        }
        List<Step> left = finding.others().stream()
                .filter(other -> !isExit(finding, other) && wanted.test(other.location()))
                .toList();
        return left.stream().findFirst().map(first -> standingAt(finding, first, left.subList(1, left.size())));
    }

    static Finding with(Finding finding, List<Step> steps, List<Step> others) {
        return new Finding(
                finding.check(),
                finding.message(),
                finding.location(),
                finding.function(),
                finding.origin(),
                steps,
                finding.rule(),
                finding.confidence(),
                finding.doubts(),
                others);
    }

    /** The finding at one of its other places. Its function is known only for the main one. */
    static Finding standingAt(Finding finding, Step place, List<Step> others) {
        boolean ownOrigin = !finding.origin().equals(finding.location());
        return new Finding(
                finding.check(),
                place.message(),
                place.location(),
                "",
                ownOrigin ? finding.origin() : place.location(),
                ownOrigin ? straightTo(finding, place) : List.of(place),
                finding.rule(),
                finding.confidence(),
                finding.doubts(),
                others);
    }

    /** The origin, and then this step. The branches between them were those to another place. */
    static List<Step> straightTo(Finding finding, Step end) {
        Stream<Step> origin = finding.steps().stream()
                .filter(step -> step.location().equals(finding.origin()))
                .limit(1);
        return Stream.concat(origin, Stream.of(end)).toList();
    }
}
