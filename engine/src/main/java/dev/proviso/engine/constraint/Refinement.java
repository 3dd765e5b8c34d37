package dev.proviso.engine.constraint;

import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds a condition to constraints, and follows its consequences a few steps far. Null stands for a contradiction. */
final class Refinement {
    private static final int DEPTH = 4;
    private static final int MAX_NARROWED_TERMS = 4;

    private Refinement() {}

    static @Nullable Constraints assume(Constraints facts, Condition condition) {
        if (condition instanceof Condition.In in) {
            return narrow(facts, in.form(), in.set(), DEPTH);
        }
        if (condition instanceof Condition.And and) {
            Constraints first = assume(facts, and.left());
            return first == null ? null : assume(first, and.right());
        }
        if (condition instanceof Condition.Or or) {
            return either(facts, or);
        }
        return ((Condition.Decided) condition).value() ? facts : null;
    }

    /** Decides the open alternatives that a new condition bears on. */
    static @Nullable Constraints settle(Constraints facts, Condition news) {
        Constraints result = facts;
        long touched = mask(news);
        for (Condition.Or or : facts.open()) {
            if ((mask(or) & touched) == 0 || or.equals(news)) {
                continue;
            }
            List<Condition.Or> others = new ArrayList<>(result.open());
            others.remove(or);
            Constraints without = result.withOpen(others);
            Constraints left = assume(without, or.left());
            Constraints right = assume(without, or.right());
            if (left == null || right == null) {
                result = left == null ? right : left;
            }
            if (result == null) {
                return null;
            }
        }
        return result;
    }

    private static long mask(Condition condition) {
        long mask = 0;
        for (Num form : condition.forms()) {
            mask |= form.mask();
        }
        return mask;
    }

    /** Keeps what both alternatives agree on, and the choice between them for later. */
    private static @Nullable Constraints either(Constraints facts, Condition.Or or) {
        Constraints left = assume(facts, or.left());
        Constraints right = assume(facts, or.right());
        if (left == null || right == null) {
            return left == null ? right : left;
        }
        Constraints result = facts;
        for (Num form : or.forms()) {
            result = narrow(result, form, left.range(form).union(right.range(form)), DEPTH);
            if (result == null) {
                return null;
            }
        }
        List<Condition.Or> open = new ArrayList<>(result.open());
        open.add(or);
        return result.withOpen(open);
    }

    private static @Nullable Constraints narrow(Constraints facts, Num original, RangeSet set, int depth) {
        Num form = facts.simplify(original);
        RangeSet before = facts.range(form, depth == DEPTH ? 2 : 1);
        RangeSet after = before.intersect(set);
        if (after.isEmpty()) {
            return null;
        }
        if (after.equals(before) || depth == 0) {
            return facts;
        }
        RangeSet target = after.shift(form.constant().negate()).unscale(form.content());
        if (target.isEmpty()) {
            return null;
        }
        return form.terms() == 1
                ? narrowSymbol(facts, form.symbol(0), target, depth)
                : narrowRelation(facts, form.primitive(), target, depth);
    }

    private static @Nullable Constraints narrowRelation(Constraints facts, Num form, RangeSet set, int depth) {
        Constraints result = facts.with(form, set);
        for (int i = 0; i < form.terms() && form.terms() <= MAX_NARROWED_TERMS && result != null; i++) {
            result = narrowTerm(result, form, i, set, depth);
        }
        return result;
    }

    /** Narrows one symbol of a form that lies in a set, by the ranges of the others. */
    private static @Nullable Constraints narrowTerm(Constraints facts, Num form, int term, RangeSet set, int depth) {
        Symbol symbol = form.symbol(term);
        RangeSet others = facts.range(form.substitute(term, Num.ZERO).negate(), 0);
        RangeSet before = facts.range(symbol.value(), 0);
        RangeSet after = before.intersect(set.plus(others).unscale(form.factor(term)));
        if (after.isEmpty()) {
            return null;
        }
        return after.equals(before) || depth <= 1 ? facts : narrowSymbol(facts, symbol, after, depth - 1);
    }

