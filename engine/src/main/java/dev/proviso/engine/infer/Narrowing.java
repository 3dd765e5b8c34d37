package dev.proviso.engine.infer;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.program.Loop;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Input;
import dev.proviso.engine.summary.IntSet;
import dev.proviso.engine.summary.Place;
import dev.proviso.engine.summary.Reach;
import dev.proviso.engine.value.RangeSet;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What the edges out of a block learn from its test. */
final class Narrowing {
    /** The most blocks that a way out has. */
    private static final int MAX_REFUSAL = 12;

    private final Routine routine;
    private final Expressions expressions;
    private final Observations seen;

    /** A number or a pointer against the values for which the test holds and fails. */
    private record Side(Expr expr, Approximation value, RangeSet whenTrue, RangeSet whenFalse) {}

    Narrowing(Routine routine, Expressions expressions, Observations seen) {
        this.routine = routine;
        this.expressions = expressions;
        this.seen = seen;
    }

    /** Hands on a state for each edge that can be taken. */
    void branch(int block, Terminator.Branch branch, State state, BiConsumer<Integer, State> edge) {
        Approximation condition = expressions.of(branch.condition(), state);
        List<Side> sides = sides(branch.condition(), true, state);
        Side exact = sides.size() == 1 ? sides.get(0) : null;
        if (!(branch.condition().type() instanceof Type.Ptr)) {
            IntSet about = condition.lineage().from();
            judge(block, branch, about, exact);
            state.check(about, exact == null ? new BitSet() : copies(block, exact.expr, state));
        }
        for (boolean outcome : new boolean[] {true, false}) {
            State after = outcome ? state.copy() : state;
            boolean possible = outcome ? !condition.isZero() : condition.range().contains(BigInteger.ZERO);
            for (Side side : sides) {
                possible = possible && narrow(block, side.expr, outcome ? side.whenTrue : side.whenFalse, after);
            }
            if (possible || branch.condition().type() instanceof Type.Real) {
                edge.accept(outcome ? branch.whenTrue() : branch.whenFalse(), after);
            }
        }
    }

    void select(int block, Terminator.Switch choice, State state, BiConsumer<Integer, State> edge) {
        IntSet about = expressions.of(choice.value(), state).lineage().from();
        seen.test(about, null);
        state.check(about, new BitSet());
        Map<Integer, List<RangeSet>> sets = new LinkedHashMap<>();
        List<RangeSet> all = new ArrayList<>();
        for (Terminator.Arm arm : choice.arms()) {
            all.add(RangeSet.of(arm.low(), arm.high()));
            sets.computeIfAbsent(arm.target(), key -> new ArrayList<>()).add(all.get(all.size() - 1));
        }
        sets.computeIfAbsent(choice.otherwise(), key -> new ArrayList<>())
                .add(RangeSet.union(all).complement());
        sets.forEach((target, arms) -> {
            State after = state.copy();
            if (narrow(block, choice.value(), RangeSet.union(arms), after)) {
                edge.accept(target, after);
            }
        });
    }

    /** Notes what a test means for the places that it looks at. Counting up to a member does not validate it. */
    private void judge(int block, Terminator.Branch branch, IntSet about, @Nullable Side exact) {
        if (about.isEmpty()) {
            return;
        }
        Loop loop = routine.flow().loopAt(block);
        Map<Place, RangeSet> before = loop != null && exact == null ? new LinkedHashMap<>(seen.accepted) : null;
        Input node = exact == null ? null : exact.value.copyOf();
        seen.test(about, node);
        if (before != null) {
            seen.accepted.clear();
            seen.accepted.putAll(before);
        } else if (exact != null
                && node instanceof Input.Stored stored
                && !seen.accepted.getOrDefault(stored.place(), RangeSet.ALL).isEmpty()) {
            boolean refusedIfTrue = isRefusal(branch.whenTrue(), branch.whenFalse());
            RangeSet passing = refusedIfTrue == isRefusal(branch.whenFalse(), branch.whenTrue())
                    ? RangeSet.EMPTY
                    : refusedIfTrue ? exact.whenFalse : exact.whenTrue;
            seen.accepted.merge(stored.place(), passing, RangeSet::intersect);
        }
    }

    /** Whether one side of a branch is the short way out. */
    private boolean isRefusal(int side, int other) {
        BitSet reached = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(List.of(side));
        while (!pending.isEmpty() && reached.cardinality() <= MAX_REFUSAL) {
            int next = pending.pop();
            if (!reached.get(next)) {
                reached.set(next);
                pending.addAll(routine.flow().successors(next));
            }
        }
        return pending.isEmpty()
                && !reached.get(other)
                && !routine.flow().successors(other).isEmpty();
    }

