package dev.proviso.checkers.arithmetic;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.safety.Safety;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reports untrusted arithmetic that can leave its type on the way to a size, a length or an index, or to the test that
 * guards one. The finding stands at the operation, and its last step at the use.
 */
public final class OverflowChecker implements Checker {
    private static final String CHECK = Catalog.INTEGER_OVERFLOW;
    private static final String DEFEATS = ", which defeats the test of its size";

    private final Safety safety;
    private final SizeArguments sizes;
    private final Catalog catalog;

    public OverflowChecker(RuleIndex index, Catalog catalog, Safety safety) {
        this.safety = safety;
        this.catalog = catalog;
        this.sizes = new SizeArguments(index);
    }

    @Override
    public void subscribe(Subscriptions events) {
        boolean everywhere = catalog.isEnabled(UncheckedArithmetic.CHECK);
        if (!everywhere && !catalog.isEnabled(CHECK)) {
            return;
        }
        UncheckedArithmetic unchecked = everywhere ? new UncheckedArithmetic(safety) : null;
        events.on(Event.Arithmetic.class, (path, event) -> {
            Hazard hazard = Hazards.arithmetic(path, event);
            if (hazard != null && unchecked != null) {
                unchecked.check(path, hazard);
            }
        });
        events.on(Event.Conversion.class, (path, event) -> {
            Hazard hazard = Hazards.conversion(path, event);
            if (hazard != null && unchecked != null) {
                unchecked.check(path, hazard);
            }
        });
        events.on(Event.Assumption.class, Judge::assumed);
        events.on(Event.Comparison.class, this::compare);
        events.on(Event.Index.class, (path, event) -> {
            if (!event.index().isConstant() && Carrier.anyOn(path)) {
                use(
                        path,
                        event.index(),
                        Purpose.INDEX,
                        Statement.around(path, event.expr()).location());
            }
        });
        // A summary assumes that an amount fits its buffer, after which it could no longer be too large.
        events.first(Event.BeforeCall.class, this::call);
    }

    private void call(Path path, Event.BeforeCall event) {
        CallSite call = event.call();
        for (int i = 0; i < call.arguments().size() && Carrier.anyOn(path); i++) {
            if (call.arguments().get(i) instanceof Num amount) {
                Purpose purpose = sizes.purpose(call, i);
                if (purpose != null) {
                    use(path, amount, purpose, call.location());
                }
            }
        }
    }

    private void use(Path path, Num amount, Purpose purpose, Location location) {
        List<Hazard> hazards = Carrier.hazardsOf(path, amount);
        for (Hazard hazard : hazards) {
            Judge.Verdict verdict = harm(path, hazard, amount, purpose);
            if (verdict != null) {
                report(path, verdict, ", and it is used as " + purpose.words(), null, purpose, location);
                Carrier.dismiss(path, hazards);
                Guard.removeIf(path, guard -> hazards.contains(guard.verdict().hazard()));
                return;
            }
        }
        for (Guard guard : Guard.on(path)) {
            Hazard hazard = guard.verdict().hazard();
            if (!hazards.contains(hazard)
                    && guard.concerns(path, amount)
                    && path.facts().proves(guard.small())
                    && (hazard.kind() == Hazard.Kind.OVERFLOW
                            || Judge.passes(path, hazard, Hazard.End.UPPER, CHECK) != null)) {
                report(path, guard.verdict(), guard.harm(), guard.step(), purpose, location);
                Guard.removeIf(path, guard::equals);
            }
        }
        if (purpose == Purpose.ALLOCATION) {
            hazards.stream()
                    .filter(hazard -> hazard.kind() == Hazard.Kind.CUT)
                    .forEach(cut -> expectWhole(path, cut, location));
        }
    }

    /** A buffer that is sized by a number's low bits is too small only for the whole number. */
    private static void expectWhole(Path path, Hazard cut, Location allocation) {
        Judge.Verdict verdict = Judge.passes(path, cut, Hazard.End.UPPER, CHECK);
        if (verdict != null) {
            Note step = path.note(allocation, () -> "What is left of it is the size of an allocation");
            new Guard(verdict, Condition.TRUE, step, ", so the buffer that it sizes is too small").add(path);
        }
    }

    /** How the hazard can make this use go wrong. */
    private static Judge.@Nullable Verdict harm(Path path, Hazard hazard, Num amount, Purpose purpose) {
        boolean allocation = purpose == Purpose.ALLOCATION;
        if (hazard.exact().isConstant()) {
            // Certain signed overflow has been reported. A huge or negative constant is mostly a mark for "none".
            return null;
        }
        if (hazard.isConversion()) {
            // A number that is taken out of a wider one is a number of its own, whose range other checks judge.
            return hazard.kind() == Hazard.Kind.CUT && allocation && hazard.isComputed()
                    ? Judge.passes(path, hazard, Hazard.End.UPPER, CHECK)
                    : null;
        }
        if (allocation) {
            // One that comes out huge only fails, and is an untrusted allocation size.
            return Judge.passes(path, hazard, Hazard.End.UPPER, CHECK);
        }
        if (Guard.on(path).stream().anyMatch(guard -> guard.verdict().hazard().equals(hazard))
                || isBounded(path, amount)) {
            return null;
        }
        // An index that is one step from the end of its type is out of bounds long before it overflows.
        boolean step = purpose == Purpose.INDEX
                && hazard.exact().terms() == 1
                && hazard.operands().stream().anyMatch(Num::isConstant)
                && hazard.exact().factor(0).equals(BigInteger.ONE);
        Judge.Verdict above = step ? null : Judge.passes(path, hazard, Hazard.End.UPPER, CHECK);
        return above != null || hazard.type().signed() ? above : Judge.passes(path, hazard, Hazard.End.LOWER, CHECK);
    }

