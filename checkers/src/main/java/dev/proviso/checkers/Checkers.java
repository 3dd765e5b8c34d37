package dev.proviso.checkers;

import dev.proviso.checkers.arithmetic.OperandChecker;
import dev.proviso.checkers.arithmetic.OverflowChecker;
import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.debug.ExprInspection;
import dev.proviso.checkers.infer.InferredCalls;
import dev.proviso.checkers.infer.RuleLibrary;
import dev.proviso.checkers.lifetime.ArgumentListChecker;
import dev.proviso.checkers.lifetime.DanglingChecker;
import dev.proviso.checkers.lifetime.HandoverChecker;
import dev.proviso.checkers.lifetime.MoveChecker;
import dev.proviso.checkers.loan.LoanChecker;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.policy.BanChecker;
import dev.proviso.checkers.policy.InvariantChecker;
import dev.proviso.checkers.resource.ResourceChecker;
import dev.proviso.checkers.safety.LanguageChecker;
import dev.proviso.checkers.safety.Safety;
import dev.proviso.checkers.summary.SummaryChecker;
import dev.proviso.checkers.taint.CallbackChecker;
import dev.proviso.checkers.taint.Labels;
import dev.proviso.checkers.taint.TaintChecker;
import dev.proviso.checkers.weigh.Weigher;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.program.Program;
import dev.proviso.rules.load.Mistake;
import dev.proviso.rules.model.Check;
import dev.proviso.rules.model.RuleSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;

/** The checkers for one rule set and one program. */
public final class Checkers {
    private final List<Checker> list = new ArrayList<>();
    private final RuleIndex index;
    private final Catalog catalog;

    private Checkers(RuleSet rules, Program program, CheckerOptions options) {
        index = new RuleIndex(rules, program);
        Set<String> disabled = new HashSet<>(options.disabled());
        disabled.addAll(rules.disabled());
        catalog = new Catalog(rules, index.attributeRules(), disabled, options.debug());
        Labels labels = new Labels(rules, options.controlledEnvironment());
        Safety safety = new Safety(catalog);
        // At one event they run in this order: sinks and resources see a call before a summary can end its path.
        if (options.debug()) {
            list.add(new ExprInspection());
        }
        list.add(new InvariantChecker(index));
        list.add(new BanChecker(rules, index, catalog, program));
        list.add(new TaintChecker(index, catalog, labels));
        list.add(new CallbackChecker(index, program));
        list.add(new ResourceChecker(rules, index, catalog, program));
        list.add(new LoanChecker(index, catalog, program));
        list.add(new SummaryChecker(index, safety));
        list.add(new LanguageChecker(safety));
        list.add(new Weigher());
        list.add(new InferredCalls(index, program));
        list.add(new RuleLibrary(index, labels));
        list.add(new OperandChecker(safety));
        list.add(new OverflowChecker(index, catalog, safety));
        list.add(new DanglingChecker(index, catalog, program));
        list.add(new MoveChecker(catalog));
        list.add(new ArgumentListChecker(index, catalog));
        list.add(new HandoverChecker(safety, program));
    }

    public static Checkers compile(RuleSet rules, Program program, CheckerOptions options) {
        return new Checkers(rules, program, options);
    }

    /** Every check that the rules and the language give, enabled or not. */
    public static SortedMap<String, Check> catalog(RuleSet rules) {
        return new Catalog(rules, List.of(), Set.of(), false).enabled();
    }

    public List<Checker> list() {
        return Collections.unmodifiableList(list);
    }

    /** The enabled checks, with those that attributes bring. */
    public SortedMap<String, Check> catalog() {
        return catalog.enabled();
    }

    /** The mistakes in the program's attributes. */
    public List<Mistake> warnings() {
        return index.mistakes();
    }

    public RuleIndex index() {
        return index;
    }
}
