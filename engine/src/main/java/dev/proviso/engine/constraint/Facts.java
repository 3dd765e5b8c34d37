package dev.proviso.engine.constraint;

import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Symbols;
import dev.proviso.engine.value.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One path's constraints as they grow, with the arithmetic that depends on them. Forking one costs nothing. */
public final class Facts {
    /** A longer form is replaced by a symbol, so that a sum built in a loop stays cheap. */
    private static final int MAX_TERMS = 6;

    private final Symbols symbols;
    private Constraints constraints;
    private @Nullable Assumed assumed;

    public Facts(Symbols symbols) {
        this(symbols, Constraints.NONE);
    }

    private Facts(Symbols symbols, Constraints constraints) {
        this.symbols = symbols;
        this.constraints = constraints;
    }

    public Facts fork() {
        Facts copy = new Facts(symbols, constraints);
        copy.assumed = assumed;
        return copy;
    }

    public @Nullable Assumed assumed() {
        return assumed;
    }

    /** Records a condition that holds, for the exact solver alone. */
    public void remark(Supplier<Condition> condition) {
        assumed = new Assumed(condition, assumed);
    }

    public Symbols symbols() {
        return symbols;
    }

    public Constraints constraints() {
        return constraints;
    }

    /** Takes over constraints that were derived from the present ones. */
    public void adopt(Constraints derived) {
        constraints = derived;
    }

    /** Adds the condition; if it is impossible, changes nothing and says so. */
    public boolean assume(Condition condition) {
        Constraints narrowed = constraints.assume(condition);
        if (narrowed != null && !narrowed.equals(constraints)) {
            constraints = narrowed;
            remark(() -> condition);
        }
        return narrowed != null;
    }

    public boolean allows(Condition condition) {
        return constraints.allows(condition);
    }

    public boolean proves(Condition condition) {
        return constraints.proves(condition);
    }

    /** Never empty: on a path whose facts contradict each other unnoticed, any answer is right. */
    public RangeSet range(Num form) {
        RangeSet range = constraints.range(form);
        return range.isEmpty() ? Constraints.NONE.range(form) : range;
    }

    public @Nullable BigInteger constant(Num form) {
        return form.isConstant() ? form.constant() : range(form).single();
    }

    /** 1 where the condition holds and 0 elsewhere. */
    public Num truth(Condition condition) {
        if (condition instanceof Condition.In in) {
            return symbols.derived(new Derivation.Membership(in.form(), in.set()), RangeSet.BOOLEAN)
                    .value();
        }
        if (condition instanceof Condition.And and) {
            return compute(Operator.AND, truth(and.left()), truth(and.right()));
        }
        if (condition instanceof Condition.Or or) {
            return compute(Operator.OR, truth(or.left()), truth(or.right()));
        }
        return ((Condition.Decided) condition).value() ? Num.ONE : Num.ZERO;
    }

    /** An operation of C on operands of {@code type}. Signed overflow is undefined, so symbolic values don't wrap. */
    public Num compute(Operator operator, Num left, Num right, Type.Int type) {
        Num exact;
        if (operator == Operator.XOR
                && !type.signed()
                && right.equals(Num.of(RangeSet.of(type).max()))) {
            exact = right.minus(left);
        } else {
            exact = compute(operator, left, right);
        }
        boolean overflowUndefined = type.signed()
                && type.bits() >= 32
                && operator != Operator.SHIFT_LEFT
                && !symbols().platform().signedWraps();
        return overflowUndefined && !exact.isConstant() ? exact : wrap(exact, type);
    }

    /** An operation on mathematical integers. */
    public Num compute(Operator operator, Num left, Num right) {
        if (operator == Operator.ADD || operator == Operator.SUBTRACT) {
            Num sum = operator == Operator.ADD ? left.plus(right) : left.minus(right);
            return sum.terms() > MAX_TERMS
                    ? opaque(sum)
                    : operator == Operator.SUBTRACT ? withRemainder(sum, left) : sum;
        }
        if (left.isConstant() && right.isConstant()) {
            BigInteger exact = Intervals.exact(operator, left.constant(), right.constant());
            if (exact != null) {
                return Num.of(exact).from(left.origin());
            }
        }
        if (left.equals(right) && (operator == Operator.AND || operator == Operator.OR || operator == Operator.XOR)) {
            return operator == Operator.XOR ? Num.ZERO : left;
        }
        boolean commutes = operator == Operator.MULTIPLY || operator.compareTo(Operator.AND) >= 0;
        if (commutes && left.isConstant() && !right.isConstant()) {
            return compute(operator, right, left);
        }
        if (operator == Operator.OR && (isBelow(left, right) || isBelow(right, left))) {
            return compute(Operator.ADD, left, right);
        }
        Num linear = right.isConstant() ? linear(operator, left, right.constant()) : null;
        if (linear != null) {
            return linear;
        }
        Derivation derivation = new Derivation.Computed(operator, left, right);
        RangeSet bounds = Intervals.apply(operator, staticRange(left), staticRange(right));
        Symbol symbol = symbols.derived(derivation, bounds);
        Symbol whole = left.asSymbol();
        if (whole != null && Bits.mask(derivation) != 0) {
            whole.addMask(symbol);
        }
        Num result = symbol.value();
        if (!right.isConstant()) {
            relate(operator, result, left, right);
        }
        return result;
    }

