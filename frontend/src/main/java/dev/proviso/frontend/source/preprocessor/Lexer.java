package dev.proviso.frontend.source.preprocessor;

import dev.proviso.frontend.source.preprocessor.Token.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Splits a whole file into tokens. It never fails, since any part of the file may turn out to be skipped. */
final class Lexer {
    private static final int LOOKAHEAD = 4;
    private static final int MAX_RAW_DELIMITER = 16;

    /** By first character, the longest first. */
    private static final String[][] PUNCTUATORS = new String[128][];

    static {
        String[][] groups = {
            {"("},
            {")"},
            {"["},
            {"]"},
            {"{"},
            {"}"},
            {";"},
            {","},
            {"?"},
            {"~"},
            {"::", ":>", ":"},
            {"...", ".*", "."},
            {"->*", "->", "--", "-=", "-"},
            {"++", "+=", "+"},
            {"<<=", "<=>", "<<", "<=", "<:", "<%", "<"},
            {">>=", ">>", ">=", ">"},
            {"==", "="},
            {"!=", "!"},
            {"&&", "&=", "&"},
            {"||", "|=", "|"},
            {"^=", "^"},
            {"*=", "*"},
            {"/=", "/"},
            {"%:%:", "%:", "%>", "%=", "%"},
            {"##", "#"}
        };
        for (String[] group : groups) {
            PUNCTUATORS[group[0].charAt(0)] = group;
        }
    }

    private final SourceFile file;
    private final boolean singleByte;
    private final boolean cxx;
    private final SplicedText spliced;
    private final char[] chars;
    private final int length;
    private final List<Token> tokens = new ArrayList<>();
    private final List<Token> comments = new ArrayList<>();
    private final Map<String, String> words = new HashMap<>();
    private int at;
    private int flags = Token.STARTS_LINE | Token.AFTER_SPACE;

    Lexer(SourceFile file, boolean singleByte, boolean cxx) {
        this.file = file;
        this.singleByte = singleByte;
        this.cxx = cxx;
        this.spliced = new SplicedText(file.text(), LOOKAHEAD);
        this.chars = spliced.chars;
        this.length = spliced.length;
    }

    LexedFile lex() {
        while (at < length) {
            step();
        }
        int end = file.text().length();
        tokens.add(new Token(Kind.END, "", Token.STARTS_LINE, file, end, end));
        return new LexedFile(file, tokens.toArray(new Token[0]), comments);
    }

    private void step() {
        char c = chars[at];
        if (isSpace(c)) {
            space();
        } else if (c == '/' && (chars[at + 1] == '/' || chars[at + 1] == '*')) {
            comment();
        } else if (isDigit(c) || (c == '.' && isDigit(chars[at + 1]))) {
            number();
        } else if (isWordPart(c)) {
            word();
        } else if (c == '"' || c == '<') {
            if (!headerName(c == '<' ? '>' : c) && !(c == '"' && quoted(at))) {
                punctuator();
            }
        } else if (c != '\'' || !quoted(at)) {
            punctuator();
        }
    }

    private void space() {
        flags |= Token.AFTER_SPACE;
        for (; at < length && isSpace(chars[at]); at++) {
            if (chars[at] == '\n') {
                flags |= Token.STARTS_LINE;
            }
        }
    }

    private void comment() {
        int end = at + 2;
        if (chars[at + 1] == '/') {
            while (end < length && chars[end] != '\n') {
                end++;
            }
        } else {
            while (end < length && (chars[end] != '*' || chars[end + 1] != '/')) {
                end++;
            }
            if (end >= length) {
                add(Kind.INVALID, "/*", length);
                return;
            }
            end += 2;
        }
        if (!file.system()) {
            comments.add(token(Kind.INVALID, slice(end), end));
        }
        flags |= Token.AFTER_SPACE;
        at = end;
    }

    private void number() {
        int end = at + 1;
        while (true) {
            char c = chars[end];
            char before = (char) (chars[end - 1] | 0x20);
            boolean exponentSign = (c == '+' || c == '-') && (before == 'e' || before == 'p');
            boolean separator = c == '\'' && isWordPart(chars[end + 1]);
            if (!isWordPart(c) && c != '.' && !exponentSign && !separator) {
                break;
            }
            end++;
        }
        add(Kind.NUMBER, shared(slice(end)), end);
    }

    private void word() {
        int end = wordEnd(at);
        String word = slice(end);
        if (chars[end] == '"' || chars[end] == '\'') {
            boolean literal =
                    switch (word) {
                        case "L", "u", "U", "u8" -> quoted(end);
                        case "R", "LR", "uR", "UR", "u8R" -> chars[end] == '"' && raw(end);
                        default -> false;
                    };
            if (literal) {
                return;
            }
        }
        add(Kind.WORD, shared(word), end);
    }

