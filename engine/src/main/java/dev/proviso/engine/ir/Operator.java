package dev.proviso.engine.ir;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The binary operators. The operands' type decides between signed and unsigned. */
public enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    AND,
    OR,
    XOR,
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_EQUAL,
    GREATER,
    GREATER_EQUAL;

    public boolean isComparison() {
        return compareTo(EQUAL) >= 0;
    }

    /** The arithmetic result for two mathematical integers; null for a division by zero or a count outside {@code 0..maxShift}. */
    public @Nullable BigInteger apply(BigInteger a, BigInteger b, long maxShift) {
        boolean shiftable = b.signum() >= 0 && b.compareTo(BigInteger.valueOf(maxShift)) <= 0;
        return switch (this) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> b.signum() == 0 ? null : a.divide(b);
            case REMAINDER -> b.signum() == 0 ? null : a.remainder(b);
            case SHIFT_LEFT -> shiftable ? a.shiftLeft(b.intValue()) : null;
            case SHIFT_RIGHT -> shiftable ? a.shiftRight(b.intValue()) : null;
            case AND -> a.and(b);
            case OR -> a.or(b);
            case XOR -> a.xor(b);
            default -> throw new IllegalArgumentException("not arithmetic: " + this);
        };
    }
}
