package dev.proviso.rules.grammar;

import dev.proviso.rules.model.Term.BinaryOperator;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The spelling and the precedence of the binary operators, as in C. A higher level binds tighter. */
final class Operators {
    static final int EQUALITY = 6;
    static final int RELATION = 7;
    static final int UNARY = 11;

    private static final Map<String, BinaryOperator> BY_SYMBOL = new HashMap<>();

    static {
        for (BinaryOperator operator : BinaryOperator.values()) {
            BY_SYMBOL.put(symbol(operator), operator);
        }
    }

    private Operators() {}

    static @Nullable BinaryOperator of(String symbol) {
        return BY_SYMBOL.get(symbol);
    }

    static String symbol(BinaryOperator operator) {
        return switch (operator) {
            case ADD -> "+";
            case SUBTRACT -> "-";
            case MULTIPLY -> "*";
            case DIVIDE -> "/";
            case REMAINDER -> "%";
            case SHIFT_LEFT -> "<<";
            case SHIFT_RIGHT -> ">>";
            case BIT_AND -> "&";
            case BIT_OR -> "|";
            case BIT_XOR -> "^";
            case EQUAL -> "==";
            case NOT_EQUAL -> "!=";
            case LESS -> "<";
            case LESS_EQUAL -> "<=";
            case GREATER -> ">";
            case GREATER_EQUAL -> ">=";
            case AND -> "&&";
            case OR -> "||";
        };
    }

    static int level(BinaryOperator operator) {
        return switch (operator) {
            case OR -> 1;
            case AND -> 2;
            case BIT_OR -> 3;
            case BIT_XOR -> 4;
            case BIT_AND -> 5;
            case EQUAL, NOT_EQUAL -> EQUALITY;
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL -> RELATION;
            case SHIFT_LEFT, SHIFT_RIGHT -> 8;
            case ADD, SUBTRACT -> 9;
            case MULTIPLY, DIVIDE, REMAINDER -> 10;
        };
    }
}