    private boolean headerName(char closing) {
        int count = tokens.size();
        if (count < 2 || (flags & Token.STARTS_LINE) != 0) {
            return false;
        }
        Token before = tokens.get(count - 2);
        Token last = tokens.get(count - 1);
        boolean expected = before.is("#")
                ? last.is("include") || last.is("include_next") || last.is("import")
                : last.is("(") && before.text().startsWith("__has_include");
        for (int end = at + 1; expected && end < length && chars[end] != '\n'; end++) {
            if (chars[end] == closing) {
                add(Kind.HEADER_NAME, slice(end + 1), end + 1);
                return true;
            }
        }
        return false;
    }

    /** Takes the literal whose quote is at {@code open}, unless its line does not close it. */
    private boolean quoted(int open) {
        char quote = chars[open];
        for (int end = open + 1; end < length && chars[end] != '\n'; end++) {
            if (chars[end] == '\\') {
                end++;
            } else if (chars[end] == quote) {
                int suffixEnd = suffixEnd(end + 1);
                String text = slice(suffixEnd);
                Kind kind = quote == '"' ? Kind.STRING : Kind.CHARACTER;
                add(kind, singleByte && open == at ? Literals.withByteEscapes(text) : text, suffixEnd);
                return true;
            }
        }
        return false;
    }

    /** Takes a raw string, as the ordinary literal of the same value. */
    private boolean raw(int quote) {
        int open = quote + 1;
        while (open < length && chars[open] != '(') {
            if (open - quote > MAX_RAW_DELIMITER || isSpace(chars[open])) {
                return false;
            }
            open++;
        }
        String closing = ")" + new String(chars, quote + 1, open - quote - 1) + "\"";
        for (int close = open + 1; close + closing.length() <= length; close++) {
            if (matches(close, closing)) {
                int suffix = close + closing.length();
                int end = suffixEnd(suffix);
                String value = file.text().substring(spliced.original(open) + 1, spliced.original(close));
                String text = slice(quote - 1) + Literals.quote(value) + new String(chars, suffix, end - suffix);
                add(Kind.STRING, text, end);
                return true;
            }
        }
        add(Kind.INVALID, "R\"", length);
        return true;
    }

    /** Only {@code _x} and the library's {@code s} and {@code sv} are suffixes: {@code "%"PRId64} holds a macro. */
    private int suffixEnd(int from) {
        int end = cxx ? wordEnd(from) : from;
        boolean user = chars[from] == '_' && chars[from + 1] != '_';
        boolean library = chars[from] == 's' && (end == from + 1 || (end == from + 2 && chars[from + 1] == 'v'));
        return user || library ? end : from;
    }

    private void punctuator() {
        String[] candidates = chars[at] < PUNCTUATORS.length ? PUNCTUATORS[chars[at]] : null;
        for (int i = 0; candidates != null && i < candidates.length; i++) {
            String candidate = candidates[i];
            if (candidate.length() == 1) {
                add(Kind.PUNCTUATOR, candidate, at + 1);
                return;
            }
            if (matches(at, candidate) && isPunctuatorHere(candidate)) {
                add(Kind.PUNCTUATOR, withoutDigraph(candidate), at + candidate.length());
                return;
            }
        }
        add(Kind.INVALID, slice(at + 1), at + 1);
    }

    private boolean isPunctuatorHere(String candidate) {
        return switch (candidate) {
            case "::", ".*", "->*", "<=>" -> cxx;
            case "<:" -> chars[at + 2] != ':' || chars[at + 3] == ':' || chars[at + 3] == '>';
            default -> true;
        };
    }

    private static String withoutDigraph(String punctuator) {
        return switch (punctuator) {
            case "<:" -> "[";
            case ":>" -> "]";
            case "<%" -> "{";
            case "%>" -> "}";
            case "%:" -> "#";
            case "%:%:" -> "##";
            default -> punctuator;
        };
    }

    private boolean matches(int from, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (chars[from + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private int wordEnd(int from) {
        int end = from;
        while (isWordPart(chars[end]) || (chars[end] == '\\' && (chars[end + 1] | 0x20) == 'u')) {
            end++;
        }
        return end;
    }

    private String slice(int end) {
        return new String(chars, at, end - at);
    }

    private String shared(String word) {
        String known = words.get(word);
        if (known == null) {
            known = word.intern();
            words.put(known, known);
        }
        return known;
    }

    private Token token(Kind kind, String text, int end) {
        return new Token(kind, text, flags, file, spliced.original(at), spliced.original(end - 1) + 1);
    }

    private void add(Kind kind, String text, int end) {
        tokens.add(token(kind, text, end));
        flags = 0;
        at = end;
    }

    /** With what editors leave behind: a no-break space, a stray byte-order mark, an end-of-file character. */
    private static boolean isSpace(char c) {
        return c <= ' ' || c == 0xA0 || c == 0xFEFF;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isWordPart(char c) {
        int lower = c | 0x20;
        return (lower >= 'a' && lower <= 'z') || c == '_' || isDigit(c) || c == '$' || (c > 0xA0 && c != 0xFEFF);
    }
}
