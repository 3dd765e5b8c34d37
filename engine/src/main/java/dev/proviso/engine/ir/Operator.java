package dev.proviso.engine.ir;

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
}
