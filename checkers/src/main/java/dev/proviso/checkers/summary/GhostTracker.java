package dev.proviso.checkers.summary;

import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.term.PathGhosts;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.check.Tracker;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Makes the engine follow the calls that change or test a ghost of the path, and keep paths apart that differ in one. */
final class GhostTracker implements Checker, Tracker {
    /** Asks whether all callers of the path's entry function are known. */
    private static final Key<BooleanSupplier> HAS_KNOWN_CALLERS = new Key<>(() -> false);

    private final RuleIndex index;

    GhostTracker(RuleIndex index) {
        this.index = index;
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.on(Event.FunctionEntry.class, (path, entry) -> {
            if (entry.scope().depth() == 0) {
                path.put(
                        HAS_KNOWN_CALLERS,
                        () -> index.callers().areAllKnown(entry.scope().routine()));
            }
        });
        events.track(this);
    }

    /** A function whose callers are all known is judged in them, as far as its ghosts come from there. */
    static boolean isLeftToCallers(Path path, Term requirement) {
        return Terms.contains(
                        requirement,
                        term -> term instanceof Term.PathGhost ghost
                                && !PathGhosts.all(path).containsKey(ghost.name()))
                && path.get(HAS_KNOWN_CALLERS).getAsBoolean();
    }

    @Override
    public boolean introduces(Declaration function) {
        Match<Summary> match = index.of(function).summary();
        if (match == null) {
            return false;
        }
        Summary summary = match.rule();
        Stream<Term> targets = Stream.concat(
                        Stream.of(summary.effects()), summary.cases().stream().map(Summary.Case::effects))
                .flatMap(effects -> effects.sets().stream())
                .map(Summary.Assignment::target);
        return Stream.concat(targets, summary.requires().stream().map(Summary.Requirement::check))
                .anyMatch(term -> Terms.contains(term, Term.PathGhost.class::isInstance));
    }

    @Override
    public int signature(Path path) {
        int hash = 0;
        for (Map.Entry<String, Value> ghost : PathGhosts.all(path).entrySet()) {
            hash += ghost.getKey().hashCode()
                    * (ghost.getValue() instanceof Num number && number.isConstant()
                            ? number.constant().intValue()
                            : -7);
        }
        return hash;
    }
}
