package dev.proviso.checkers.loan;

import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.checkers.term.Timing;
import dev.proviso.checkers.term.Unresolved;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.LoanStep;
import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Records the loans that one call ends and begins. */
final class Lending {
    /** What must be seen before the call, which may overwrite it. */
    private record Planned(
            Match<LoanStep> match, Timing timing, @Nullable Loan named) {}

    private final CallSite call;
    private final List<Planned> plans = new ArrayList<>();
    private final @Nullable Operand receiver;
    private final @Nullable Loan inherited;

    /** To be made before the call. */
    Lending(Path path, CallSite call, List<Match<LoanStep>> steps) {
        this.call = call;
        for (Match<LoanStep> match : steps) {
            LoanStep step = match.rule();
            TermEvaluator terms = new TermEvaluator(path, Invocation.of(match, call));
            Term named = step.action() == LoanStep.Action.END ? step.value() : step.party();
            Loan loan = null;
            for (Operand operand : named == null || Terms.root(named) instanceof Term.Return
                    ? List.<Operand>of()
                    : terms.operands(named)) {
                Loan object = step.action() == LoanStep.Action.LEND ? null : Loans.ofObject(path, operand);
                loan = object != null ? object : Loans.of(path, operand.value());
                if (object == null && step.action() == LoanStep.Action.END && call.receiver() != null) {
                    loan = lentByReceiver(path, loan, call.receiver());
                }
            }
            plans.add(new Planned(
                    match, new Timing(terms, step.action() == LoanStep.Action.END ? step.when() : null), loan));
        }
        Value object = call.receiver();
        receiver = object == null
                ? null
                : new Operand(object, call.instruction().argumentTypes().get(0), null);
        Operand source = !replacesObject(call)
                ? receiver
                : receiver != null
                                && call.arguments().size() == 1
                                && argument(call, 0).target().equals(receiver.target())
                        ? argument(call, 0)
                        : null;
        inherited = source == null ? null : Loans.ofObject(path, source);
    }

    /** A method ends only what its own object lent: this loan, or the one that it was got from. */
    private static @Nullable Loan lentByReceiver(Path path, @Nullable Loan loan, Value receiver) {
        Loan own = loan == null || loan.owner() != null ? loan : Loans.startedBy(path, loan.parent());
        return own != null && Loan.isSame(own.owner(), receiver) ? own : null;
    }

    static Operand argument(CallSite call, int index) {
        return new Operand(call.arguments().get(index), call.argumentType(index), null);
    }

    /** Whether the call gives its object a new value without reading the old one. */
    static boolean replacesObject(CallSite call) {
        Declaration callee = call.callee();
        return callee != null
                && (callee.kind() == Declaration.Kind.CONSTRUCTOR
                        || callee.kind() == Declaration.Kind.DESTRUCTOR
                        || callee.simpleName().equals("operator="));
    }

    void apply(Path path, boolean followed) {
        if (!followed) {
            forgetMoved(path);
        }
        for (Planned plan : plans) {
            if (plan.match.rule().action() == LoanStep.Action.END) {
                end(path, plan);
            }
        }
        Declaration callee = call.callee();
        if (!followed && receiver != null && callee != null && !callee.constThis()) {
            keepMark(path, receiver);
        }
        for (Planned plan : plans) {
            LoanStep.Action action = plan.match.rule().action();
            if (action == LoanStep.Action.LEND || (action == LoanStep.Action.PASS && plan.named != null)) {
                Unresolved.skipping(() -> lend(path, plan));
            }
        }
    }

    /** An iterator that is stepped or copied has a loan of its own with the same owner, since one may end without the other. */
    private void keepMark(Path path, Operand object) {
        Loan loan = inherited == null ? null : Loans.startedBy(path, inherited.start());
        if (loan != null) {
            Note start = path.note(call.location(), () -> Words.capital(call.name()) + " carries the loan on");
            Loans.add(path, new Loan(start, loan.rule(), loan.call(), loan.owner(), loan.parent(), loan.end()));
            Loans.markObject(path, object, start);
        } else if (replacesObject(call)) {
            Loans.markObject(path, object, null);
        }
    }

