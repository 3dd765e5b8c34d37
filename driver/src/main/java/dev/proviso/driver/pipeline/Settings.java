package dev.proviso.driver.pipeline;

import dev.proviso.checkers.CheckerOptions;
import dev.proviso.engine.exec.Budgets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * How to analyse.
 *
 * @param disabled ids that the user typed, each of which must exist
 */
public record Settings(List<String> disabled, CheckerOptions checkers, Budgets budgets) {
    public static final Settings DEFAULT =
            new Settings(List.of(), new CheckerOptions(Set.of(), false, false), Budgets.DEFAULT);

    /** Whatever either asks for; of two budgets, the later. */
    Settings with(Settings later) {
        Set<String> off = new TreeSet<>(checkers.disabled());
        off.addAll(later.checkers.disabled());
        return new Settings(
                Stream.concat(disabled.stream(), later.disabled.stream()).toList(),
                new CheckerOptions(
                        off,
                        checkers.debug() || later.checkers.debug(),
                        checkers.controlledEnvironment() || later.checkers.controlledEnvironment()),
                later.budgets.equals(Budgets.DEFAULT) ? budgets : later.budgets);
    }

    /** The checkers' options, with {@link #disabled} among them. */
    public CheckerOptions effective() {
        Set<String> all = new TreeSet<>(checkers.disabled());
        all.addAll(disabled);
        return new CheckerOptions(all, checkers.debug(), checkers.controlledEnvironment());
    }
}
