package dev.proviso.rules.grammar;

import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The values of numbers and characters as C spells them. */
public final class Numerals {
    private static final int LONGEST_NUMBER = 140;

    private Numerals() {}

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

    /** Of what stands between single quotes; null unless that is one character. */
    static @Nullable BigInteger character(String body) {
        if (!body.startsWith("\\")) {
            return body.codePointCount(0, body.length()) == 1 ? BigInteger.valueOf(body.codePointAt(0)) : null;
        }
        int escape = body.length() == 2 ? "abfnrtve\\'\"?".indexOf(body.charAt(1)) : -1;
        if (escape >= 0) {
            return BigInteger.valueOf("\007\b\f\n\r\t\013\033\\'\"?".charAt(escape));
        }
        return body.charAt(1) == 'x' || Character.isDigit(body.charAt(1)) ? integer("0" + body.substring(1)) : null;
    }
}