    /** Only a difference is worth the search through relations; a wrap that proves needless is dropped on later use. */
    public RangeSet roughRange(Num form) {
        boolean difference =
                form.terms() == 2 && form.factor(0).signum() != form.factor(1).signum();
        RangeSet range = constraints.range(form, difference ? 1 : 0);
        return range.isEmpty() ? staticRange(form) : range;
    }

    private static RangeSet staticRange(Num form) {
        return Constraints.NONE.range(form, 0);
    }

    /** {@code x - x / n * n} is {@code x % n}. */
    private Num withRemainder(Num difference, Num dividend) {
        Num taken = dividend.minus(difference);
        return taken.terms() == 1
                        && taken.symbol(0).derivation() instanceof Derivation.Computed quotient
                        && quotient.operator() == Operator.DIVIDE
                        && quotient.left().equals(dividend)
                        && quotient.right().equals(Num.of(taken.factor(0)))
                        && taken.constant().signum() == 0
                ? compute(Operator.REMAINDER, dividend, quotient.right())
                : difference;
    }

    private Num opaque(Num sum) {
        Derivation derivation = new Derivation.Uninterpreted("a sum of many values", List.of(sum), Type.VOID);
        return symbols.derived(derivation, staticRange(sum)).value();
    }

    private @Nullable Num linear(Operator operator, Num left, BigInteger right) {
        boolean zero = right.signum() == 0;
        boolean allOnes = right.bitLength() == 0 && !zero;
        return switch (operator) {
            case MULTIPLY -> left.times(right);
            case DIVIDE -> zero ? null : left.divideExactly(right);
            case REMAINDER -> right.signum() > 0 && Bits.isMultiple(constraints, left, right) ? Num.ZERO : null;
            case SHIFT_LEFT ->
                right.signum() >= 0 && right.bitLength() < 8
                        ? left.times(BigInteger.ONE.shiftLeft(right.intValue()))
                        : null;
            case SHIFT_RIGHT, OR -> zero ? left : null;
            case XOR -> allOnes ? left.negate().plus(-1) : zero ? left : null;
            case AND -> zero ? Num.ZERO : allOnes || masksNothing(left, right) ? left : null;
            default -> null;
        };
    }

    /** Whether all the bits of one number lie below those of another, as when bytes are put together. */
    private boolean isBelow(Num low, Num high) {
        RangeSet range = staticRange(low);
        return !low.isConstant()
                && !high.isConstant()
                && range.min().signum() >= 0
                && range.max().bitLength() < Long.SIZE - 2
                && Bits.isMultiple(
                        Constraints.NONE,
                        high,
                        BigInteger.ONE.shiftLeft(range.max().bitLength()));
    }

    private static boolean masksNothing(Num value, BigInteger mask) {
        return mask.signum() > 0
                && mask.bitCount() == mask.bitLength()
                && RangeSet.of(BigInteger.ZERO, mask).containsAll(staticRange(value));
    }

    /** The bounds by another symbol that make {@code x % n} and {@code x & mask} safe indexes. */
    private void relate(Operator operator, Num result, Num left, Num right) {
        if (operator == Operator.REMAINDER && range(right).min().signum() > 0) {
            assume(Condition.compare(Operator.LESS, result, right));
        } else if (operator == Operator.AND) {
            for (Num operand : List.of(left, right)) {
                // What is mixed from many values is a hash, not a mask.
                if (operand.terms() == 1
                        && operand.symbol(0).leaves().size() <= 2
                        && roughRange(operand).min().signum() >= 0) {
                    assume(Condition.atMost(result, operand));
                }
            }
        }
    }

