package dev.proviso.cli.authoring;

import dev.proviso.driver.report.Words;
import dev.proviso.rules.grammar.Spelled;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.LoanStep;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says in a line what a rule does. */
final class RuleWords {
    private RuleWords() {}

    static String kind(Rule rule) {
        if (rule instanceof Rule.ResourceStep step) {
            return Words.of(step.action());
        }
        if (rule instanceof LoanStep step) {
            return step.action() == LoanStep.Action.PASS ? "lend" : Words.of(step.action());
        }
        return rule.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** What a rule is about: a call's form, or {@code field uart::count}. */
    static String subject(CallPattern call) {
        return (call.subject() == CallPattern.Subject.CALL ? "" : Words.of(call.subject()) + " ") + Spelled.call(call);
    }

    static String effect(Rule rule) {
        if (rule instanceof Rule.Source source) {
            Rule.Handler handler = source.handler();
            return "source: "
                    + (source.to().isEmpty()
                            ? "what is read from " + rule.call().displayName()
                            : Spelled.terms(source.to()))
                    + (handler == null ? "" : " of the callback " + Spelled.call(handler.form())) + " is untrusted ("
                    + source.label() + ")"
                    + when(" when ", source.when());
        } else if (rule instanceof Rule.Propagator flow) {
            return "propagator: from " + Spelled.terms(flow.from()) + " to " + Spelled.terms(flow.to())
                    + list(", clean for ", flow.cleanFor()) + when(" when ", flow.when());
        } else if (rule instanceof Rule.Filter filter) {
            return "filter: cleans " + Spelled.terms(filter.clean()) + list(" for ", filter.checks())
                    + when(" when ", filter.when());
        } else if (rule instanceof Rule.Callback back) {
            return back.creates() != null
                    ? "callback: creates " + Spelled.term(back.creates())
                    : "callback: calls " + Spelled.terms(back.calls())
                            + (back.with().isEmpty() ? "" : " with " + Spelled.terms(back.with()));
        } else if (rule instanceof Rule.Sink sink) {
            return "sink " + sink.id()
                    + (rule.call().subject().isCalled()
                            ? " at " + Spelled.terms(sink.at())
                            : rule.call().subject() == CallPattern.Subject.USE ? "" : " at what is stored")
                    + list(", only for the labels ", sink.labels())
                    + list(", not for the labels ", sink.ignoredLabels()) + when(", unless ", sink.unless());
        } else if (rule instanceof Rule.ResourceStep step) {
            return "resource " + step.resource() + ": " + kind(rule) + " of " + Spelled.term(step.value())
                    + list(" from ", step.from()) + (step.to() == null ? "" : " to " + step.to())
                    + (step.proven() ? ", proven" : "") + when(" when ", step.when());
        } else if (rule instanceof Rule.Ban ban) {
            return "ban " + ban.id()
                    + list(" below ", ban.below().stream().map(Spelled::call).toList()) + when(" when ", ban.when());
        } else if (rule instanceof Rule.Invariant invariant) {
            return "invariant: " + Spelled.terms(invariant.holds());
        } else if (rule instanceof LoanStep step) {
            String party = step.action() == LoanStep.Action.PASS
                    ? " from "
                    : step.action().compareTo(LoanStep.Action.HOLD) >= 0 ? ", holder " : ", owner ";
            return "loan " + step.check() + ": " + kind(rule) + when(" ", step.value()) + when(party, step.party())
                    + when(", slot ", step.slot()) + when(" when ", step.when());
        }
        Summary summary = (Summary) rule;
        List<String> parts = new ArrayList<>();
        summary.requires().forEach(required -> parts.add("requires " + required.text()));
        summary.strings().forEach(string -> parts.add("reads the string " + Spelled.term(string)));
        summary.reads().forEach(read -> parts.add("reads " + bytes(read.count(), read.pointer())));
        summary.effects().writes().forEach(write -> parts.add("writes " + bytes(write.count(), write.pointer())));
        summary.effects()
                .copies()
                .forEach(copy ->
                        parts.add("copies " + bytes(copy.count(), copy.from()) + " to " + Spelled.term(copy.to())));
        summary.effects().sets().stream()
                .filter(set -> set.target() instanceof Term.PathGhost)
                .forEach(set -> parts.add("sets " + Spelled.term(set.target()) + " to " + Spelled.term(set.value())));
        summary.effects().unsets().forEach(place -> parts.add("unsets " + Spelled.term(place)));
        Stream.ofNullable(summary.mustCheck())
                .forEach(condition -> parts.add("callers must check " + Spelled.term(condition)));
        return "summary of " + Spelled.call(rule.call()) + (parts.isEmpty() ? "" : ": " + String.join("; ", parts));
    }

    private static String bytes(Term count, Term pointer) {
        return Spelled.term(count) + " bytes at " + Spelled.term(pointer);
    }

    private static String when(String lead, @Nullable Term condition) {
        return condition == null ? "" : lead + Spelled.term(condition);
    }

    private static String list(String lead, List<String> words) {
        return words.isEmpty() ? "" : lead + String.join(", ", words);
    }
}