    private static @Nullable Constraints narrowSymbol(Constraints facts, Symbol symbol, RangeSet set, int depth) {
        Constraints result = narrowOperands(facts.with(symbol, set), symbol.derivation(), set, depth - 1);
        if (depth < DEPTH) {
            return result;
        }
        for (Constraints.Relation relation : facts.relationsOf(symbol)) {
            Num form = relation.form();
            for (int i = 0; i < form.terms() && form.terms() <= MAX_NARROWED_TERMS && result != null; i++) {
                if (!form.symbol(i).equals(symbol)) {
                    result = narrowTerm(result, form, i, relation.set(), depth);
                }
            }
        }
        return result;
    }

    private static @Nullable Constraints narrowOperands(
            Constraints facts, Derivation derivation, RangeSet set, int depth) {
        if (derivation instanceof Derivation.Alias alias) {
            return narrow(facts, alias.original(), set, depth);
        }
        if (derivation instanceof Derivation.Wrapped wrapped) {
            RangeSet domain = facts.range(wrapped.operand(), 1);
            return domain.isEmpty()
                    ? null
                    : narrow(facts, wrapped.operand(), Intervals.unwrap(set, domain, wrapped.type()), depth);
        }
        if (derivation instanceof Derivation.Membership test && set.single() != null) {
            RangeSet side =
                    set.contains(BigInteger.ONE) ? test.set() : test.set().complement();
            return narrow(facts, test.form(), side, depth);
        }
        if (derivation instanceof Derivation.Extreme pair) {
            RangeSet side = pair.largest() ? RangeSet.atMost(set.max()) : RangeSet.atLeast(set.min());
            return narrowBoth(facts, pair.left(), pair.right(), side, depth);
        }
        return derivation instanceof Derivation.Computed computed ? narrowComputed(facts, computed, set, depth) : facts;
    }

    private static @Nullable Constraints narrowBoth(Constraints facts, Num left, Num right, RangeSet set, int depth) {
        Constraints first = narrow(facts, left, set, depth);
        return first == null ? null : narrow(first, right, set, depth);
    }

    private static @Nullable Constraints narrowComputed(
            Constraints facts, Derivation.Computed computed, RangeSet set, int depth) {
        Operator operator = computed.operator();
        Num left = computed.left();
        Num right = computed.right();
        boolean nonZero = !set.contains(BigInteger.ZERO);
        long mask = Bits.mask(computed);
        if (mask != 0) {
            return narrow(facts, left, unmasked(facts.range(left, 1), mask, set), depth);
        }
        if (nonZero && (operator == Operator.AND || operator == Operator.MULTIPLY)) {
            return narrowBoth(facts, left, right, RangeSet.NON_ZERO, depth);
        }
        if (operator == Operator.OR && set.equals(RangeSet.ZERO)) {
            return narrowBoth(facts, left, right, set, depth);
        }
        if (operator == Operator.OR && set.min().signum() >= 0) {
            return narrowBoth(facts, left, right, RangeSet.of(BigInteger.ZERO, set.max()), depth);
        }
        BigInteger constant = right.constant();
        boolean shift = operator == Operator.SHIFT_RIGHT && constant.signum() >= 0 && constant.bitLength() < 8;
        if (right.isConstant() && (shift || (operator == Operator.DIVIDE && constant.signum() > 0))) {
            BigInteger step = shift ? BigInteger.ONE.shiftLeft(constant.intValue()) : constant;
            BigInteger slack = step.subtract(BigInteger.ONE);
            BigInteger low = set.min().multiply(step);
            BigInteger high = set.max().multiply(step);
            RangeSet dividends = RangeSet.of(
                    !shift && low.signum() <= 0 ? low.subtract(slack) : low,
                    shift || high.signum() >= 0 ? high.add(slack) : high);
            return narrow(facts, left, dividends, depth);
        }
        return facts;
    }

    /** A superset of the members of {@code domain} whose bits under a mask give a member of {@code set}. */
    private static RangeSet unmasked(RangeSet domain, long mask, RangeSet set) {
        if (domain.isEmpty() || domain.min().signum() < 0) {
            return set.contains(BigInteger.ZERO) ? RangeSet.ALL : RangeSet.NON_ZERO;
        }
        BigInteger others = BigInteger.ONE
                .shiftLeft(domain.max().bitLength())
                .subtract(BigInteger.ONE)
                .andNot(BigInteger.valueOf(mask));
        return RangeSet.of(set.min(), set.max().add(others));
    }
}