    /** One side where the other is a constant, and else both. */
    private List<Side> sides(Expr condition, boolean positive, State state) {
        if (condition instanceof Expr.Cast cast
                && (cast.type().equals(Type.BOOL)
                        || cast.type().size() >= cast.operand().type().size())
                && !(cast.type() instanceof Type.Real)) {
            return sides(cast.operand(), positive, state);
        }
        if (condition.type() instanceof Type.Real) {
            return List.of();
        }
        if (!(condition instanceof Expr.Binary test) || !test.operator().isComparison()) {
            return List.of(
                    side(condition, expressions.of(condition, state), RangeSet.NON_ZERO, RangeSet.ZERO, positive));
        }
        Approximation left = expressions.of(test.left(), state);
        Approximation right = expressions.of(test.right(), state);
        boolean equality = test.operator() == Operator.EQUAL || test.operator() == Operator.NOT_EQUAL;
        if (equality && right.isZero()) {
            return sides(test.left(), positive == (test.operator() == Operator.NOT_EQUAL), state);
        }
        if (!(test.left().type() instanceof Type.Int) && !(equality && left.isZero())) {
            return List.of();
        }
        RangeSet differences = Condition.differences(test.operator());
        Side first = side(test.left(), left, differences, right.range(), positive);
        Side second = side(test.right(), right, differences.scale(BigInteger.ONE.negate()), left.range(), positive);
        return isConstant(test.right())
                ? List.of(first)
                : isConstant(test.left()) ? List.of(second) : List.of(first, second);
    }

    private static boolean isConstant(Expr expr) {
        return Walk.withoutCasts(expr) instanceof Expr.Constant;
    }

    private static Side side(Expr expr, Approximation value, RangeSet differences, RangeSet other, boolean positive) {
        RangeSet holds = differences.plus(other);
        RangeSet fails = differences.complement().plus(other);
        return new Side(expr, value, positive ? holds : fails, positive ? fails : holds);
    }

    /** Returns false if the expression has no value in the set. */
    private boolean narrow(int block, Expr expr, RangeSet set, State state) {
        if (expressions.of(expr, state).range().intersect(set).isEmpty()) {
            return false;
        }
        BitSet copies = copies(block, expr, state);
        for (int register = copies.nextSetBit(0); register >= 0; register = copies.nextSetBit(register + 1)) {
            Approximation value = state.registers[register];
            RangeSet narrower = value == null ? RangeSet.EMPTY : value.range().intersect(set);
            if (value != null && !narrower.isEmpty()) {
                state.registers[register] = value.within(narrower);
                // There is nothing to release of a null pointer.
                if (narrower.equals(RangeSet.ZERO) && Reach.isSeparate(value.parameter())) {
                    state.released |= Reach.direct(value.parameter());
                }
            }
        }
        return true;
    }

    /** The register whose value an expression is, and its copy if the block ends by making one. */
    private BitSet copies(int block, Expr expr, State state) {
        BitSet found = new BitSet();
        int register = plain(expr, state);
        List<Instruction> instructions = routine.block(block).instructions();
        if (register >= 0) {
            found.set(register);
        }
        if (register >= 0
                && !instructions.isEmpty()
                && instructions.get(instructions.size() - 1) instanceof Instruction.Store store
                && store.address() instanceof Expr.LocalAddress target
                && routine.flow().registers().isRegister(target.local())) {
            int source = plain(store.value(), state);
            if (source >= 0 && (source == register || target.local().index() == register)) {
                found.set(source);
                found.set(target.local().index());
            }
        }
        return found;
    }

    /** The register that an expression reads, through casts that keep its value; or -1. */
    private int plain(Expr expr, State state) {
        if (!(expr instanceof Expr.Cast cast)) {
            int register = expressions.register(expr);
            Type declared = register < 0
                    ? Type.VOID
                    : routine.function().locals().get(register).type();
            return declared.equals(expr.type()) || (declared instanceof Type.Ptr && expr.type() instanceof Type.Ptr)
                    ? register
                    : -1;
        }
        Type from = cast.operand().type();
        boolean keeps = cast.type() instanceof Type.Int type
                ? from instanceof Type.Int
                        && RangeSet.of(type)
                                .containsAll(
                                        expressions.of(cast.operand(), state).range())
                : cast.type() instanceof Type.Ptr && from instanceof Type.Ptr;
        return keeps ? plain(cast.operand(), state) : -1;
    }
}
