package dev.proviso.checkers.arithmetic;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.safety.Obligation;
import dev.proviso.checkers.safety.Safety;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Spelling;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.program.Flow;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reports operations that are undefined for their operands: certain signed overflow, shifts, and the lengths of arrays. */
public final class OperandChecker implements Checker {
    private final Safety safety;

    public OperandChecker(Safety safety) {
        this.safety = safety;
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.on(Event.Arithmetic.class, this::arithmetic);
        CalleeChoices.subscribe(events);
        events.on(Event.StackAllocation.class, this::arrayLength);
    }

    private void arithmetic(Path path, Event.Arithmetic event) {
        Type.Int type = (Type.Int) event.expr().type();
        Operator operator = event.expr().operator();
        boolean shift = operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT;
        if ((!shift || hasValidCount(path, event, type)) && Hazards.isUndefinedBeyond(path, type)) {
            overflow(path, event, type);
        }
    }

    private boolean hasValidCount(Path path, Event.Arithmetic event, Type.Int type) {
        Num count = event.right();
        RangeSet counts = RangeSet.of(0, type.bits() - 1L);
        if (counts.containsAll(path.facts().roughRange(count))) {
            return true;
        }
        Obligation.Breach breach = Obligation.breach(path, Condition.in(count, counts), Catalog.INVALID_SHIFT);
        if (breach == null
                || (breach.isCertain()
                        ? isDoubtfulCount(path, event.expr().right(), count)
                        : !Judge.isFree(path, count))) {
            return true;
        }
        String name = Walk.withoutCasts(event.expr().right()) instanceof Expr.Constant
                ? null
                : Spelling.of(event.expr().right());
        String subject = "The count of the shift" + (name == null ? "" : ", '" + name + "',");
        String fault = breach.isCertain()
                ? " is " + Words.set(Words.open(path.facts().range(count))) + " but must be "
                : " is untrusted and need not be ";
        safety.report(
                path,
                breach,
                () -> new Fault(
                                Catalog.INVALID_SHIFT,
                                subject + fault + Words.set(counts),
                                event.expr().location())
                        .from(breach.isCertain() ? count.origin() : null));
        return false;
    }

    /** A count that a callee chose, or that the guessed rounds of a loop have left. */
    private static boolean isDoubtfulCount(Path path, Expr operand, Num count) {
        List<Local> variables = new ArrayList<>();
        Walk.all(operand, part -> Stream.ofNullable(Walk.variable(part)).forEach(variables::add));
        return !(operand instanceof Expr.Constant)
                && (CalleeChoices.mayDecide(path, count)
                        || Judge.leaves(count).stream().anyMatch(leaf -> leaf.widening() != Symbol.Widening.NONE)
                        || Trail.guesses(path, null)
                                .filter(guess ->
                                        guess.scope().equals(path.frame().scope()))
                                .flatMap(guess -> guess.rounds().stream())
                                .anyMatch(round -> path.frame().rounds().stream()
                                                .noneMatch(now -> now.loop().equals(round.loop()))
                                        && variables.stream()
                                                .anyMatch(variable -> round.loop()
                                                        .effects()
                                                        .assigned()
                                                        .get(variable.index()))));
    }

    private void overflow(Path path, Event.Arithmetic event, Type.Int type) {
        Facts facts = path.facts();
        Operator operator = event.expr().operator();
        boolean divides = operator == Operator.DIVIDE || operator == Operator.REMAINDER;
        Num exact = divides && event.right().equals(Num.of(-1)) ? event.left().negate() : Hazards.exact(facts, event);
        // Only a chain of guesses makes it certain for two unknowns.
        if (exact == null || exact.terms() > 1) {
            return;
        }
        RangeSet fitting = RangeSet.of(type);
        if (operator == Operator.SHIFT_LEFT) {
            // Code shifts into the sign bit, and shifts masks of ones, and compilers define both.
            fitting = RangeSet.atMost(
                    RangeSet.of(new Type.Int(type.bits(), false)).max());
        }
        if (!facts.roughRange(exact).intersect(fitting).isEmpty()
                || Statement.around(path, event.expr()).scrambles()
                || Judge.hasFloatingLimit(path, event.expr())
                || isInGuessedRound(path)
                || isDoubtful(path, event.expr().left(), event.left(), type)
                || isDoubtful(path, event.expr().right(), event.right(), type)) {
            return;
        }
        BigInteger value = facts.constant(exact);
        String message = Words.capital(Hazard.subject(event.expr())) + (value == null ? "" : " is " + value + " and")
                + " does not fit " + Hazard.words(type);
        safety.report(
                path,
                new Obligation.Breach(Condition.in(exact, fitting), List.of()),
                () -> new Fault(Catalog.INTEGER_OVERFLOW, message, event.expr().location())
                        .from(event.left().origin())
                        .from(event.right().origin()));
    }

    /** A loop that may stop after any round grows a number for as long as the path likes. */
    private static boolean isInGuessedRound(Path path) {
        return path.frame().rounds().stream()
                .anyMatch(round -> round.count() > 0
                        && Trail.guesses(path, null)
                                .anyMatch(guess ->
                                        guess.sequence() > round.entry().notes()));
    }

    /** A computed operand, or one outside its own type, comes from operations that the engine took not to overflow. */
    private static boolean isDoubtful(Path path, Expr operand, Num value, Type.Int type) {
        return !(operand instanceof Expr.Constant)
                && ((!value.isConstant() && value.asSymbol() == null)
                        || CalleeChoices.mayDecide(path, value)
                        || isStartOfSearch(path, operand, value)
                        || !RangeSet.of(type).containsAll(path.facts().range(value)));
    }

    /** Whether an operand still holds the extreme that a search for the least or the greatest value began with. */
    private static boolean isStartOfSearch(Path path, Expr operand, Num value) {
        Local local = Walk.variable(Walk.withoutCasts(operand));
        if (local == null || !value.isConstant() || !isExtreme(value.constant())) {
            return false;
        }
        Flow flow = path.frame().routine().flow();
        return flow.blocks().stream()
                .map(flow::loopAt)
                .anyMatch(loop -> loop != null
                        && loop.effects().assigned().get(local.index())
                        && !loop.effects().inductions().containsKey(local.index()));
    }

    private static boolean isExtreme(BigInteger value) {
        BigInteger size = value.abs();
        return size.bitLength() >= Short.SIZE - 1 && (size.bitCount() == 1 || size.bitCount() == size.bitLength());
    }

    /** A negative length has been converted, and so asks for more than half of all addresses. */
    private void arrayLength(Path path, Event.StackAllocation event) {
        Instruction.Allocate array = event.instruction();
        int bits = path.symbols().addressType().bits();
        RangeSet sizes = RangeSet.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(bits - 1));
        Condition positive = Condition.in(event.bytes(), sizes);
        if (array.name().isEmpty() || path.facts().allows(positive)) {
            return;
        }
        boolean zero = path.facts().range(event.bytes()).equals(RangeSet.ZERO);
        String message = "The length of the array '" + array.name() + "' is " + (zero ? "zero" : "not positive");
        safety.report(
                path,
                new Obligation.Breach(positive, List.of()),
                () -> new Fault(Catalog.INVALID_ARGUMENT, message, array.location())
                        .from(event.bytes().origin())
                        .about(List.of(event.bytes())));
    }
}
