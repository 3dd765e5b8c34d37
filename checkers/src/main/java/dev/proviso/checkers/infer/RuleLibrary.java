package dev.proviso.checkers.infer;

import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.match.Matches;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.taint.Labels;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Library;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Term;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Tells inference what the rules say of each function. */
public final class RuleLibrary implements Library, Checker {

    private final RuleIndex index;
    private final Labels marks;

    /** By the rules' identity, which stands for the declaration's. */
    private final Map<Matches, FunctionSummary> described = Collections.synchronizedMap(new IdentityHashMap<>());

    public RuleLibrary(RuleIndex index, Labels marks) {
        this.index = index;
        this.marks = marks;
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.describe(this);
    }

    @Override
    public boolean describes(Declaration function) {
        return index.of(function).summary() != null;
    }

    @Override
    public FunctionSummary amend(Declaration function, FunctionSummary inferred) {
        Matches matches = index.of(function);
        if (matches.summary() != null) {
            FunctionSummary known = described.get(matches);
            if (known == null) {
                known = new Translation(function, matches, inferred, this::isActive).summary();
                described.put(matches, known);
            }
            return known;
        }
        boolean silent = matches.sources().isEmpty()
                && matches.propagators().isEmpty()
                && matches.filters().isEmpty()
                && matches.steps().isEmpty();
        return silent ? inferred : new Translation(function, matches, inferred, this::isActive).summary();
    }

    @Override
    public Map<Integer, String> entrySources(Declaration function) {
        Map<Integer, String> labels = new TreeMap<>();
        for (Match<Rule.Source> match : index.entrySources(function)) {
            for (Term term : isActive(match.rule()) ? match.rule().to() : List.<Term>of()) {
                if (term instanceof Term.Argument argument) {
                    labels.put(
                            match.position(argument.index()) + (function.hasThis() ? 1 : 0),
                            match.rule().label());
                }
            }
        }
        return labels;
    }

    private boolean isActive(Rule.Source source) {
        return marks.isHostile(source) && source.handler() == null;
    }
}
