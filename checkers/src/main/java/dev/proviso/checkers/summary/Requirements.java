package dev.proviso.checkers.summary;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.safety.Obligation;
import dev.proviso.checkers.safety.Safety;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.memory.Initialization;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks the {@code requires} of a summary. */
final class Requirements {
    private final Safety safety;
    private final Application application;
    private final Path path;
    private final CallSite call;

    Requirements(Safety safety, Application application) {
        this.safety = safety;
        this.application = application;
        this.path = application.path();
        this.call = application.call();
    }

    void check(Summary.Requirement requirement) {
        check(requirement, requirement.check());
    }

    private void check(Summary.Requirement requirement, Term term) {
        TermEvaluator terms = application.terms();
        if (term instanceof Term.Binary and
                && and.operator() == Term.BinaryOperator.AND
                && Preconditions.contains(term, Term.Null.class::isInstance)) {
            check(requirement, and.left());
            check(requirement, and.right());
            return;
        }
        Term pointer = term instanceof Term.Argument && terms.numeric(term).value() instanceof Pointer
                ? term
                : nonNullOperand(terms, term);
        if (pointer != null) {
            String id = Objects.requireNonNullElse(requirement.id(), Catalog.NULL_ARGUMENT);
            safety.requireNonNull(
                    path, terms.pointer(pointer), application.use(pointer, false), id, requirement.message());
            return;
        }
        if (!application.summary().place().isBundled() && !dereferences(term, term)) {
            return;
        }
        Condition condition = terms.condition(term);
        if (path.facts().proves(condition) || GhostTracker.isLeftToCallers(path, term)) {
            return;
        }
        RequirementWords words = new RequirementWords(application, requirement.text(), term);
        String id = requirement.id() != null ? requirement.id() : defaultId(term);
        Obligation.Breach breach = Obligation.breach(path, condition, id);
        if (breach != null && (breach.isCertain() || !(isUnknownSize(breach) || holdsForValidPointer(term)))) {
            String message = requirement.message() != null
                    ? requirement.message()
                    : Objects.requireNonNullElseGet(unsetBytes(term), () -> words.breach(breach, id));
            safety.report(
                    path,
                    breach,
                    () -> withOrigins(new Fault(id, message, call.location()), term)
                            .byRule(requirement.place().toString()));
        }
        if (breach == null || !breach.isCertain()) {
            String note = requirement.note() != null ? requirement.note() : words.assumption();
            path.facts().assume(condition);
            path.note(Note.Kind.ASSUMPTION, call.location(), () -> note, condition.forms());
        }
    }

    /** Requires the arguments that a part of the condition always looks through to be non-null. False ends the path. */
    private boolean dereferences(Term part, Term whole) {
        TermEvaluator terms = application.terms();
        List<Term> children = Terms.children(part);
        if (part instanceof Term.Conditional
                || Shapes.is(part, Term.Builtin.KNOWN)
                || Shapes.is(part, Term.Builtin.SIZEOF)
                || Shapes.is(part, Term.Builtin.MIN)
                || Shapes.chain(part, Term.BinaryOperator.OR).size() > 1
                || (part instanceof Term.Unary unary && unary.operator() == Term.UnaryOperator.NOT)) {
            return true;
        }
        if (!children.isEmpty()
                && children.get(0) instanceof Term.Argument argument
                && terms.operand(argument).value() instanceof Pointer pointer) {
            boolean needed = Shapes.is(part, Term.Builtin.BYTES)
                    ? !path.facts().allows(path.facts().nonZero(pointer))
                            && !path.facts()
                                    .allows(Condition.and(
                                            terms.condition(whole), Condition.in(terms.number(part), RangeSet.ZERO)))
                    : Shapes.isContent(part) && !Terms.isGhost(part);
            if (needed && !safety.requireNonNull(path, pointer, application.use(argument, false))) {
                return false;
            }
        }
        return children.stream().allMatch(child -> dereferences(child, whole));
    }

    /** Of {@code p != null}, and of {@code other || p != null} where the other is ruled out: {@code p}. */
    private @Nullable Term nonNullOperand(TermEvaluator terms, Term term) {
        List<Term> alternatives = Shapes.chain(term, Term.BinaryOperator.OR);
        for (Term alternative : alternatives) {
            Term pointer = Shapes.nonNull(alternative);
            if (pointer != null
                    && alternatives.stream()
                            .allMatch(other ->
                                    other.equals(alternative) || !path.facts().allows(terms.condition(other)))) {
                return pointer;
            }
        }
        return null;
    }

    /** In {@code n == 0 || p != null}, an untrusted count is no reason to suspect the pointer. */
    private boolean holdsForValidPointer(Term term) {
        return Shapes.chain(term, Term.BinaryOperator.OR).stream()
                .anyMatch(part -> Shapes.nonNull(part) != null
                        && path.facts().allows(application.terms().when(part)));
    }

    /** Against a buffer of unknown size, an untrusted amount counts only if nothing bounds it. */
    private boolean isUnknownSize(Obligation.Breach breach) {
        for (Num form : breach.part().forms()) {
            for (int i = 0; i < form.terms(); i++) {
                if (form.symbol(i).derivation() instanceof Derivation.ExtentOf) {
                    return path.facts().constraints().relations().hasUpperRelation(form.substitute(i, Num.ZERO))
                            || path.facts()
                                            .range(form.substitute(i, Num.ZERO))
                                            .max()
                                            .bitLength()
                                    < 31;
                }
            }
        }
        return false;
    }

    /** Of {@code initialized(p, n)}, which byte is not. */
    private @Nullable String unsetBytes(Term term) {
        if (!Shapes.is(term, Term.Builtin.INITIALIZED)) {
            return null;
        }
        Pointer data = application.terms().pointer(Terms.children(term).get(0));
        Initialization.Gap gap = Initialization.firstUnset(
                path.memory(),
                data,
                application.terms().number(Terms.children(term).get(1)));
        return gap == null
                ? null
                : Words.capital(call.name()) + " is given " + Explainer.buffer(data) + ", of which the byte at offset "
                        + gap.offset() + " is not set";
    }

    private static String defaultId(Term term) {
        if (Preconditions.mentions(term, Term.Builtin.INITIALIZED)) {
            return Catalog.UNINITIALIZED;
        }
        if (Preconditions.mentions(term, Term.Builtin.DISJOINT)) {
            return Catalog.OVERLAP;
        }
        return Preconditions.mentions(term, Term.Builtin.BYTES) ? Catalog.OUT_OF_BOUNDS : Catalog.INVALID_ARGUMENT;
    }

    private Fault withOrigins(Fault fault, Term term) {
        for (Term.Argument argument : RequirementWords.arguments(term)) {
            Origin origin =
                    application.terms().operand(argument).value() instanceof Num number ? number.origin() : null;
            fault.from(origin == null || origin.location().equals(call.location()) ? null : origin);
        }
        return fault;
    }
}
