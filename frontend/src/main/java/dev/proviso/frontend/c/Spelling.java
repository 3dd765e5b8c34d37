package dev.proviso.frontend.c;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Decodes the characters of string and character literals. */
final class Spelling {
    private static final String ESCAPES = "abefnrtvE";
    private static final int[] ESCAPED = {7, 8, 27, 12, 10, 13, 9, 11, 27};

    private final String text;
    private final int unitBits;
    private final List<Integer> units = new ArrayList<>();
    private int at;

    private Spelling(String text, int unitBits) {
        this.text = text;
        this.unitBits = unitBits;
    }

    /** What stands before the opening quote. */
    static String prefix(String literal) {
        int quote = 0;
        while (literal.charAt(quote) != '"' && literal.charAt(quote) != '\'') {
            quote++;
        }
        return literal.substring(0, quote);
    }

    /** The literal's code units, unsigned: UTF-8, UTF-16 or UTF-32 by their width. */
    static List<Integer> units(String literal, int unitBits) {
        String prefix = prefix(literal);
        int end = Math.max(prefix.length() + 1, literal.lastIndexOf(literal.charAt(prefix.length())));
        String content = literal.substring(prefix.length() + 1, end);
        boolean raw = prefix.endsWith("R") && content.indexOf('(') >= 0;
        if (raw) {
            content = content.substring(content.indexOf('(') + 1, content.lastIndexOf(')'));
        }
        Spelling spelling = new Spelling(content, unitBits);
        while (spelling.at < content.length()) {
            int next = spelling.next();
            if (next == '\\' && !raw && spelling.at < content.length()) {
                spelling.escape();
            } else {
                spelling.encode(next);
            }
        }
        return List.copyOf(spelling.units);
    }

    static String plainText(String literal) {
        StringBuilder text = new StringBuilder();
        units(literal, Character.SIZE).forEach(unit -> text.append((char) unit.intValue()));
        return text.toString();
    }

    private int next() {
        int codePoint = text.codePointAt(at);
        at += Character.charCount(codePoint);
        return codePoint;
    }

    private void escape() {
        if (Character.digit(text.charAt(at), 8) >= 0) {
            add(digits(8, 3));
            return;
        }
        int kind = next();
        switch (kind) {
            case 'x' -> add(digits(16, Integer.MAX_VALUE));
            case 'u' -> encode(digits(16, 4));
            case 'U' -> encode(digits(16, 8));
            default -> encode(ESCAPES.indexOf(kind) >= 0 ? ESCAPED[ESCAPES.indexOf(kind)] : kind);
        }
    }

    private int digits(int radix, int most) {
        int value = 0;
        for (int count = 0;
                count < most && at < text.length() && Character.digit(text.charAt(at), radix) >= 0;
                count++) {
            value = value * radix + Character.digit(text.charAt(at++), radix);
        }
        return value;
    }

    private void add(int unit) {
        units.add(unitBits < Integer.SIZE ? unit & ((1 << unitBits) - 1) : unit);
    }

    private void encode(int codePoint) {
        if (codePoint < 0x80 || unitBits >= Integer.SIZE || !Character.isValidCodePoint(codePoint)) {
            add(codePoint);
        } else if (unitBits == Character.SIZE) {
            Character.toString(codePoint).chars().forEach(this::add);
        } else {
            for (byte unit : Character.toString(codePoint).getBytes(StandardCharsets.UTF_8)) {
                add(unit);
            }
        }
    }
}
