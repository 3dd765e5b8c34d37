package dev.proviso.driver.audit;

import dev.proviso.rules.model.LoanStep;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rule's terms, by the part that they play. */
final class RuleParts {
    /** Conditions that must be able to hold together, and the key that they stand under. */
    record Conditions(String key, List<Term> terms) {}

    final List<Term> all = new ArrayList<>();
    /** Values that the call must be able to change. */
    final List<Term> destinations = new ArrayList<>();

    final List<Conditions> conditions = new ArrayList<>();

    RuleParts(Rule rule) {
        if (rule instanceof Rule.Source source) {
            all.addAll(source.handler() == null ? source.to() : List.of());
            destinations.addAll(source.trigger() == Rule.Trigger.CALL ? source.to() : List.of());
            condition("when", source.when());
        } else if (rule instanceof Rule.Propagator flow) {
            all.addAll(flow.from());
            destinations(flow.to());
            condition("when", flow.when());
        } else if (rule instanceof Rule.Filter filter) {
            all.addAll(filter.clean());
            condition("when", filter.when());
        } else if (rule instanceof Rule.Callback back) {
            Stream.of(back.calls(), back.with(), back.from()).forEach(all::addAll);
            destinations(Stream.ofNullable(back.creates()).toList());
        } else if (rule instanceof Rule.Sink sink) {
            all.addAll(sink.at());
            condition("unless", sink.unless());
        } else if (rule instanceof Rule.ResourceStep step) {
            all.add(step.value());
            condition("when", step.when());
        } else if (rule instanceof Rule.Ban ban) {
            condition("when", ban.when());
        } else if (rule instanceof Rule.Invariant invariant) {
            conditions("holds", invariant.holds());
        } else if (rule instanceof LoanStep step) {
            Stream.of(step.value(), step.party(), step.slot())
                    .filter(Objects::nonNull)
                    .forEach(all::add);
            condition("when", step.when());
        } else {
            summary((Summary) rule);
        }
    }

    private void summary(Summary summary) {
        conditions(
                "requires",
                summary.requires().stream().map(Summary.Requirement::check).toList());
        all.addAll(summary.strings());
        summary.reads().forEach(this::access);
        // A number or an absent 'this' among these is passed over, but a misspelt field should be said.
        Stream.concat(summary.keeps().stream(), summary.changes().stream())
                .filter(term -> !(term instanceof Term.This))
                .forEach(all::add);
        Summary.Format format = summary.format();
        if (format != null) {
            all.addAll(format.input() == null ? List.of(format.string()) : List.of(format.string(), format.input()));
        }
        condition("must-check", summary.mustCheck());
        effects("ensures", summary.effects());
        for (Summary.Case outcome : summary.cases()) {
            condition("cases", outcome.when());
            effects("cases", outcome.effects());
        }
    }

    private void effects(String key, Summary.Effects effects) {
        Summary.Allocation allocation = effects.allocates();
        if (allocation != null) {
            all.add(allocation.value());
            all.addAll(allocation.bytes() == null ? List.of() : List.of(allocation.bytes()));
        }
        effects.writes().forEach(this::access);
        for (Summary.Copy copy : effects.copies()) {
            access(new Summary.Access(copy.to(), copy.count()));
            all.add(copy.from());
        }
        for (Summary.Fill fill : effects.fills()) {
            access(new Summary.Access(fill.to(), fill.count()));
            all.add(fill.value());
        }
        for (Summary.Assignment set : effects.sets()) {
            destinations(List.of(set.target()));
            all.add(set.value());
        }
        all.addAll(effects.unsets());
        conditions(key, effects.ensures());
    }

    private void access(Summary.Access access) {
        all.add(access.pointer());
        all.add(access.count());
    }

    private void condition(String key, @Nullable Term term) {
        conditions(key, term == null ? List.of() : List.of(term));
    }

    private void conditions(String key, List<Term> terms) {
        if (!terms.isEmpty()) {
            conditions.add(new Conditions(key, terms));
            all.addAll(terms);
        }
    }

    private void destinations(List<Term> terms) {
        destinations.addAll(terms);
        all.addAll(terms);
    }
}
