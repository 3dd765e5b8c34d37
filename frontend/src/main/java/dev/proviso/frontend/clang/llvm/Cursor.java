package dev.proviso.frontend.clang.llvm;

import dev.proviso.frontend.code.Unsupported;

/** A position in a line of LLVM's text. */
final class Cursor {
    private final String text;
    private int at;

    Cursor(String text) {
        this.text = text;
    }

    /** The next character that is no space; 0 at the end. */
    char peek() {
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    boolean sees(String start) {
        peek();
        return text.startsWith(start, at);
    }

    boolean take(String start) {
        boolean seen = sees(start);
        at += seen ? start.length() : 0;
        return seen;
    }

    void expect(String start) {
        if (!take(start)) {
            throw unexpected();
        }
    }

    Unsupported unexpected() {
        return new Unsupported("LLVM code that is not understood: "
                + text.substring(at, Math.min(text.length(), at + 40)).strip());
    }

    /** The word or number that comes next, without taking it; empty if there is none. */
    String nextWord() {
        peek();
        int end = at;
        while (end < text.length() && isWordPart(text.charAt(end))) {
            end++;
        }
        return text.substring(at, end);
    }

    private static boolean isWordPart(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '.' || c == '$' || c == '-' || c == '+';
    }

    String word() {
        String word = nextWord();
        at += word.length();
        return word;
    }

    /** What follows a {@code %} or an {@code @}, which must be next. */
    String name() {
        peek();
        at++;
        return sees("\"") ? quoted() : word();
    }

    /** A string's bytes, one to a character. */
    String quoted() {
        expect("\"");
        int end = text.indexOf('"', at);
        String bytes = unescape(text.substring(at, end));
        at = end + 1;
        return bytes;
    }

    static String unescape(String raw) {
        if (raw.indexOf('\\') < 0) {
            return raw;
        }
        StringBuilder bytes = new StringBuilder();
        int i = 0;
        while (i < raw.length()) {
            char c = raw.charAt(i);
            boolean coded = c == '\\' && raw.charAt(i + 1) != '\\';
            bytes.append(coded ? (char) Integer.parseInt(raw, i + 1, i + 3, 16) : c);
            i += coded ? 3 : c == '\\' ? 2 : 1;
        }
        return bytes.toString();
    }

    /** The text up to the next comma or closing bracket that lies in no bracket or string. */
    String item() {
        peek();
        int start = at;
        at = itemEnd(text, at);
        return text.substring(start, at);
    }

    static int itemEnd(String text, int start) {
        int depth = 0;
        int at = start;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '"') {
                at = text.indexOf('"', at + 1);
            } else if (c == '(' || c == '{' || c == '[') {
                depth++;
            } else if ((c == ')' || c == '}' || c == ']') ? depth-- == 0 : (c == ',' && depth == 0)) {
                break;
            }
        }
        return at;
    }

    /** Passes over parentheses that touch the last word, as in {@code dereferenceable(8)}. */
    void skipArguments() {
        if (text.startsWith("(", at)) {
            do {
                at++;
                item();
            } while (sees(","));
            expect(")");
        }
    }

    /** The number of the line's {@code !dbg} node, or -1. */
    int debugNode() {
        String mark = " !dbg !";
        int start = text.lastIndexOf(mark);
        if (start < 0 || text.indexOf('"', start) >= 0) {
            return -1;
        }
        return Integer.parseInt(new Cursor(text.substring(start + mark.length())).word());
    }
}
