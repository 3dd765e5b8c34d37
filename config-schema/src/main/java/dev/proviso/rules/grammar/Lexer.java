package dev.proviso.rules.grammar;

import dev.proviso.rules.document.Diagnostics;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Splits a value or a condition into tokens. */
public final class Lexer {
    enum Kind {
        NAME,
        NUMBER,
        SYMBOL,
        STRING,
        END
    }

    record Token(Kind kind, String text, int offset, BigInteger number) {
        boolean is(String spelling) {
            return text.equals(spelling);
        }
    }

    private static final List<String> PAIRS = List.of("..", "->", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||");
    private static final String SINGLES = "+-*/%&|^~!<>()[].,?:";
    private static final int LONGEST_NUMBER = 140;

    private final String text;
    private int at;

    private Lexer(String text) {
        this.text = text;
    }

    static List<Token> tokens(String text) throws SyntaxException {
        Lexer lexer = new Lexer(text);
        List<Token> tokens = new ArrayList<>();
        Token token;
        do {
            token = lexer.next();
            tokens.add(token);
        } while (token.kind() != Kind.END);
        return tokens;
    }

    private Token next() throws SyntaxException {
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        int start = at;
        if (at == text.length()) {
            return token(Kind.END, start);
        }
        char c = text.charAt(at);
        if (c == '\'' || text.startsWith("L'", at)) {
            return character();
        }
        if (c == '"') {
            return string();
        }
        if (c >= '0' && c <= '9') {
            return number();
        }
        if (startsName(c) || qualifies()) {
            while (qualifies() || (at < text.length() && continuesName(text.charAt(at)))) {
                at += qualifies() ? 2 : 1;
            }
            return token(Kind.NAME, start);
        }
        if (text.startsWith("...", at)) {
            throw new SyntaxException(
                    at, "write 'varargs' for the arguments that '...' matched, and a range as '0..9'");
        }
        for (String pair : PAIRS) {
            if (text.startsWith(pair, at)) {
                at += 2;
                return token(Kind.SYMBOL, start);
            }
        }
        if (SINGLES.indexOf(c) < 0) {
            throw new SyntaxException(at, stray(c));
        }
        at++;
        return token(Kind.SYMBOL, start);
    }

    private String stray(char c) {
        if (text.startsWith("=<", at) || text.startsWith("=>", at)) {
            return "'=" + text.charAt(at + 1) + "' is no operator; did you mean '" + text.charAt(at + 1) + "='?";
        }
        return switch (c) {
            case '=' -> "'=' does not compare; did you mean '=='?";
            case ';' -> "unexpected ';'; join conditions with '&&', or write them as a list";
            default -> "unexpected " + describe(c);
        };
    }

    private boolean qualifies() {
        return text.startsWith("::", at) && at + 2 < text.length() && startsName(text.charAt(at + 2));
    }

    private Token number() throws SyntaxException {
        int start = at;
        while (at < text.length() && continuesName(text.charAt(at))) {
            at++;
        }
        if (text.startsWith(".", at) && !text.startsWith("..", at)) {
            throw new SyntaxException(start, "conditions have whole numbers only; a range is written '0..9'");
        }
        String spelling = text.substring(start, at);
        BigInteger value = integer(spelling);
        if (value == null) {
            throw new SyntaxException(start, Diagnostics.quote(spelling) + " is not a number as C writes them");
        }
        return new Token(Kind.NUMBER, spelling, start, value);
    }

    /** An integer as C or YAML spells it, with an optional sign; null if it is none. */
    public static @Nullable BigInteger integer(String spelling) {
        String digits = spelling.strip().toLowerCase(Locale.ROOT).replace("_", "");
        boolean negative = digits.startsWith("-");
        int start = negative || digits.startsWith("+") ? 1 : 0;
        int end = digits.length();
        while (end > start && "ul".indexOf(digits.charAt(end - 1)) >= 0) {
            end--;
        }
        int radix = 10;
        if (end - start > 1 && digits.charAt(start) == '0') {
            char mark = digits.charAt(start + 1);
            radix = mark == 'x' ? 16 : mark == 'b' ? 2 : 8;
            start += "xbo".indexOf(mark) >= 0 ? 2 : 1;
        }
        for (int i = start; i < end; i++) {
            if (Character.digit(digits.charAt(i), radix) < 0) {
                return null;
            }
        }
        if (start >= end || end - start > LONGEST_NUMBER) {
            return null;
        }
        BigInteger value = new BigInteger(digits.substring(start, end), radix);
        return negative ? value.negate() : value;
    }

    /** The token keeps its quotes and backslashes: only patterns are strings, and they have escapes of their own. */
    private Token string() throws SyntaxException {
        int start = at++;
        while (at < text.length() && text.charAt(at) != '"') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        if (at++ >= text.length()) {
            throw new SyntaxException(start, "this quote is never closed");
        }
        return token(Kind.STRING, start);
    }

    private Token character() throws SyntaxException {
        int start = at;
        int open = text.indexOf('\'', at) + 1;
        int close = text.indexOf('\'', open + (text.startsWith("\\", open) ? 2 : 1));
        BigInteger value = close < 0 ? null : characterValue(text.substring(open, close));
        if (value == null) {
            throw new SyntaxException(start, "expected one character in single quotes, such as 'a' or '\\n'");
        }
        at = close + 1;
        return new Token(Kind.NUMBER, text.substring(start, at), start, value);
    }

    private static @Nullable BigInteger characterValue(String body) {
        if (!body.startsWith("\\")) {
            return body.codePointCount(0, body.length()) == 1 ? BigInteger.valueOf(body.codePointAt(0)) : null;
        }
        int escape = body.length() == 2 ? "abfnrtve\\'\"?".indexOf(body.charAt(1)) : -1;
        if (escape >= 0) {
            return BigInteger.valueOf("\007\b\f\n\r\t\013\033\\'\"?".charAt(escape));
        }
        return body.charAt(1) == 'x' || Character.isDigit(body.charAt(1)) ? integer("0" + body.substring(1)) : null;
    }

    private Token token(Kind kind, int start) {
        return new Token(kind, text.substring(start, at), start, BigInteger.ZERO);
    }

    static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    static boolean startsName(char c) {
        return c == '_' || c == '$' || Character.isLetter(c);
    }

    static boolean continuesName(char c) {
        return startsName(c) || (c >= '0' && c <= '9');
    }

    static String describe(char c) {
        return c > ' ' && c < 127 ? "'" + c + "'" : String.format("character U+%04X", (int) c);
    }
}
