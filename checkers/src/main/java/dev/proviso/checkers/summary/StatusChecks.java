package dev.proviso.checkers.summary;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.safety.Safety;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.Peek;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Constraints;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.exec.Results;
import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.grammar.Spelled;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@code must-check}. A path knows which outcome it took, but the code knows only what it has tested. So the tests are
 * collected, and when the function ends they alone must decide the condition among the results that the summary allows.
 */
final class StatusChecks implements Checker {
    /** {@code status} is the result, or the symbol that tells whether it is null. */
    private record Pending(
            CallSite call,
            Summary rule,
            Note step,
            Symbol status,
            RangeSet possible,
            Condition wanted,
            List<Condition> tests) {}

    private static final int MAX_PENDING = 8;
    private static final Key<List<Pending>> PENDING = new Key<>(List.of());

    private final Safety safety;

    StatusChecks(Safety safety) {
        this.safety = safety;
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.on(Event.Branch.class, StatusChecks::branch);
        events.on(Event.Statement.class, (path, event) -> statement(path, event.instruction()));
        events.on(Event.FunctionExit.class, this::exit);
    }

    /** Returns the outcomes of a call, on each of which its result is now watched. */
    List<Path> watch(Match<Summary> match, CallSite call, List<Path> outcomes) {
        Term condition = match.rule().mustCheck();
        // A cast to void says that the result is dropped on purpose.
        if (condition == null
                || outcomes.isEmpty()
                || (call.instruction().resultUsed()
                        && !isRead(
                                call.instruction().result(),
                                outcomes.get(0).frame().routine()))) {
            return outcomes;
        }
        List<RangeSet> ranges = new ArrayList<>();
        for (Path path : outcomes) {
            Symbol status = status(path, call);
            ranges.add(status != null ? path.facts().range(status.value()) : RangeSet.ALL);
        }
        for (Path path : outcomes) {
            Symbol status = status(path, call);
            List<Pending> all = new ArrayList<>(path.get(PENDING));
            // The next round of a loop overwrites the last one's result.
            all.stream()
                    .filter(earlier -> earlier.call.location().equals(call.location()))
                    .forEach(earlier -> judge(path, earlier, call.location()));
            all.removeIf(earlier -> earlier.call.location().equals(call.location()));
            if (status != null && all.size() < MAX_PENDING) {
                Path blank = path.fork();
                blank.facts().adopt(Constraints.NONE);
                Condition wanted = new TermEvaluator(blank, Invocation.of(match, call)).when(condition);
                Note step = path.note(call.location(), () -> Words.capital(call.name()) + " returns a status");
                all.add(new Pending(call, match.rule(), step, status, RangeSet.union(ranges), wanted, List.of()));
            }
            path.put(PENDING, all);
        }
        return outcomes;
    }

    private static boolean isRead(@Nullable Local result, Routine routine) {
        boolean[] read = {false};
        for (Block block :
                result == null ? List.<Block>of() : routine.function().blocks()) {
            Stream.concat(
                            block.instructions().stream().flatMap(step -> Walk.operands(step).stream()),
                            Stream.ofNullable(Walk.operand(block.terminator())))
                    .forEach(operand ->
                            Walk.all(operand, part -> read[0] |= Objects.equals(result, Walk.variable(part))));
        }
        return read[0];
    }

    private static @Nullable Symbol status(Path path, CallSite call) {
        if (path.result() == null && Type.isScalar(call.instruction().resultType())) {
            path.setResult(Results.unknown(path, call));
        }
        return path.result() instanceof Pointer pointer
                ? pointer.nullness()
                : path.result() instanceof Num number ? number.asSymbol() : null;
    }

    private static void branch(Path path, Event.Branch event) {
        if (path.get(PENDING).isEmpty() || !(event.condition() instanceof Num tested)) {
            return;
        }
        List<Condition> tests =
                path.frame().routine().block(path.frame().block()).terminator() instanceof Terminator.Switch choice
                        ? choice.arms().stream()
                                .map(arm -> Condition.in(tested, RangeSet.of(arm.low(), arm.high())))
                                .toList()
                        : List.of(Condition.in(tested, RangeSet.NON_ZERO));
        path.put(
                PENDING,
                path.get(PENDING).stream()
                        .map(one -> !mentions(tested, one.status)
                                ? one
                                : new Pending(
                                        one.call,
                                        one.rule,
                                        one.step,
                                        one.status,
                                        one.possible,
                                        one.wanted,
                                        Stream.concat(one.tests.stream(), tests.stream())
                                                .toList()))
                        .toList());
    }

    private static boolean mentions(@Nullable Value value, Symbol status) {
        if (value instanceof Pointer pointer) {
            return Objects.equals(status, pointer.nullness());
        }
        return value instanceof Num number
                && IntStream.range(0, number.terms())
                        .anyMatch(i -> number.symbol(i).leaves().stream()
                                .anyMatch(leaf -> leaf.equals(status)
                                        || (leaf.derivation() instanceof Derivation.Alias alias
                                                && mentions(alias.original(), status))));
    }

    /** The value is passed on if it goes into a call, into memory, or into a computation. */
    private static void statement(Path path, Instruction instruction) {
        if (path.get(PENDING).isEmpty()) {
            return;
        }
        if (instruction instanceof Instruction.Call call) {
            call.arguments().forEach(argument -> passOn(path, Peek.at(path, argument)));
        } else if (instruction instanceof Instruction.Evaluate dropped) {
            passOn(path, Peek.at(path, dropped.value()));
        } else if (instruction instanceof Instruction.Store store) {
            Value value = Peek.at(path, store.value());
            boolean kept = store.address() instanceof Expr.LocalAddress local
                    && path.frame().routine().flow().registers().isRegister(local.local());
            boolean merged = value instanceof Num number
                    && (number.terms() > 1
                            || (number.terms() == 1 && number.symbol(0).leaves().size() > 1));
            passOn(path, kept && !merged ? null : value);
        }
    }

    private static void passOn(Path path, @Nullable Value value) {
        path.put(
                PENDING,
                path.get(PENDING).stream()
                        .filter(one -> !mentions(value, one.status))
                        .toList());
    }

    private void exit(Path path, Event.FunctionExit exit) {
        if (path.get(PENDING).isEmpty()) {
            return;
        }
        passOn(path, exit.result());
        path.get(PENDING).stream()
                .filter(one -> one.step.scope() == exit.scope())
                .forEach(one -> judge(path, one, exit.location()));
        path.put(
                PENDING,
                path.get(PENDING).stream()
                        .filter(one -> one.step.scope() != exit.scope())
                        .toList());
    }

    private void judge(Path path, Pending pending, Location end) {
        Facts known = new Facts(path.symbols());
        known.assume(Condition.in(pending.status.value(), pending.possible));
        for (Condition test : pending.tests) {
            if (!path.facts().allows(test) || path.facts().proves(test)) {
                known.assume(path.facts().allows(test) ? test : test.negate());
            }
        }
        if (known.allows(pending.wanted) && !known.proves(pending.wanted)) {
            String condition = Spelled.term(Objects.requireNonNull(pending.rule.mustCheck()));
            String message = "The result of " + pending.call.name()
                    + (pending.tests.isEmpty() ? " is never tested" : " is tested, but not so as to tell")
                    + (pending.tests.isEmpty() ? " for '" : " whether '") + condition + "'";
            safety.report(
                    path,
                    new Fault(Catalog.UNUSED_RESULT, message, pending.call.location())
                            .from(pending.step)
                            .about(List.of(pending.status.value()))
                            .endingAt(end, "The result is lost here")
                            .byRule(pending.rule.place().toString()));
        }
    }
}
