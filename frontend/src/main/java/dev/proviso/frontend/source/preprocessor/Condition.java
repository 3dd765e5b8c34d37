package dev.proviso.frontend.source.preprocessor;

import java.util.List;
import java.util.Locale;

/** Evaluates the expanded tokens of an {@code #if}, in the widest signed or unsigned type. */
final class Condition {
    private static final int MAX_DEPTH = 256;

    /** Says what is wrong with a condition. */
    static final class Malformed extends Exception {
        private static final long serialVersionUID = 1;

        Malformed(String message) {
            super(message, null, false, false);
        }
    }

    private record Value(long bits, boolean unsigned) {
        static Value of(boolean truth) {
            return new Value(truth ? 1 : 0, false);
        }

        boolean holds() {
            return bits != 0;
        }
    }

    private final List<Token> tokens;
    private final boolean cxx;
    private final boolean charSigned;
    private int at;
    private int depth;

    private Condition(List<Token> tokens, boolean cxx, boolean charSigned) {
        this.tokens = tokens;
        this.cxx = cxx;
        this.charSigned = charSigned;
    }

    static boolean holds(List<Token> tokens, boolean cxx, boolean charSigned) throws Malformed {
        Condition condition = new Condition(tokens, cxx, charSigned);
        Value value = condition.binary(1, true);
        if (condition.at < tokens.size()) {
            throw condition.unexpected();
        }
        return value.holds();
    }

    /** Where {@code live} is false, the operand is not evaluated, so it may divide by zero. */
    private Value binary(int weakest, boolean live) throws Malformed {
        descend();
        Value left = unary(live);
        for (String operator = peek(); precedence(operator) >= weakest; operator = peek()) {
            at++;
            if (operator.equals("?")) {
                Value then = binary(1, live && left.holds());
                expect(":");
                Value otherwise = binary(2, live && !left.holds());
                left = new Value(left.holds() ? then.bits : otherwise.bits, then.unsigned || otherwise.unsigned);
            } else {
                boolean decided = operator.equals(left.holds() ? "||" : "&&");
                left = apply(operator, left, binary(precedence(operator) + 1, live && !decided), live);
            }
        }
        depth--;
        return left;
    }

    private static int precedence(String operator) {
        return switch (operator) {
            case "," -> 1;
            case "?" -> 2;
            case "||" -> 3;
            case "&&" -> 4;
            case "|" -> 5;
            case "^" -> 6;
            case "&" -> 7;
            case "==", "!=" -> 8;
            case "<", ">", "<=", ">=" -> 9;
            case "<<", ">>" -> 10;
            case "+", "-" -> 11;
            case "*", "/", "%" -> 12;
            default -> 0;
        };
    }

    private static Value apply(String operator, Value left, Value right, boolean live) throws Malformed {
        boolean unsigned = left.unsigned || right.unsigned;
        long a = left.bits;
        long b = right.bits;
        int order = unsigned ? Long.compareUnsigned(a, b) : Long.compare(a, b);
        if (b == 0 && (operator.equals("/") || operator.equals("%"))) {
            if (live) {
                throw new Malformed("division by zero");
            }
            return new Value(0, unsigned);
        }
        return switch (operator) {
            case "||" -> Value.of(a != 0 || b != 0);
            case "&&" -> Value.of(a != 0 && b != 0);
            case "==" -> Value.of(order == 0);
            case "!=" -> Value.of(order != 0);
            case "<" -> Value.of(order < 0);
            case ">" -> Value.of(order > 0);
            case "<=" -> Value.of(order <= 0);
            case ">=" -> Value.of(order >= 0);
            case "<<" -> new Value(b > 63 ? 0 : a << b, left.unsigned);
            case ">>" -> new Value(left.unsigned ? (b > 63 ? 0 : a >>> b) : a >> Math.min(b, 63), left.unsigned);
            case "|" -> new Value(a | b, unsigned);
            case "^" -> new Value(a ^ b, unsigned);
            case "&" -> new Value(a & b, unsigned);
            case "+" -> new Value(a + b, unsigned);
            case "-" -> new Value(a - b, unsigned);
            case "*" -> new Value(a * b, unsigned);
            case "/" -> new Value(unsigned ? Long.divideUnsigned(a, b) : a / b, unsigned);
            case "%" -> new Value(unsigned ? Long.remainderUnsigned(a, b) : a % b, unsigned);
            default -> right;
        };
    }

    private Value unary(boolean live) throws Malformed {
        String operator = peek();
        if (operator.equals("(")) {
            at++;
            Value inner = binary(1, live);
            expect(")");
            return inner;
        }
        if (operator.length() != 1 || !"+-~!".contains(operator)) {
            return primary();
        }
        at++;
        descend();
        Value operand = unary(live);
        depth--;
        return switch (operator) {
            case "-" -> new Value(-operand.bits, operand.unsigned);
            case "~" -> new Value(~operand.bits, operand.unsigned);
            case "!" -> Value.of(!operand.holds());
            default -> operand;
        };
    }

    private Value primary() throws Malformed {
        if (at == tokens.size()) {
            throw unexpected();
        }
        Token token = tokens.get(at);
        try {
            Value value =
                    switch (token.kind()) {
                        case WORD -> Value.of(cxx && token.is("true"));
                        case NUMBER -> number(token.text());
                        case CHARACTER -> character(token.text());
                        default -> throw unexpected();
                    };
            at++;
            if (token.isWord() && peek().equals("(")) {
                throw new Malformed("'" + token.text() + "' is not a defined macro");
            }
            return value;
        } catch (NumberFormatException e) {
            throw new Malformed(token.text() + " is not an integer");
        }
    }

    private Value character(String literal) {
        long code = Literals.characterCode(literal);
        return new Value(charSigned && literal.startsWith("'") ? (byte) code : code, false);
    }

    private static Value number(String literal) {
        String text = literal.replace("'", "").toLowerCase(Locale.ROOT);
        int end = text.length();
        while ("ulz".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        int radix = text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : text.startsWith("0") ? 8 : 10;
        long bits = Long.parseUnsignedLong(text.substring(radix == 16 || radix == 2 ? 2 : 0, end), radix);
        return new Value(bits, bits < 0 || text.indexOf('u', end) >= 0);
    }

    private String peek() {
        String text = at < tokens.size() ? tokens.get(at).text() : "";
        return cxx ? Spellings.withoutAlternative(text) : text;
    }

    private void descend() throws Malformed {
        if (++depth > MAX_DEPTH) {
            throw new Malformed("it nests deeper than the limit of " + MAX_DEPTH + " levels");
        }
    }

    private void expect(String text) throws Malformed {
        if (!peek().equals(text)) {
            throw unexpected();
        }
        at++;
    }

    private Malformed unexpected() {
        return new Malformed(at < tokens.size() ? "unexpected '" + peek() + "'" : "it ends too early");
    }
}
