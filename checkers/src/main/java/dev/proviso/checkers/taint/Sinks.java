package dev.proviso.checkers.taint;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.Operand;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;

/** Reports untrusted data that reaches a sink, once for each of its sources. */
final class Sinks {
    /** For {@code unless}, a size that something real limits counts as being no larger than this. */
    private static final RangeSet MODEST = RangeSet.atMost(BigInteger.ONE.shiftLeft(20));

    private final Catalog catalog;

    Sinks(Catalog catalog) {
        this.catalog = catalog;
    }

    void check(Path path, Match<Rule.Sink> match, CallSite call) {
        Invocation invocation = Invocation.of(match, call);
        for (Term term : match.rule().at()) {
            check(
                    path,
                    match.rule(),
                    invocation,
                    term,
                    () -> "reaches "
                            + (term instanceof Term.Argument argument
                                    ? "the " + Words.argument(match.position(argument.index()), call)
                                    : call.name()));
        }
    }

    /** {@code action} follows "Untrusted data" in the message of a check that has none. */
    void check(Path path, Rule.Sink sink, Invocation invocation, Term term, Supplier<String> action) {
        if (!catalog.isEnabled(sink.id())) {
            return;
        }
        Carriers carriers = new Carriers(path, invocation);
        for (Operand operand : carriers.terms().operands(term)) {
            boolean bounded = sink.unless() != null && operand.value() instanceof Num;
            List<Taint.Mark> marks = Carriers.read(path.memory(), operand).marks().stream()
                    .filter(mark -> accepts(sink, mark.label()) && !(bounded && mark.blurred()))
                    .filter(mark ->
                            (sink.labels().isEmpty() ? mark : Labels.named(mark)).countsFor(sink.id(), path.facts()))
                    .toList();
            if (!marks.isEmpty() && !isSafe(path, carriers, sink, operand.value())) {
                marks.forEach(mark ->
                        path.report(new Fault(sink.id(), message(sink, mark, action), invocation.location())
                                .from(mark)
                                .about(operand.value() instanceof Num number ? List.of(number) : List.of())
                                .byRule(sink.place().toString())));
            }
        }
    }

    private static boolean accepts(Rule.Sink sink, String label) {
        return (sink.labels().isEmpty() || sink.labels().contains(label))
                && !sink.ignoredLabels().contains(label);
    }

    private static boolean isSafe(Path path, Carriers carriers, Rule.Sink sink, Value value) {
        if (sink.unless() == null) {
            return false;
        }
        Condition safe = carriers.terms().when(sink.unless());
        Facts facts = path.facts().fork();
        // The length of a string that is in memory already, and a number that was compared with some limit, are not
        // huge.
        for (int i = 0; value instanceof Num number && i < number.terms(); i++) {
            for (Symbol leaf : number.symbol(i).leaves()) {
                Symbol plain = facts.constraints().simplify(leaf.value()).asSymbol();
                if ((plain != null && plain.derivation() instanceof Derivation.LengthOf)
                        || facts.constraints().relations().hasUpperRelation(leaf.value())) {
                    facts.assume(Condition.in(leaf.value(), MODEST));
                }
            }
        }
        return facts.proves(safe);
    }

    private String message(Rule.Sink sink, Taint.Mark mark, Supplier<String> action) {
        String own = catalog.message(sink.id());
        return own != null
                ? own
                : (Labels.isHarmless(mark) ? "Data (" + mark.label() + ") " : "Untrusted data ") + action.get();
    }
}
