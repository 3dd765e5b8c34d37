package dev.proviso.checkers.summary;

import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.checkers.term.Unresolved;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.memory.Forgetting;
import dev.proviso.engine.memory.Stores;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.memory.Widening;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Pointer;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The changes that a summary implies without stating them. {@code ensures: out[0] in 1..8} says that the call stores
 * there, and a summary that only has requirements does not deny that the call fills in its out-parameters.
 */
final class Renewal {
    private final Path path;
    private final TermEvaluator terms;
    private final Summary summary;

    /** The pointers that stated effects write through. */
    private final List<Term> written = new ArrayList<>();

    /** The places that stated effects assign. */
    private final List<Term> assigned = new ArrayList<>();

    private final List<Term> ensures = new ArrayList<>();
    private final Set<Term> renewed = new LinkedHashSet<>();

    Renewal(Application application, List<Summary.Effects> effects) {
        path = application.path();
        terms = application.terms();
        summary = application.summary();
        written.addAll(summary.changes());
        for (Summary.Effects each : effects) {
            targets(each).forEach(written::add);
            each.sets().forEach(assignment -> assigned.add(assignment.target()));
            if (each.allocates() != null) {
                assigned.add(each.allocates().value());
            }
            ensures.addAll(each.ensures());
        }
    }

    private static Stream<Term> targets(Summary.Effects effects) {
        return Stream.of(
                        effects.writes().stream().map(Summary.Access::pointer),
                        effects.copies().stream().map(Summary.Copy::to),
                        effects.fills().stream().map(Summary.Fill::to))
                .flatMap(pointers -> pointers)
                .map(Renewal::start);
    }

    private static Term start(Term pointer) {
        return pointer instanceof Term.Binary sum ? start(sum.left()) : pointer;
    }

    /** Makes the changes, and returns the places that got a new value. */
    Set<Term> run() {
        if (summary.pure()) {
            return Set.of();
        }
        if (statesNoWrite()) {
            outParameters();
        }
        for (Term condition : ensures) {
            comparisons(condition);
        }
        return renewed;
    }

    /** The bundled summaries state every effect. */
    private boolean statesNoWrite() {
        return !summary.place().isBundled()
                && summary.changes().isEmpty()
                && summary.cases().stream()
                        .allMatch(outcome -> outcome.changes().isEmpty())
                && summary.format() == null
                && effects()
                        .allMatch(each -> targets(each).findAny().isEmpty()
                                && each.sets().stream().allMatch(set -> set.target() instanceof Term.PathGhost));
    }

    private Stream<Summary.Effects> effects() {
        return Stream.concat(
                Stream.of(summary.effects()), summary.cases().stream().map(Summary.Case::effects));
    }

    /** An object of which the summary says nothing may change. In any other, or an untrusted one, only unset bytes do. */
    private void outParameters() {
        Forgetting forgetting = new Forgetting(path.memory(), false);
        for (int i = 0; i < terms.invocation().count(); i++) {
            Operand argument = terms.invocation().argument(i);
            boolean opaque = argument.target() instanceof RecordType record && record.size() <= 0;
            if (argument.isWritable() && !opaque && argument.value() instanceof Pointer pointer) {
                if (speaksOfContents(i)
                        || !Tainting.ofStored(path.memory(), pointer, 1).isEmpty()) {
                    Stores.initialize(path.memory(), pointer);
                } else {
                    forgetting.change(pointer, Outcome.objectSize(argument));
                }
            }
        }
        forgetting.run(Forgetting.Ambient.NOTHING);
        for (Operand object : terms.operands(new Term.This())) {
            if (object.isWritable() && object.value() instanceof Pointer pointer) {
                Stores.initialize(path.memory(), pointer);
            }
        }
    }

    private boolean speaksOfContents(int index) {
        Predicate<Term> argument = term -> term instanceof Term.Argument named && named.index() == index;
        Stream<Term> conditions = Stream.of(
                        summary.requires().stream().map(Summary.Requirement::check),
                        summary.cases().stream().flatMap(outcome -> Stream.ofNullable(outcome.when())),
                        effects().flatMap(each -> each.ensures().stream()))
                .flatMap(some -> some);
        return Stream.concat(
                                summary.strings().stream(),
                                summary.reads().stream().map(Summary.Access::pointer))
                        .anyMatch(pointer -> Preconditions.contains(pointer, argument))
                || conditions.anyMatch(condition -> Preconditions.contains(
                        condition,
                        term -> Shapes.isContent(term)
                                && argument.test(Terms.children(term).get(0))));
    }

    private void comparisons(Term condition) {
        if (condition instanceof Term.Binary binary && binary.operator().compareTo(Term.BinaryOperator.AND) >= 0) {
            comparisons(binary.left());
            comparisons(binary.right());
            return;
        }
        List<Term> subjects = new ArrayList<>();
        subjects(condition, subjects);
        for (Term subject : subjects) {
            // What a comparison names first is what it is about; the rest are the values that it is measured against.
            boolean about = !Terms.isGhost(subject)
                    && !(subject instanceof Term.Name)
                    && (subject.equals(subjects.get(0)) || isOutParameter(subject));
            if (!(Terms.root(subject) instanceof Term.Return) && (about || hasOldValue(subject))) {
                Unresolved.skipping(() -> renew(subject));
            }
        }
    }

    /** Gathers the result and the places that a term reads after the call. */
    private void subjects(Term term, List<Term> found) {
        if (Shapes.isContent(term) || term instanceof Term.Return || isScalarReference(term)) {
            found.add(term);
        } else if (term instanceof Term.Name && hasOldValue(term)) {
            found.add(term);
        } else if (!Shapes.is(term, Term.Builtin.OLD)
                && !Shapes.is(term, Term.Builtin.SIZEOF)
                && !(term instanceof Term.Unary unary && unary.operator() == Term.UnaryOperator.ADDRESS)) {
            Terms.children(term).forEach(child -> subjects(child, found));
        }
    }

    private boolean isScalarReference(Term term) {
        return term instanceof Term.Argument
                && !summary.place().isBundled()
                && terms.operands(term).stream().anyMatch(value -> value.isNumberReference() || value.place() != null);
    }

    private boolean isOutParameter(Term place) {
        return !summary.place().isBundled()
                && (place instanceof Term.Argument
                        || (place instanceof Term.Index index && index.base() instanceof Term.Argument));
    }

    private boolean hasOldValue(Term place) {
        return ensures.stream()
                .anyMatch(condition -> Preconditions.contains(
                        condition,
                        old -> Shapes.is(old, Term.Builtin.OLD) && Preconditions.contains(old, place::equals)));
    }

    private void renew(Term subject) {
        if (isStated(subject) || renewed.contains(subject)) {
            return;
        }
        if (subject instanceof Term.Apply length) {
            Term text = length.arguments().get(0);
            if (!(Terms.root(text) instanceof Term.Return)
                    && terms.operand(text).isWritable()
                    && !terms.pointer(text).isAbsolute()) {
                Widening.forgetBuffer(path.memory(), terms.pointer(text));
                renewed.add(subject);
            }
        } else if (Terms.isGhost(subject) || terms.isWritable(subject)) {
            terms.forget(subject);
            renewed.add(subject);
        }
    }

    private boolean isStated(Term place) {
        if (assigned.contains(place)) {
            return true;
        }
        Term owner = Shapes.isContent(place) ? Terms.children(place).get(0) : place;
        return written.contains(owner) || (Shapes.isContent(place) && isStated(owner));
    }
}
