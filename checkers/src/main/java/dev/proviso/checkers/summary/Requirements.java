package dev.proviso.checkers.summary;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.safety.Obligation;
import dev.proviso.checkers.safety.Safety;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the {@code requires} of a summary, and puts a breach into words. */
final class Requirements {
    private final Safety safety;
    private final Application application;
    private final Path path;
    private final CallSite call;

    /** The values that one argument may have, given all the others. */
    private record Demand(int position, Num value, RangeSet allowed) {}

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
        Term pointer = nonNullOperand(terms, term);
        if (pointer != null) {
            String id = Objects.requireNonNullElse(requirement.id(), Catalog.NULL_ARGUMENT);
            safety.requireNonNull(
                    path, terms.pointer(pointer), application.use(pointer, false), id, requirement.message());
            return;
        }
        Condition condition = terms.condition(term);
        if (path.facts().proves(condition)) {
            return;
        }
        String id = requirement.id() != null ? requirement.id() : defaultId(term);
        Obligation.Breach breach = Obligation.breach(path, condition, id);
        if (breach != null && !(isUnknownSize(breach) && !breach.isCertain())) {
            String message =
                    requirement.message() != null ? requirement.message() : words(requirement, term, breach, id);
            safety.report(
                    path,
                    breach,
                    () -> withOrigins(new Fault(id, message, call.location()), term)
                            .byRule(requirement.place().toString()));
        }
        if (breach == null || !breach.isCertain()) {
            String note = requirement.note() != null ? requirement.note() : assumption(requirement, term);
            path.facts().assume(condition);
            path.note(Note.Kind.ASSUMPTION, call.location(), () -> note, condition.forms());
        }
    }

    /** Of {@code p != null}, and of {@code other || p != null} where the other is ruled out: {@code p}. */
    private @Nullable Term nonNullOperand(TermEvaluator terms, Term term) {
        if (!(term instanceof Term.Binary binary)) {
            return null;
        }
        if (binary.operator() == Term.BinaryOperator.OR) {
            Term right = nonNullOperand(terms, binary.right());
            return right != null && !path.facts().allows(terms.condition(binary.left())) ? right : null;
        }
        if (binary.operator() != Term.BinaryOperator.NOT_EQUAL) {
            return null;
        }
        return binary.right() instanceof Term.Null
                ? binary.left()
                : binary.left() instanceof Term.Null ? binary.right() : null;
    }

    /** Against a buffer of unknown size, an untrusted amount counts only if nothing bounds it. */
    private boolean isUnknownSize(Obligation.Breach breach) {
        for (Num form : breach.part().forms()) {
            for (int i = 0; i < form.terms(); i++) {
                if (form.symbol(i).derivation() instanceof Derivation.ExtentOf) {
                    return path.facts().constraints().hasUpperRelation(form.substitute(i, Num.ZERO))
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

    private static String defaultId(Term term) {
        if (Preconditions.mentions(term, Term.Builtin.DISJOINT)) {
            return Catalog.OVERLAP;
        }
        return Preconditions.mentions(term, Term.Builtin.BYTES) ? Catalog.OUT_OF_BOUNDS : Catalog.INVALID_ARGUMENT;
    }

    private Fault withOrigins(Fault fault, Term term) {
        for (Term.Argument argument : arguments(term)) {
            Origin origin =
                    application.terms().operand(argument).value() instanceof Num number ? number.origin() : null;
            fault.from(origin == null || origin.location().equals(call.location()) ? null : origin);
        }
        return fault;
    }

    private static List<Term.Argument> arguments(Term term) {
        Set<Term.Argument> arguments = new LinkedHashSet<>();
        Terms.walk(term, part -> {
            if (part instanceof Term.Argument argument) {
                arguments.add(argument);
            }
        });
        return List.copyOf(arguments);
    }

    private String words(Summary.Requirement requirement, Term term, Obligation.Breach breach, String id) {
        if (id.equals(Catalog.OVERLAP)) {
            return "The buffers that " + call.name() + " reads and writes "
                    + (breach.isCertain() ? "overlap" : "can overlap, as untrusted data decides");
        }
        Demand demand = demand(term);
        if (demand == null) {
            return Words.capital(call.name()) + " requires '" + requirement.text() + "', which "
                    + (breach.isCertain() ? "does not hold here" : "untrusted data can break");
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

    private String assumption(Summary.Requirement requirement, Term term) {
        Demand demand = demand(term);
        return demand == null
                ? "Assuming '" + requirement.text() + "' holds for " + call.name()
                : "Assuming the " + Words.argument(demand.position, call) + " is " + Words.set(demand.allowed);
    }

    /** Tries each numeric argument, the last first, with an unknown in its place to see what the term asks of it. */
    private @Nullable Demand demand(Term term) {
        List<Term.Argument> arguments = arguments(term);
        for (int i = arguments.size() - 1; i >= 0; i--) {
            Invocation invocation = application.terms().invocation();
            int index = arguments.get(i).index();
            if (invocation.argument(index).value() instanceof Num value) {
                Path trial = path.fork();
                Num probe = trial.symbols().fresh("the argument", call.location(), RangeSet.ALL);
                if (trial.assume(new TermEvaluator(trial, invocation.with(index, probe), application).when(term))) {
                    RangeSet allowed = trial.facts().range(probe);
                    if (!allowed.containsAll(path.facts().range(value))) {
                        return new Demand(invocation.position(index), value, allowed);
                    }
                }
            }
        }
        return null;
    }
}