    public Num extreme(boolean largest, Num left, Num right) {
        if (proves(Condition.atMost(left, right))) {
            return largest ? right : left;
        }
        if (proves(Condition.atMost(right, left))) {
            return largest ? left : right;
        }
        RangeSet bounds = staticRange(left).union(staticRange(right));
        return symbols.derived(new Derivation.Extreme(largest, left, right), bounds)
                .value();
    }

    /** The value converted to an integer type. */
    public Num wrap(Num value, Type.Int type) {
        RangeSet whole = RangeSet.of(type);
        if (value.isConstant()) {
            return whole.contains(value.constant()) ? value : value.plus(Intervals.correction(value.constant(), type));
        }
        RangeSet range = roughRange(value);
        if (whole.containsAll(range)) {
            return value;
        }
        Num bare = modulo(value, type.bits());
        if (bare.isConstant()) {
            return wrap(bare, type);
        }
        range = bare.equals(value) ? range : roughRange(bare);
        BigInteger correction = Intervals.correction(range.min(), type);
        if (correction.equals(Intervals.correction(range.max(), type))) {
            return bare.plus(correction);
        }
        return symbols.derived(new Derivation.Wrapped(bare, type), whole).value();
    }

    /** A form that is congruent to the value modulo two to the {@code bits}, without the wraps that can't matter. */
    public Num modulo(Num value, int bits) {
        Num bare = value;
        for (int i = 0; i < value.terms(); i++) {
            Symbol symbol = value.symbol(i);
            if (symbol.derivation() instanceof Derivation.Wrapped inner
                    && inner.type().bits() >= bits) {
                bare = bare.plusTimes(inner.operand().minus(symbol.value()), value.factor(i));
            }
        }
        for (int i = 0; i < bare.terms(); i++) {
            if (i >= MAX_TERMS || bare.factor(i).bitLength() > 2 * bits) {
                return value;
            }
        }
        return bare.constant().bitLength() < bits
                ? bare
                : bare.plus(Intervals.correction(bare.constant(), new Type.Int(bits, true)));
    }

    /** A pointer's address as a number. */
    public Num number(Value value) {
        if (value instanceof Num number) {
            return number;
        }
        if (value instanceof Pointer pointer) {
            if (pointer.isAbsolute()) {
                return pointer.offset();
            }
            Num address = symbols.addressOf(pointer.region()).value().plus(pointer.offset());
            return pointer.guard() == null
                    ? address
                    : compute(Operator.MULTIPLY, address, pointer.guard().value());
        }
        return symbols.fresh("an undefined value", Location.NONE, RangeSet.of(symbols.addressType()));
    }

    /** A number as a pointer: into the region whose address it is computed from, if there is one. */
    public Pointer pointer(Value value) {
        if (value instanceof Pointer pointer) {
            return pointer;
        }
        Num address = number(value);
        if (address.isConstant()) {
            return symbols.absolute(wrap(address, symbols.addressType()));
        }
        Num bare = modulo(address, symbols.addressType().bits());
        for (int i = 0; i < bare.terms(); i++) {
            if (bare.symbol(i).isAddress() && bare.factor(i).equals(BigInteger.ONE)) {
                return Pointer.to(symbols.pointee(bare.symbol(i))).plus(bare.substitute(i, Num.ZERO));
            }
        }
        Symbol whole = wrap(address, symbols.addressType()).asSymbol();
        if (whole == null) {
            whole = symbols.derived(
                    new Derivation.Wrapped(bare, symbols.addressType()), RangeSet.of(symbols.addressType()));
        }
        return Pointer.to(symbols.pointee(whole));
    }

    /** Converts a scalar that is not of a floating type. */
    public Value convert(Value value, Type type) {
        if (type instanceof Type.Ptr) {
            return pointer(value);
        }
        if (type instanceof Type.Int integer) {
            return integer.equals(Type.BOOL) ? truth(nonZero(value)) : wrap(number(value), integer);
        }
        return number(value);
    }

    public Condition nonZero(Value value) {
        if (value instanceof Pointer pointer && !pointer.isAbsolute()) {
            Symbol nullness = pointer.nullness();
            // Code doesn't reach null by adding to a pointer, so only an unmoved pointer can be null.
            boolean unmoved = pointer.guard() != null || pointer.offset().isZero();
            return nullness != null && unmoved ? Condition.in(nullness.value(), RangeSet.NON_ZERO) : Condition.TRUE;
        }
        return Condition.in(number(value), RangeSet.NON_ZERO);
    }
}
