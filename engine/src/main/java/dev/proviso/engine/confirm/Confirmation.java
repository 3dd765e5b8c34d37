package dev.proviso.engine.confirm;

import dev.proviso.engine.constraint.Assumed;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.value.Expectation;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a path's conditions can all hold. They fall into groups that share no symbol; a group about one plain
 * symbol is already decided by its range, and each of the others goes to the solver once per exploration.
 */
public final class Confirmation {
    /** Older conditions of a very long path are left out, which can only keep a finding. */
    private static final int MAX_CONDITIONS = 600;

    private static final int MAX_IN_GROUP = 60;

    private final Map<List<Object>, Verdict> decided = new HashMap<>();

    /** {@code trusted} tells the symbols that the analysed code alone gives their values. A {@code brief} look gets few steps. */
    public Verdict of(@Nullable Assumed path, Condition trigger, Predicate<Symbol> trusted, boolean brief) {
        Set<Condition> conditions = new LinkedHashSet<>(List.of(trigger));
        for (Assumed at = path; at != null && conditions.size() < MAX_CONDITIONS; at = at.before()) {
            conditions.add(at.condition().get());
        }
        Verdict worst = new Verdict.Confirmed(Map.of());
        for (Group group : Group.partition(conditions)) {
            List<Symbol> expected = group.symbols().stream()
                    .filter(symbol -> symbol.expectation() != null
                            && !symbol.expectation().equals(Expectation.NONE)
                            && trusted.test(symbol))
                    .toList();
            boolean triggers = group.conditions().get(0).equals(trigger);
            List<Condition> some =
                    group.conditions().subList(0, Math.min(group.conditions().size(), MAX_IN_GROUP));
            Verdict verdict = decided.computeIfAbsent(
                    List.of(some, expected, triggers, brief),
                    key -> decide(
                            some, expected, group.isPlain() ? Confirmation::byRange : all -> Solver.solve(all, brief)));
            if (verdict instanceof Verdict.Refuted) {
                return verdict;
            }
            if (rank(verdict) > rank(worst) || (triggers && rank(verdict) == rank(worst))) {
                worst = verdict;
            }
        }
        return worst;
    }

    private static int rank(Verdict verdict) {
        return verdict instanceof Verdict.Unexpected ? 2 : verdict instanceof Verdict.Undecided ? 1 : 0;
    }

    private static Verdict decide(
            List<Condition> conditions,
            List<Symbol> expected,
            java.util.function.Function<List<Condition>, Verdict> solver) {
        List<Condition> all = new ArrayList<>(conditions);
        expected.forEach(symbol -> all.add(Condition.in(
                symbol.value(), Objects.requireNonNull(symbol.expectation()).values())));
        Verdict verdict = solver.apply(all);
        if (!(verdict instanceof Verdict.Refuted)
                || expected.isEmpty()
                || solver.apply(conditions) instanceof Verdict.Refuted) {
            return verdict;
        }
        Expectation first = Objects.requireNonNull(expected.get(0).expectation());
        return new Verdict.Unexpected(
                expected.size() > 1
                        ? "The path needs values that the analysed code never gives " + first.subject()
                                + " and the others that it is compared with."
                        : first.values().equals(RangeSet.NON_ZERO)
                                ? "The analysed code never makes " + first.subject() + " null or zero."
                                : "The analysed code only ever makes " + first.subject() + " " + first.values()
                                        + ", and the path needs another value.");
    }

    private static Verdict byRange(List<Condition> conditions) {
        Symbol symbol = conditions.get(0).forms().get(0).symbol(0);
        RangeSet values = symbol.bounds();
        for (Condition condition : conditions) {
            Condition.In in = (Condition.In) condition;
            values = values.intersect(in.set()
                    .shift(in.form().constant().negate())
                    .unscale(in.form().factor(0)));
        }
        if (values.isEmpty()) {
            return new Verdict.Refuted();
        }
        RangeSet natural = values.intersect(RangeSet.NON_NEGATIVE);
        return new Verdict.Confirmed(Map.of(symbol, natural.isEmpty() ? values.max() : natural.min()));
    }
}
