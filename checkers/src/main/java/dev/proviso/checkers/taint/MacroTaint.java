package dev.proviso.checkers.taint;

import dev.proviso.checkers.match.MacroUse;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.MacroArguments;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.rules.grammar.Spelled;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Term;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries out the markers of the macros that rules name, and runs those rules' sources, filters and sinks. */
final class MacroTaint implements Checker {
    private static final Term RESULT = new Term.Return();

    private final RuleIndex index;
    private final Labels labels;
    private final Sinks sinks;

    MacroTaint(RuleIndex index, Labels labels, Sinks sinks) {
        this.index = index;
        this.labels = labels;
        this.sinks = sinks;
    }

    @Override
    public void subscribe(Subscriptions events) {
        if (index.indirect().has(CallPattern.Subject.MACRO)) {
            events.first(Event.BeforeCall.class, (path, event) -> {
                MacroUse use = MacroUse.of(event.call().callee());
                if (use != null) {
                    MacroArguments.record(path, use, event.call());
                }
            });
            events.insteadOfCall(this::marker);
        }
    }

    private @Nullable List<Path> marker(Path path, CallSite call) {
        MacroUse use = MacroUse.of(call.callee());
        if (use == null) {
            return null;
        }
        if (use.moment() == MacroUse.Moment.RESULT) {
            path.setResult(call.arguments().get(0));
        }
        List<Rule> rules = index.indirect().of(use);
        // As at a call, filters come last.
        for (Rule rule : rules.stream()
                .sorted(Comparator.comparing(Rule.Filter.class::isInstance))
                .toList()) {
            Invocation invocation = MacroArguments.invocation(path, rule, use, call);
            if (rule instanceof Rule.Sink sink) {
                check(path, sink, invocation, use, call);
            } else if (rule instanceof Rule.Source source && labels.isActive(source)) {
                source(path, source, new Carriers(path, invocation), use, call);
            } else if (rule instanceof Rule.Filter filter && path.memory().hasTaint()) {
                Carriers carriers = new Carriers(path, invocation);
                Taint.Exemption exemption = new Taint.Exemption(filter.checks(), carriers.when(filter.when()));
                filter.clean().stream()
                        .filter(term -> isDue(term, filter.when(), use))
                        .forEach(term -> carriers.filter(term, exemption, filter.when() != null));
            }
        }
        return List.of(path);
    }

    /** A rule takes effect once the macro's value is there, or, for a macro that is a statement, once the arguments that it names are. */
    private static boolean isDue(Term value, @Nullable Term when, MacroUse use) {
        if (use.moment() == MacroUse.Moment.RESULT) {
            return true;
        }
        return use.moment() == MacroUse.Moment.ARGUMENT
                && !Terms.contains(value, RESULT::equals)
                && (when == null || !Terms.contains(when, RESULT::equals));
    }

    private void source(Path path, Rule.Source source, Carriers carriers, MacroUse use, CallSite call) {
        Condition when = carriers.when(source.when());
        for (Term term : source.to()) {
            if (isDue(term, source.when(), use) && !when.equals(Condition.FALSE)) {
                // The value of a register is new, whatever the engine has lost of it.
                if (term.equals(RESULT) && path.result() instanceof Num number) {
                    path.setResult(Tainting.copyWith(
                            path.memory(),
                            number,
                            Tainting.of(path.memory(), number).sharpen()));
                }
                carriers.add(
                        term,
                        labels.taint(path, source, call.location(), " comes from " + call.name())
                                .exempt(new Taint.Exemption(List.of(), when.negate())),
                        true);
            }
        }
    }

    private void check(Path path, Rule.Sink sink, Invocation invocation, MacroUse use, CallSite call) {
        TermEvaluator terms = new TermEvaluator(path, invocation);
        boolean waits = sink.unless() != null
                && use.moment() == MacroUse.Moment.ARGUMENT
                && Terms.contains(
                        sink.unless(),
                        term -> term instanceof Term.Argument
                                && terms.operands(term).isEmpty());
        for (Term term : path.memory().hasTaint() && !waits ? sink.at() : List.<Term>of()) {
            if (!term.equals(RESULT)) {
                sinks.check(
                        path, sink, invocation, term, () -> "reaches '" + Spelled.term(term) + "' of " + call.name());
            } else if (use.moment() == MacroUse.Moment.STORED) {
                sinks.check(path, sink, invocation, term, () -> "is stored in " + call.name());
            }
        }
    }
}
