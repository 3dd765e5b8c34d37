package dev.proviso.engine.value;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A mathematical integer {@code constant + k1*s1 + k2*s2 + ...}, with its symbols in the order of their ids. It has no
 * width: where machine arithmetic may wrap, the result is a {@link Derivation.Wrapped} symbol.
 */
public final class Num implements Value {
    private static final Symbol[] NO_SYMBOLS = {};
    private static final BigInteger[] NO_FACTORS = {};
    private static final BigInteger[] UNIT = {BigInteger.ONE};
    private static final BigInteger MINUS_ONE = BigInteger.ONE.negate();

    public static final Num ZERO = of(0);
    public static final Num ONE = of(1);

    private final BigInteger constant;
    private final Symbol[] symbols;
    private final BigInteger[] factors;
    private final long mask;
    private final @Nullable Origin origin;

    private Num(BigInteger constant, Symbol[] symbols, BigInteger[] factors, @Nullable Origin origin) {
        this.constant = constant;
        this.symbols = symbols;
        this.factors = factors;
        this.origin = origin;
        long bits = 0;
        for (Symbol symbol : symbols) {
            bits |= 1L << (symbol.id() & 63);
        }
        this.mask = bits;
    }

    public static Num of(BigInteger value) {
        return new Num(value, NO_SYMBOLS, NO_FACTORS, null);
    }

    public static Num of(long value) {
        return of(BigInteger.valueOf(value));
    }

    static Num of(Symbol symbol) {
        return new Num(BigInteger.ZERO, new Symbol[] {symbol}, UNIT, null);
    }

    public BigInteger constant() {
        return constant;
    }

    public boolean isConstant() {
        return symbols.length == 0;
    }

    public boolean isZero() {
        return symbols.length == 0 && constant.signum() == 0;
    }

    /** The number of symbols. */
    public int terms() {
        return symbols.length;
    }

    public Symbol symbol(int term) {
        return symbols[term];
    }

    public BigInteger factor(int term) {
        return factors[term];
    }

    public BigInteger factorOf(Symbol symbol) {
        for (int i = 0; i < symbols.length; i++) {
            if (symbols[i].equals(symbol)) {
                return factors[i];
            }
        }
        return BigInteger.ZERO;
    }

    /** The symbol that this is, if it is nothing but one. */
    public @Nullable Symbol asSymbol() {
        return symbols.length == 1 && constant.signum() == 0 && factors[0].equals(BigInteger.ONE) ? symbols[0] : null;
    }

    /** A quick filter: two forms with a symbol in common have a bit in common. */
    public long mask() {
        return mask;
    }

    public @Nullable Origin origin() {
        return origin;
    }

    public Num from(@Nullable Origin newOrigin) {
        return new Num(constant, symbols, factors, newOrigin);
    }

    public Num plus(long amount) {
        return amount == 0 ? this : plus(BigInteger.valueOf(amount));
    }

    public Num plus(BigInteger amount) {
        return amount.signum() == 0 ? this : new Num(constant.add(amount), symbols, factors, origin);
    }

    public Num plus(Num other) {
        return plusTimes(other, BigInteger.ONE);
    }

    public Num minus(Num other) {
        return plusTimes(other, MINUS_ONE);
    }

    /** {@code this + other * scale}. */
    public Num plusTimes(Num other, BigInteger scale) {
        BigInteger sum = constant.add(product(other.constant, scale));
        if (other.isConstant() || scale.signum() == 0) {
            return new Num(sum, symbols, factors, origin);
        }
        Symbol[] outSymbols = new Symbol[symbols.length + other.symbols.length];
        BigInteger[] outFactors = new BigInteger[outSymbols.length];
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < symbols.length || j < other.symbols.length) {
            int mine = i < symbols.length ? symbols[i].id() : Integer.MAX_VALUE;
            int theirs = j < other.symbols.length ? other.symbols[j].id() : Integer.MAX_VALUE;
            Symbol symbol = mine <= theirs ? symbols[i] : other.symbols[j];
            BigInteger factor = mine <= theirs ? factors[i++] : BigInteger.ZERO;
            if (theirs <= mine) {
                factor = factor.add(product(other.factors[j++], scale));
            }
            if (factor.signum() != 0) {
                outSymbols[count] = symbol;
                outFactors[count++] = factor;
            }
        }
        return count == outSymbols.length
                ? new Num(sum, outSymbols, outFactors, origin)
                : new Num(sum, Arrays.copyOf(outSymbols, count), Arrays.copyOf(outFactors, count), origin);
    }

    /** Most factors are 1 or -1, which need no multiplication. */
    static BigInteger product(BigInteger value, BigInteger scale) {
        return scale.equals(BigInteger.ONE) ? value : scale.equals(MINUS_ONE) ? value.negate() : value.multiply(scale);
    }

    public Num times(long scale) {
        return scale == 1 ? this : times(BigInteger.valueOf(scale));
    }

    public Num times(BigInteger scale) {
        return ZERO.plusTimes(this, scale);
    }

    public Num negate() {
        return times(MINUS_ONE);
    }

    /** This form with another in place of the symbol of one term. */
    public Num substitute(int term, Num replacement) {
        return plusTimes(replacement.minus(symbols[term].value()), factors[term]);
    }

    /** The common divisor of the factors, with the sign of the first. The form must have a symbol. */
    public BigInteger content() {
        BigInteger common = factors[0].abs();
        for (int i = 1; i < factors.length && !common.equals(BigInteger.ONE); i++) {
            common = common.gcd(factors[i]);
        }
        return factors[0].signum() < 0 ? common.negate() : common;
    }

    /** The symbolic part divided by its {@link #content}: forms that differ only by scale and shift share it. */
    public Num primitive() {
        if (symbols.length == 1) {
            return symbols[0].value();
        }
        BigInteger content = content();
        BigInteger[] reduced = factors;
        if (!content.equals(BigInteger.ONE)) {
            reduced = new BigInteger[factors.length];
            for (int i = 0; i < reduced.length; i++) {
                reduced[i] = factors[i].divide(content);
            }
        }
        return new Num(BigInteger.ZERO, symbols, reduced, null);
    }

    /** The quotient, if the divisor goes into every part. */
    public @Nullable Num divideExactly(BigInteger divisor) {
        if (constant.remainder(divisor).signum() != 0) {
            return null;
        }
        if (isConstant()) {
            return of(constant.divide(divisor));
        }
        BigInteger[] parts = content().divideAndRemainder(divisor);
        return parts[1].signum() == 0 ? primitive().times(parts[0]).plus(constant.divide(divisor)) : null;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Num that
                && constant.equals(that.constant)
                && Arrays.equals(symbols, that.symbols)
                && Arrays.equals(factors, that.factors);
    }

    @Override
    public int hashCode() {
        return (constant.hashCode() * 31 + Arrays.hashCode(symbols)) * 31 + Arrays.hashCode(factors);
    }

    @Override
    public String toString() {
        return Explainer.explain(this);
    }
}
