package dev.proviso.frontend.source.preprocessor;

/** The spelling of string and character literals. */
public final class Literals {
    private Literals() {}

    /** The string literal whose value is {@code value}. */
    static String quote(String value) {
        return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }

    /** What stands between a string literal's quotes, with its escapes. */
    public static String content(String literal) {
        return literal.substring(literal.indexOf('"') + 1, literal.lastIndexOf('"'));
    }

    /** An escape that no following digit can extend. */
    public static String octalEscape(int value) {
        return "\\" + (value >> 6) + (value >> 3 & 7) + (value & 7);
    }

    /** A literal of a single-byte file, spelled so that each of its characters stays one byte. */
    static String withByteEscapes(String literal) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < literal.length(); i++) {
            char c = literal.charAt(i);
            text.append(c < 0x80 ? String.valueOf(c) : octalEscape(DecodedText.byteOf(c)));
        }
        return text.toString();
    }

    /** The code of a character literal's first character. */
    static long characterCode(String literal) {
        String body = literal.substring(literal.indexOf('\'') + 1, literal.lastIndexOf('\''));
        if (body.length() < 2 || body.charAt(0) != '\\') {
            return body.isEmpty() ? 0 : body.codePointAt(0);
        }
        char escape = body.charAt(1);
        if (escape == 'x' || escape == 'u' || escape == 'U') {
            return Long.parseLong(body.substring(2), 16);
        }
        int named = "abtnvfr".indexOf(escape);
        if (named >= 0) {
            return 7L + named;
        }
        return Character.isDigit(escape) ? Long.parseLong(body.substring(1), 8) : escape;
    }
}