    /** What an owner has lent may go with its contents when it is moved or swapped, and nothing says where. */
    private void forgetMoved(Path path) {
        for (int i = 0; i < call.arguments().size() && !Loans.all(path).isEmpty(); i++) {
            Operand argument = argument(call, i);
            if (argument.type() instanceof Type.Ptr type && type.reference() && !type.constTarget() && !isNamed(i)) {
                boolean swapped = receiver != null
                        && !replacesObject(call)
                        && receiver.target().equals(type.target());
                Loans.forget(
                        path,
                        loan -> !loan.hasEnded(path)
                                && (Loan.isSame(loan.owner(), argument.value())
                                        || (receiver != null
                                                && swapped
                                                && Loan.isSame(loan.owner(), receiver.value()))));
            }
        }
    }

    private boolean isNamed(int argument) {
        return plans.stream()
                .anyMatch(
                        plan -> plan.match.rule().party() instanceof Term.Argument named && named.index() == argument);
    }

    private void end(Path path, Planned plan) {
        LoanStep step = plan.match.rule();
        TermEvaluator terms = new TermEvaluator(path, Invocation.of(plan.match, call));
        Condition when = Loans.all(path).isEmpty() ? Condition.FALSE : plan.timing.after(terms);
        if (!path.facts().allows(when)) {
            return;
        }
        List<Operand> owners = step.party() == null ? List.of() : terms.operands(step.party());
        Loans.end(
                path,
                loan -> (plan.named != null && loan.start().equals(plan.named.start()))
                        || (loan.rule().check().equals(step.check())
                                && (step.kinds().isEmpty()
                                        || loan.rule().kinds().isEmpty()
                                        || !Collections.disjoint(
                                                step.kinds(), loan.rule().kinds()))
                                && owners.stream().anyMatch(owner -> Loan.isSame(loan.owner(), owner.value()))),
                () -> new Loan.End(
                        path.note(call.location(), () -> Words.capital(call.name()) + " makes it invalid"),
                        when,
                        call.name() + " has made it invalid"));
    }

    private void lend(Path path, Planned plan) {
        LoanStep step = plan.match.rule();
        TermEvaluator terms = new TermEvaluator(path, Invocation.of(plan.match, call));
        if (!path.facts().allows(terms.when(step.when()))) {
            return;
        }
        Term place = Objects.requireNonNull(step.value());
        Operand value = terms.operand(place);
        boolean given = place instanceof Term.Argument || place instanceof Term.This;
        boolean stored = given && value.target() instanceof Type.Ptr;
        boolean object = !stored && (given || !Type.isScalar(value.type())) && value.target() instanceof RecordType;
        Note start = start(path, plan, terms, object);
        if (object) {
            Loans.markObject(path, value, start);
        } else {
            Term target = stored ? new Term.Index(place, new Term.Literal(BigInteger.ZERO)) : place;
            terms.setter(target).accept(Loans.marked(terms.operand(target).value(), start));
        }
    }

    private Note start(Path path, Planned plan, TermEvaluator terms, boolean object) {
        LoanStep step = plan.match.rule();
        Loan source = plan.named;
        // A new iterator from an old one stands beside it, while a pointer to its element depends on it.
        boolean beside = source != null
                && step.action() == LoanStep.Action.PASS
                && object
                && source.owner() != null
                && source.rule().check().equals(step.check());
        if (source != null && beside && replacesObject(call)) {
            // A conversion gives the same iterator, so erasing at the one ends the other.
            return source.start();
        }
        Value owner = source != null && beside
                ? source.owner()
                : step.action() == LoanStep.Action.LEND
                        ? terms.operand(Objects.requireNonNull(step.party())).value()
                        : null;
        Note parent = source == null ? null : beside ? source.parent() : source.start();
        for (Loan known : object ? List.<Loan>of() : Loans.all(path)) {
            if (known.end() == null
                    && known.call().location().equals(call.location())
                    && Objects.equals(known.parent(), parent)
                    && (owner == null ? known.owner() == null : Loan.isSame(known.owner(), owner))) {
                return known.start();
            }
        }
        Note start = path.note(
                call.location(),
                () -> Words.capital(call.name()) + " only lends the "
                        + Objects.requireNonNullElse(step.noun(), "value"));
        Loans.add(path, new Loan(start, source != null && beside ? source.rule() : step, call, owner, parent, null));
        return start;
    }
}
