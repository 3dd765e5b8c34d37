package dev.proviso.engine.constraint;

import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;

/** What is known of a number's low 63 bits, in two's complement: those that are 0 and those that are 1. */
record Bits(long zeros, long ones) {
    private static final int DEPTH = 6;
    private static final Bits UNKNOWN = new Bits(0, 0);

    /** The constant of {@code x & constant} if it lies within these bits, and else 0. */
    static long mask(Derivation derivation) {
        return derivation instanceof Derivation.Computed and
                        && and.operator() == Operator.AND
                        && and.right().isConstant()
                        && and.right().constant().signum() > 0
                        && and.right().constant().bitLength() < Long.SIZE
                ? and.right().constant().longValue()
                : 0;
    }

    /** The values of {@code form & mask} that its known bits allow. */
    static RangeSet masked(Constraints facts, Num form, long mask) {
        Bits bits = of(facts, form, DEPTH);
        long least = bits.ones & mask;
        long open = mask & ~(bits.zeros | bits.ones);
        return open == 0
                ? RangeSet.of(least, least)
                : RangeSet.of(least, least).union(RangeSet.of(least + Long.lowestOneBit(open), least + open));
    }

    /** Whether the form is known to be a multiple of a positive number. */
    static boolean isMultiple(Constraints facts, Num form, BigInteger divisor) {
        boolean power = divisor.bitCount() == 1 && divisor.bitLength() < Long.SIZE;
        return form.divideExactly(divisor) != null
                || (power && masked(facts, form, divisor.longValue() - 1).equals(RangeSet.ZERO));
    }

    private static Bits of(Constraints facts, Num form, int depth) {
        Symbol symbol = form.asSymbol();
        if (symbol != null) {
            return depth == 0 ? UNKNOWN : of(facts, symbol, depth);
        }
        // The bits below those that any term can touch are the constant's.
        int free = Long.SIZE;
        for (int i = 0; i < form.terms(); i++) {
            int own = depth == 0 ? 0 : Long.numberOfTrailingZeros(~of(facts, form.symbol(i), depth - 1).zeros);
            free = Math.min(free, form.factor(i).getLowestSetBit() + own);
        }
        long constant = form.constant().longValue();
        return new Bits(~constant, constant).below(free);
    }

    private static Bits of(Constraints facts, Symbol symbol, int depth) {
        Bits bits = depth == 0 ? UNKNOWN : derived(facts, symbol.derivation(), depth - 1);
        long zeros = bits.zeros;
        long ones = bits.ones;
        for (Symbol masked : symbol.masks()) {
            BigInteger value = facts.recorded(masked).single();
            if (value != null) {
                zeros |= mask(masked.derivation()) & ~value.longValue();
                ones |= value.longValue();
            }
        }
        return new Bits(zeros, ones);
    }

    private static Bits derived(Constraints facts, Derivation derivation, int depth) {
        if (derivation instanceof Derivation.Alias alias) {
            return of(facts, alias.original(), depth);
        }
        if (derivation instanceof Derivation.Wrapped wrapped) {
            return of(facts, wrapped.operand(), depth).below(wrapped.type().bits());
        }
        if (derivation instanceof Derivation.Computed computed
                && (computed.operator() == Operator.AND || computed.operator() == Operator.OR)) {
            Bits left = of(facts, computed.left(), depth);
            Bits right = of(facts, computed.right(), depth);
            return computed.operator() == Operator.AND
                    ? new Bits(left.zeros | right.zeros, left.ones & right.ones)
                    : new Bits(left.zeros & right.zeros, left.ones | right.ones);
        }
        return UNKNOWN;
    }

    private Bits below(int count) {
        long kept = count >= Long.SIZE ? -1L : (1L << count) - 1;
        return new Bits(zeros & kept, ones & kept);
    }
}
