package dev.proviso.checkers.loan;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.resource.ResourceFacts;
import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.memory.Comparisons;
import dev.proviso.engine.memory.Reachability;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.LoanStep;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values that holders keep and that must outlive their use there. */
final class Holds {
    private record Hold(
            Note start,
            LoanStep rule,
            CallSite call,
            Value holder,
            Value value,
            @Nullable Value slot,
            Loan.@Nullable End end) {}

    private static final int MAX_HOLDS = 16;
    private static final Key<List<Hold>> ALL = new Key<>(List.of());

    private Holds() {}

    static boolean isEmpty(Path path) {
        return path.get(ALL).isEmpty();
    }

    /** Carries out a {@code hold} or a {@code drop} once its call has returned. */
    static void apply(Path path, LoanStep step, TermEvaluator terms, CallSite call) {
        Value holder = terms.operand(Objects.requireNonNull(step.party())).value();
        Value slot = step.slot() == null ? null : terms.operand(step.slot()).value();
        boolean happens = path.facts().allows(terms.when(step.when()));
        List<Hold> holds = new ArrayList<>(path.get(ALL));
        // Filling a slot lets go of what was there, also where the call copies the new value.
        if (step.action() == LoanStep.Action.DROP ? happens : slot != null) {
            holds.removeIf(hold -> hold.rule.check().equals(step.check())
                    && Loan.isSame(hold.holder, holder)
                    && mayShareSlot(path, hold.slot, slot));
        }
        for (Operand operand : happens && step.value() != null ? terms.operands(step.value()) : List.<Operand>of()) {
            if (!(operand.value() instanceof Pointer pointer && pointer.isAbsolute()) && holds.size() < MAX_HOLDS) {
                Note start = path.note(
                        call.location(), () -> Words.capital(call.name()) + " keeps the " + noun(step) + " for later");
                holds.add(new Hold(start, step, call, holder, operand.value(), slot, null));
            }
        }
        path.put(ALL, holds);
    }

    private static String noun(LoanStep step) {
        return Objects.requireNonNullElse(step.noun(), "value");
    }

    private static boolean mayShareSlot(Path path, @Nullable Value held, @Nullable Value slot) {
        return slot == null
                || (held != null
                        && path.facts().allows(Comparisons.compare(path.memory(), Operator.EQUAL, held, slot)));
    }

    /** {@code ending} tells how a value's life has just ended, if it has. A holder that is gone holds nothing. */
    static void end(Path path, java.util.function.Function<Value, Loan.@Nullable End> ending) {
        List<Hold> holds = new ArrayList<>();
        for (Hold hold : path.get(ALL)) {
            if (ending.apply(hold.holder) == null) {
                Loan.End end = hold.end != null ? hold.end : ending.apply(hold.value);
                holds.add(new Hold(hold.start, hold.rule, hold.call, hold.holder, hold.value, hold.slot, end));
            }
        }
        path.put(ALL, holds);
    }

    static void need(Path path, LoanStep step, TermEvaluator terms, CallSite call, Catalog catalog) {
        Value holder = terms.operand(Objects.requireNonNull(step.party())).value();
        Value slot = step.slot() == null ? null : terms.operand(step.slot()).value();
        for (Hold hold : path.facts().allows(terms.when(step.when())) ? path.get(ALL) : List.<Hold>of()) {
            Loan loan = Loans.of(path, hold.value);
            Loan.End end = hold.end != null ? hold.end : loan == null ? null : loan.end();
            if (end != null
                    && path.facts().allows(end.condition())
                    && hold.rule.check().equals(step.check())
                    && Loan.isSame(hold.holder, holder)
                    && mayShareSlot(path, hold.slot, slot)) {
                String message = Words.capital(call.name()) + " uses the " + noun(hold.rule) + " that was given to "
                        + hold.call.name() + " after " + end.cause();
                catalog.report(
                        path,
                        new Fault(step.check(), message, call.location())
                                .from(hold.start)
                                .from(end.step())
                                .byRule(hold.rule.place().toString()));
                path.put(
                        ALL,
                        path.get(ALL).stream()
                                .filter(other -> !other.start.equals(hold.start))
                                .toList());
            }
        }
    }

    /** A holder leads to what it holds. */
    static void keepAlive(Path path, Reachability live) {
        List<Hold> holds = path.get(ALL);
        for (int i = holds.size() - 1; i >= 0; i--) {
            if (holds.get(i).end == null && !ResourceFacts.isLost(path, holds.get(i).holder, live)) {
                live.add(holds.get(i).value);
            }
        }
    }

    static int signature(Path path) {
        return isEmpty(path)
                ? 0
                : path.get(ALL).stream()
                        .mapToInt(hold -> hold.start.location().line() * (hold.end == null ? 5 : 11))
                        .sum();
    }
}
