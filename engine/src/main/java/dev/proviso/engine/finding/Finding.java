package dev.proviso.engine.finding;

import dev.proviso.engine.ir.Location;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A fault on some path.
 *
 * @param function the qualified name of the function that holds the fault
 * @param origin where the faulty value came from; {@code location} if it has no origin of its own
 * @param steps from the origin to the fault, which is the last
 * @param rule where the rule that fired is written, as {@code file:line:column}; empty for a check of the language
 * @param doubts why the confidence is not the highest, each as a sentence
 * @param others the further places at which the same cause shows
 * @param cause equal for the findings of one check, function and origin that are one mistake; empty where each origin is
 *     a mistake of its own, as each source of a sink is
 */
public record Finding(
        String check,
        String message,
        Location location,
        String function,
        Location origin,
        List<Step> steps,
        String rule,
        Confidence confidence,
        List<String> doubts,
        List<Step> others,
        String cause) {

    public Finding(
            String check,
            String message,
            Location location,
            String function,
            Location origin,
            List<Step> steps,
            String rule,
            Confidence confidence,
            List<String> doubts,
            List<Step> others) {
        this(check, message, location, function, origin, steps, rule, confidence, doubts, others, "");
    }

    /** A finding that nothing speaks against, at one place. */
    public Finding(
            String check,
            String message,
            Location location,
            String function,
            Location origin,
            List<Step> steps,
            String rule) {
        this(check, message, location, function, origin, steps, rule, Confidence.HIGH, List.of(), List.of());
    }

    private static final Comparator<Finding> IDENTITY = Comparator.comparing(Finding::location)
            .thenComparing(Finding::check)
            .thenComparing(finding ->
                    finding.cause.isEmpty() || finding.cause.startsWith(Causes.GIVEN) ? finding.origin : Location.NONE);

    private static final Comparator<Finding> PREFERENCE = Comparator.comparing(Finding::confidence)
            .thenComparingInt(f -> f.steps.size())
            .thenComparing(Finding::origin)
            .thenComparing(Finding::message)
            .thenComparing(Finding::rule)
            .thenComparing(Finding::function)
            .thenComparing(f -> f.steps.toString() + f.doubts + f.cause);

    private static final Comparator<Step> PLACE =
            Comparator.comparing(Step::location).thenComparing(Step::message);

    /**
     * Sorts findings and keeps, of those with one check and place, the surest with the shortest path. The result depends
     * neither on their order nor on how they were grouped before.
     */
    public static List<Finding> distinct(Collection<Finding> findings) {
        Map<Finding, Finding> best = new TreeMap<>(IDENTITY);
        for (Finding finding : findings) {
            best.merge(finding, finding, (a, b) -> PREFERENCE.compare(a, b) <= 0 ? a.absorb(b) : b.absorb(a));
        }
        return List.copyOf(best.values());
    }

    /** A leak that is just as sure on another path may end at another exit. */
    private Finding absorb(Finding twin) {
        if (twin.confidence != confidence || twin.steps.isEmpty()) {
            return this;
        }
        Step end = twin.steps.get(twin.steps.size() - 1);
        return alsoAt(Stream.concat(
                        twin.others.stream(),
                        Stream.of(end).filter(step -> !step.message().equals(twin.message)))
                .toList());
    }

    /** The same, with further places. */
    public Finding alsoAt(List<Step> places) {
        Set<Step> all = new TreeSet<>(PLACE);
        Stream.concat(others.stream(), places.stream())
                .forEach(step -> all.add(new Step(step.location(), step.message(), 0)));
        if (!steps.isEmpty()) {
            all.remove(steps.get(steps.size() - 1));
        }
        return new Finding(
                check, message, location, function, origin, steps, rule, confidence, doubts, List.copyOf(all), cause);
    }
}
