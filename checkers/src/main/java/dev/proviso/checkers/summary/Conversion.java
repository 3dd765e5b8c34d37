package dev.proviso.checkers.summary;

import dev.proviso.engine.ir.Platform;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One conversion of a format string.
 *
 * @param literal the characters of plain text before it
 * @param width -1 if there is none, {@link #STAR} if an argument gives it; so too {@code precision}
 * @param skipped a scan conversion that stores nothing
 * @param allocates a scan conversion that stores a pointer to a new string
 * @param letter 0 for the text after the last conversion
 */
record Conversion(
        int literal,
        String flags,
        int width,
        int precision,
        String length,
        boolean skipped,
        boolean allocates,
        char letter) {
    static final int STAR = -2;

    private static final java.util.regex.Pattern PRINT = java.util.regex.Pattern.compile(
            "((?:[-+ #0']|I(?!32|64))*+)(\\*|\\d{0,9})(?:\\.(\\*|\\d{0,9}))?(hh|ll|I32|I64|[hlLqjzZt]|)([diouxXeEfFgGaAcCsSpnm])");
    private static final java.util.regex.Pattern SCAN = java.util.regex.Pattern.compile(
            "([*']*+)(\\d{0,9})(m?)(hh|ll|I32|I64|[hlLqjzt]|)([diouxXeEfFgGaAcCsSpn]|\\[\\^?+]?+[^]]*+])");

    /** Null for a format that is malformed or uses positions. */
    static @Nullable List<Conversion> parse(String format, boolean scan) {
        List<Conversion> conversions = new ArrayList<>();
        java.util.regex.Matcher matcher = (scan ? SCAN : PRINT).matcher(format);
        int literal = 0;
        int at = 0;
        while (at < format.length()) {
            if (format.charAt(at) != '%' || format.startsWith("%%", at)) {
                at += format.charAt(at) == '%' ? 2 : 1;
                literal++;
            } else if (matcher.region(at + 1, format.length()).lookingAt()) {
                String flags = matcher.group(1);
                conversions.add(new Conversion(
                        literal,
                        flags,
                        number(matcher.group(2), -1),
                        scan || matcher.group(3) == null ? -1 : number(matcher.group(3), 0),
                        matcher.group(4),
                        scan && flags.contains("*"),
                        scan && !matcher.group(3).isEmpty(),
                        matcher.group(5).charAt(0)));
                literal = 0;
                at = matcher.end();
            } else {
                return null;
            }
        }
        conversions.add(new Conversion(literal, "", -1, -1, "", true, false, '\0'));
        return conversions;
    }

    private static int number(String digits, int absent) {
        return digits.isEmpty() ? absent : digits.equals("*") ? STAR : Integer.parseInt(digits);
    }

    boolean isString() {
        return letter == 's' || letter == 'S' || letter == '[';
    }

    boolean isInteger() {
        return "diouxX".indexOf(letter) >= 0;
    }

    boolean isWide() {
        return letter == 'S' || letter == 'C' || length.equals("l");
    }

    /** The size of the integer that the length modifier names. */
    long integerSize(Platform platform, long pointerSize) {
        return switch (length) {
            case "" -> platform.intSize();
            case "hh" -> 1;
            case "h" -> 2;
            case "I32" -> 4;
            case "l" -> platform.longSize();
            case "z", "Z", "t" -> pointerSize;
            default -> 8;
        };
    }
}