    /** A length or an index that was tested after it wrapped is in range, whatever it was meant to be. */
    private static boolean isBounded(Path path, Num amount) {
        return path.facts().range(amount).max().bitLength() < Integer.SIZE - 1
                || path.facts().constraints().relations().hasUpperRelation(amount);
    }

    private void compare(Path path, Event.Comparison event) {
        if (Carrier.anyOn(path)) {
            compare(path, event, event.left(), event.right(), event.expr().operator());
            compare(
                    path,
                    event,
                    event.right(),
                    event.left(),
                    mirror(event.expr().operator()));
        }
    }

    private static Operator mirror(Operator comparison) {
        return switch (comparison) {
            case LESS -> Operator.GREATER;
            case LESS_EQUAL -> Operator.GREATER_EQUAL;
            case GREATER -> Operator.LESS;
            case GREATER_EQUAL -> Operator.LESS_EQUAL;
            default -> comparison;
        };
    }

    private void compare(Path path, Event.Comparison event, Num value, Num limit, Operator operator) {
        List<Hazard> hazards = Carrier.hazardsOf(path, value);
        boolean ordered = operator != Operator.EQUAL && operator != Operator.NOT_EQUAL;
        if (ordered && !limit.isZero()) {
            // A second test, of a term by itself, is how code makes up for a sum that wraps.
            Guard.removeIf(path, guard -> guard.verdict().hazard().operands().contains(value));
        }
        if (hazards.isEmpty()) {
            return;
        }
        Hazard last = hazards.get(hazards.size() - 1);
        if (Judge.areRelated(path, value, limit) || (limit.isZero() && isTestForOverflow(last, ordered))) {
            if (last.kind() == Hazard.Kind.OVERFLOW
                    && ordered
                    && last.exact().equals(value)
                    && last.operands().contains(limit)) {
                selfTest(path, last, event.expr().location());
            }
            Carrier.dismiss(path, hazards);
            Guard.removeIf(path, guard -> hazards.contains(guard.verdict().hazard()));
            return;
        }
        if (!ordered || isLoopTest(path) || path.facts().range(limit).max().signum() <= 0) {
            return;
        }
        for (Hazard hazard : hazards) {
            // A sum that has turned negative is huge as an unsigned number, and so fails the test.
            boolean caught = hazard.type().signed()
                    && event.expr().left().type() instanceof Type.Int compared
                    && !compared.signed();
            // Room that is left is a difference, which overflows only for an amount that is negative and huge.
            boolean room = hazard.expr() instanceof Expr.Binary binary && binary.operator() == Operator.SUBTRACT;
            Judge.Verdict verdict = caught || room || hazard.exact().isConstant()
                    ? null
                    : Judge.passes(path, hazard, Hazard.End.UPPER, CHECK);
            if (verdict == null) {
                continue;
            }
            Location location = event.expr().location();
            if (hazard.kind() == Hazard.Kind.OVERFLOW && !limit.isConstant()) {
                // From here on the engine takes the sum not to overflow, and the room that it is tested for is unknown.
                safety.report(
                        path,
                        verdict.breach(),
                        () -> fault(path, verdict, DEFEATS).endingAt(location, "The result is compared with a limit"));
                Carrier.dismiss(path, hazards);
            } else {
                Note step = path.note(location, () -> "The result is compared with a limit");
                new Guard(verdict, Condition.atMost(value, limit), step, DEFEATS).add(path);
            }
            return;
        }
    }

    /** Code looks for a negative result where it is signed, and for zero after adding one. */
    private static boolean isTestForOverflow(Hazard hazard, boolean ordered) {
        return hazard.type().signed() ? ordered : hazard.operands().contains(Num.ONE);
    }

    /** A bound that comes out too low only ends its loop early. */
    private static boolean isLoopTest(Path path) {
        Frame frame = path.frame();
        return frame.routine().flow().loopAt(frame.block()) != null;
    }

    /** Compilers take {@code a + b < a} to be {@code b < 0}. */
    private void selfTest(Path path, Hazard hazard, Location location) {
        Judge.Verdict verdict = hazard.expr() instanceof Expr.Binary sum
                        && sum.operator() == Operator.ADD
                        && sum.location().line() == location.line()
                ? Judge.passes(path, hazard, Hazard.End.UPPER, CHECK)
                : null;
        if (verdict != null) {
            safety.report(path, verdict.breach(), () -> fault(path, verdict, ", so compilers remove this test for it"));
        }
    }

    /** {@code test} is the step at which the result got past a guard, if it did. */
    private void report(
            Path path, Judge.Verdict verdict, String harm, @Nullable Note test, Purpose purpose, Location use) {
        Supplier<Fault> fault = () -> fault(path, verdict, harm)
                .endingAt(use, "It is used as " + purpose.words() + " here")
                .unlessReportedAt(
                        purpose == Purpose.ALLOCATION ? verdict.hazard().location() : use);
        if (test != null && verdict.hazard().kind() == Hazard.Kind.OVERFLOW) {
            // Since the test, the path has taken the signed result to fit, so it would refute the overflow.
            verdict.breach()
                    .marks()
                    .forEach(mark ->
                            safety.report(path, fault.get().startingAt(mark).alsoShowing(test)));
        } else {
            safety.report(path, verdict.breach(), () -> fault.get().alsoShowing(test));
        }
    }

    static Fault fault(Path path, Judge.Verdict verdict, String harm) {
        Hazard hazard = verdict.hazard();
        String message =
                hazard.describe(path.facts(), verdict.end(), verdict.breach().isCertain()) + harm;
        return new Fault(CHECK, message, hazard.location());
    }
}
