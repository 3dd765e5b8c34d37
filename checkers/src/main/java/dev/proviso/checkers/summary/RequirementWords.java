package dev.proviso.checkers.summary;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.safety.Obligation;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.checkers.term.Unresolved;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts a requirement into words at one call: as a range for one argument where it is that, and else as it is written. */
final class RequirementWords {
    private final Application application;
    private final Path path;
    private final TermEvaluator terms;
    private final CallSite call;
    private final String text;
    private final Term term;

    /** The values that one argument may have, given all the others. */
    private record Demand(int position, Num value, RangeSet allowed) {}

    RequirementWords(Application application, String text, Term term) {
        this.application = application;
        this.path = application.path();
        this.terms = application.terms();
        this.call = application.call();
        this.text = text;
        this.term = term;
    }

    static List<Term.Argument> arguments(Term term) {
        Set<Term.Argument> arguments = new LinkedHashSet<>();
        Terms.walk(term, part -> {
            if (part instanceof Term.Argument argument) {
                arguments.add(argument);
            }
        });
        return List.copyOf(arguments);
    }

    String breach(Obligation.Breach breach, String id) {
        if (id.equals(Catalog.OVERLAP)) {
            return "The buffers that " + call.name() + " reads and writes "
                    + (breach.isCertain() ? "overlap" : "can overlap, as untrusted data decides");
        }
        Demand demand = demand();
        if (demand == null) {
            String values = values();
            return Words.capital(call.name()) + " requires '" + text + "', "
                    + (!breach.isCertain()
                            ? "which untrusted data can break" + (values.isEmpty() ? "" : ": " + values)
                            : values.isEmpty() ? "which does not hold here" : "but " + values);
        }
        RangeSet actual = path.facts().range(demand.value);
        String found = breach.isCertain()
                ? " is " + Words.set(Words.open(actual))
                : " is untrusted and can be " + Words.set(Words.open(actual.intersect(demand.allowed.complement())))
                        + ",";
        BigInteger excluded = demand.allowed.complement().single();
        return "The " + Words.argument(demand.position, call) + found + " but must "
                + (excluded != null ? "not be " + excluded : "be " + Words.set(demand.allowed));
    }

    String assumption() {
        Demand demand = demand();
        return demand == null
                ? "Assuming '" + text + "' holds for " + call.name()
                : "Assuming the " + Words.argument(demand.position, call) + " is " + Words.set(demand.allowed);
    }

    /** The numbers that the condition reads at the call: arguments, places, lengths and sizes. */
    private Map<Term, Num> quantities() {
        Map<Term, Num> found = new LinkedHashMap<>();
        gather(term, found);
        return found;
    }

    private void gather(Term part, Map<Term, Num> found) {
        if (part instanceof Term.Argument
                || part instanceof Term.Member
                || part instanceof Term.Index
                || Shapes.is(part, Term.Builtin.STRLEN)
                || Shapes.is(part, Term.Builtin.BYTES)) {
            Unresolved.skipping(() -> {
                if (terms.numeric(part).value() instanceof Num number) {
                    found.putIfAbsent(part, number);
                }
            });
        } else if (!Shapes.is(part, Term.Builtin.SIZEOF)) {
            Terms.children(part).forEach(child -> gather(child, found));
        }
    }

    /** What is worth saying of them: {@code 'width' is 640 and 'height' is untrusted}. */
    private String values() {
        List<String> facts = new ArrayList<>();
        quantities().forEach((part, value) -> {
            String name = spelling(part);
            RangeSet range = path.facts().range(value);
            RangeSet open = Words.open(range);
            boolean bounded = range.single() != null
                    || (open.max().bitLength() < 31 && open.min().bitLength() < 31);
            boolean untrusted =
                    range.single() == null && !Tainting.of(path.memory(), value).isEmpty();
            if (name != null && (bounded || untrusted)) {
                facts.add("'" + name + "' is " + (untrusted ? "untrusted" : "") + (untrusted && bounded ? " and " : "")
                        + (bounded ? Words.set(open) : ""));
            }
        });
        int last = facts.size() - 1;
        return last < 1
                ? String.join("", facts)
                : String.join(", ", facts.subList(0, last)) + " and " + facts.get(last);
    }

    private @Nullable String spelling(Term part) {
        if (part instanceof Term.Argument argument) {
            return argument.name();
        }
        List<Term> children = Terms.children(part);
        String base = children.isEmpty() ? null : spelling(children.get(0));
        if (base == null) {
            return part instanceof Term.This ? "this" : null;
        }
        if (part instanceof Term.Member member) {
            return base + (text.contains(base + "." + member.name()) ? "." : "->") + member.name();
        }
        if (part instanceof Term.Index index && index.index() instanceof Term.Literal literal) {
            return base + "[" + literal.value() + "]";
        }
        return part instanceof Term.Apply apply
                ? apply.function().name().toLowerCase(Locale.ROOT) + "(" + base + ")"
                : null;
    }

    /** Puts an unknown in the place of the argument that the condition is about, to see what is asked of it. */
    private @Nullable Demand demand() {
        Map<Term, Num> quantities = quantities();
        Term subject = quantities.size() == 1 ? quantities.keySet().iterator().next() : subject(term);
        if (!(subject instanceof Term.Argument argument)
                || !(terms.operand(argument).value() instanceof Num value)
                || quantities.entrySet().stream()
                        .anyMatch(other ->
                                !other.getKey().equals(subject) && path.facts().constant(other.getValue()) == null)) {
            return null;
        }
        Invocation invocation = terms.invocation();
        Path trial = path.fork();
        Num probe = trial.symbols().fresh("the argument", call.location(), RangeSet.ALL);
        if (!trial.assume(new TermEvaluator(trial, invocation.with(argument.index(), probe), application).when(term))) {
            return null;
        }
        RangeSet allowed = trial.facts().range(probe);
        boolean attainable = !allowed.intersect(
                        path.symbols().boundsOf(terms.operand(argument).type()))
                .isEmpty();
        return attainable && !allowed.containsAll(path.facts().range(value))
                ? new Demand(invocation.position(argument.index()), value, allowed)
                : null;
    }

    /** The argument that stands alone on one side of a comparison; of several comparisons, of the last. */
    private static @Nullable Term subject(Term term) {
        if (term instanceof Term.InRange range) {
            return range.value();
        }
        if (!(term instanceof Term.Binary binary) || binary.operator().compareTo(Term.BinaryOperator.EQUAL) < 0) {
            return null;
        }
        if (binary.operator().compareTo(Term.BinaryOperator.AND) >= 0) {
            return subject(binary.right());
        }
        return binary.left() instanceof Term.Argument
                ? binary.left()
                : binary.left() instanceof Term.Binary ? null : binary.right();
    }
}
