package dev.proviso.checkers.arithmetic;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.match.Matches;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.engine.path.CallSite;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds in a call's rules which of its arguments are amounts of memory. */
final class SizeArguments {
    private static final String ALLOCATION_SIZE = "untrusted-allocation-size";

    private final RuleIndex index;

    SizeArguments(RuleIndex index) {
        this.index = index;
    }

    /** What the argument at this position is used as; null if no rule says that it is an amount. */
    @Nullable
    Purpose purpose(CallSite call, int position) {
        Matches matches = index.of(call);
        for (Match<Rule.Sink> sink : matches.sinks()) {
            if (sink.rule().id().equals(ALLOCATION_SIZE) && names(sink, sink.rule().at().stream(), position)) {
                return Purpose.ALLOCATION;
            }
        }
        Match<Summary> match = matches.summary() != null ? matches.summary() : matches.partial();
        if (match == null) {
            return null;
        }
        Summary summary = match.rule();
        List<Summary.Effects> effects = Stream.concat(
                        Stream.of(summary.effects()), summary.cases().stream().map(Summary.Case::effects))
                .toList();
        Stream<Term> counts = Stream.concat(
                summary.reads().stream().map(Summary.Access::count),
                effects.stream().flatMap(SizeArguments::counts));
        Stream<Term> indexes = summary.requires().stream()
                .filter(requirement -> Catalog.OUT_OF_BOUNDS.equals(requirement.id()))
                .map(Summary.Requirement::check);
        if (names(match, effects.stream().flatMap(SizeArguments::allocated), position)) {
            return Purpose.ALLOCATION;
        }
        return names(match, counts, position) ? Purpose.LENGTH : names(match, indexes, position) ? Purpose.INDEX : null;
    }

    private static Stream<Term> allocated(Summary.Effects effects) {
        Summary.Allocation allocation = effects.allocates();
        return allocation == null ? Stream.empty() : Stream.ofNullable(allocation.bytes());
    }

    private static Stream<Term> counts(Summary.Effects effects) {
        return Stream.of(
                        effects.writes().stream().map(Summary.Access::count),
                        effects.copies().stream().map(Summary.Copy::count),
                        effects.fills().stream().map(Summary.Fill::count))
                .flatMap(counts -> counts);
    }

    private static boolean names(Match<?> match, Stream<Term> amounts, int position) {
        return amounts.flatMap(SizeArguments::arguments).anyMatch(own -> match.position(own.index()) == position);
    }

    /** The arguments that an amount grows with. One that only chooses among amounts is none of them. */
    private static Stream<Term.Argument> arguments(Term amount) {
        if (amount instanceof Term.Argument argument) {
            return Stream.of(argument);
        }
        List<Term> parts = List.of();
        if (amount instanceof Term.Binary binary) {
            parts = List.of(binary.left(), binary.right());
        } else if (amount instanceof Term.Conditional choice) {
            parts = List.of(choice.then(), choice.otherwise());
        } else if (amount instanceof Term.Apply apply && apply.function() == Term.Builtin.MAX) {
            parts = apply.arguments();
        }
        return parts.stream().flatMap(SizeArguments::arguments);
    }
}
