package dev.proviso.engine.finding;

import dev.proviso.engine.ir.Location;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A fault on some path.
 *
 * @param function the qualified name of the function that holds the fault
 * @param origin where the faulty value came from; {@code location} if it has no origin of its own
 * @param steps from the origin to the fault, which is the last
 * @param rule where the rule that fired is written, as {@code file:line:column}; empty for a check of the language
 * @param doubts why the confidence is not the highest, each as a sentence
 * @param others the further places at which the same cause shows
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
        List<Step> others) {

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
            .thenComparing(Finding::origin);

    private static final Comparator<Finding> PREFERENCE = Comparator.<Finding>comparingInt(f -> f.steps.size())
            .thenComparing(Finding::message)
            .thenComparing(Finding::rule)
            .thenComparing(Finding::function)
            .thenComparing(f -> f.steps.toString());

    /**
     * Sorts findings and keeps, of those with one check, place and origin, the one with the shortest path. The result
     * depends neither on their order nor on how they were grouped before.
     */
    public static List<Finding> distinct(Collection<Finding> findings) {
        Map<Finding, Finding> best = new TreeMap<>(IDENTITY);
        for (Finding finding : findings) {
            best.merge(finding, finding, (a, b) -> PREFERENCE.compare(a, b) <= 0 ? a : b);
        }
        return List.copyOf(best.values());
    }
}
