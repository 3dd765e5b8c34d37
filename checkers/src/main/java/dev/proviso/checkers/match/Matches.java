package dev.proviso.checkers.match;

import dev.proviso.rules.model.LoanStep;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that the rules say of one call.
 *
 * @param summary the one loaded last; it stands in for the body
 * @param partial from attributes; it adds to the body, and only where there is no {@code summary}
 */
public record Matches(
        List<Match<Rule.Source>> sources,
        List<Match<Rule.Propagator>> propagators,
        List<Match<Rule.Filter>> filters,
        List<Match<Rule.Sink>> sinks,
        List<Match<Rule.Callback>> callbacks,
        List<Match<Rule.ResourceStep>> steps,
        List<Match<LoanStep>> loans,
        List<Match<Rule.Ban>> bans,
        List<Match<Rule.Invariant>> invariants,
        @Nullable Match<Summary> summary,
        @Nullable Match<Summary> partial) {

    public static final Matches NONE = new Matches(
            List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), null,
            null);

    /** Every rule, by kind and then in load order. */
    public List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        Stream.of(sources, propagators, filters, sinks, callbacks, steps, loans, bans)
                .forEach(list -> list.forEach(m -> rules.add(m.rule())));
        Stream.of(summary, partial).filter(Objects::nonNull).forEach(match -> rules.add(match.rule()));
        return rules;
    }
}
