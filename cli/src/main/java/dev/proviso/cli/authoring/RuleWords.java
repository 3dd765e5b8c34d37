package dev.proviso.cli.authoring;

import dev.proviso.driver.report.Words;
import dev.proviso.rules.grammar.Spelled;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Says in a line what a rule does. */
final class RuleWords {
    private RuleWords() {}

    static String kind(Rule rule) {
        if (rule instanceof Rule.ResourceStep step) {
            return Words.of(step.action());
        }
        return rule.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    static String effect(Rule rule) {
        if (rule instanceof Rule.Source source) {
            return "source: " + Spelled.terms(source.to()) + " is untrusted (" + source.label() + ")"
                    + when(" when ", source.when());
        } else if (rule instanceof Rule.Propagator flow) {
            return "propagator: from " + Spelled.terms(flow.from()) + " to " + Spelled.terms(flow.to())
                    + when(" when ", flow.when());
        } else if (rule instanceof Rule.Filter filter) {
            return "filter: cleans " + Spelled.terms(filter.clean()) + list(" for ", filter.checks())
                    + when(" when ", filter.when());
        } else if (rule instanceof Rule.Callback back) {
            return back.creates() != null
                    ? "callback: creates " + Spelled.term(back.creates())
                    : "callback: calls " + Spelled.terms(back.calls())
                            + (back.with().isEmpty() ? "" : " with " + Spelled.terms(back.with()));
        } else if (rule instanceof Rule.Sink sink) {
            return "sink " + sink.id() + " at " + Spelled.terms(sink.at())
                    + list(", only for the labels ", sink.labels())
                    + list(", not for the labels ", sink.ignoredLabels()) + when(", unless ", sink.unless());
        } else if (rule instanceof Rule.ResourceStep step) {
            return "resource " + step.resource() + ": " + kind(rule) + " of " + Spelled.term(step.value())
                    + list(" from ", step.from()) + (step.to() == null ? "" : " to " + step.to())
                    + when(" when ", step.when());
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
