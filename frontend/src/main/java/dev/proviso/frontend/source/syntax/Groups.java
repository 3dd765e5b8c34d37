package dev.proviso.frontend.source.syntax;

import dev.proviso.frontend.source.preprocessor.Token;
import java.util.List;
import java.util.Set;

/** Steps over bracketed groups of tokens, and tells names from keywords. */
final class Groups {
    /** Words that a parenthesis follows without declaring a function. */
    private static final Set<String> SPECIFIERS = Set.of(
            "__attribute__",
            "__attribute",
            "__declspec",
            "asm",
            "__asm",
            "__asm__",
            "decltype",
            "__decltype",
            "typeof",
            "__typeof",
            "__typeof__",
            "alignas",
            "_Alignas",
            "noexcept",
            "throw",
            "explicit",
            "sizeof",
            "__underlying_type");

    private static final Set<String> KEYWORDS = Set.of(
            "void",
            "char",
            "short",
            "int",
            "long",
            "float",
            "double",
            "signed",
            "unsigned",
            "const",
            "volatile",
            "extern",
            "static",
            "inline",
            "typedef",
            "struct",
            "union",
            "enum",
            "restrict",
            "__restrict",
            "__restrict__",
            "__const",
            "__inline",
            "__inline__",
            "__signed__",
            "__volatile__",
            "_Bool",
            "_Complex",
            "__int128");

    private final List<Token> tokens;
    private final boolean cxx;

    Groups(List<Token> tokens, boolean cxx) {
        this.tokens = tokens;
        this.cxx = cxx;
    }

    String text(int at) {
        return at >= 0 && at < tokens.size() ? tokens.get(at).text() : "";
    }

    boolean is(int at, String text) {
        return text(at).equals(text);
    }

    boolean isSpecifier(int at) {
        return SPECIFIERS.contains(text(at));
    }

    /** Whether a word may be a declared name. */
    boolean isName(int at) {
        return at >= 0
                && at < tokens.size()
                && tokens.get(at).isWord()
                && !KEYWORDS.contains(text(at))
                && !isSpecifier(at);
    }

    /** The index after the token at {@code at}, or after the brackets or template arguments that it opens. */
    int after(int at) {
        int afterAngles = cxx && is(at, "<") ? afterAngles(at) : -1;
        return afterAngles >= 0 ? afterAngles : Brackets.after(tokens, at);
    }

    /** A {@code <} after a name opens template arguments if it is closed, unless spaces on both sides mark it as less. */
    private int afterAngles(int open) {
        if (!opensAngles(open)) {
            return -1;
        }
        int depth = 0;
        for (int at = open; at < tokens.size(); at = Brackets.after(tokens, at)) {
            Token token = tokens.get(at);
            if (token.is(";") || token.nesting() < 0) {
                return -1;
            }
            depth += opensAngles(at) ? 1 : token.is(">") ? -1 : token.is(">>") ? -2 : 0;
            if (depth <= 0) {
                return at + 1;
            }
        }
        return -1;
    }

    private boolean opensAngles(int at) {
        if (!is(at, "<") || !isName(at - 1) || is(at - 1, "operator") || at + 1 == tokens.size()) {
            return false;
        }
        Token less = tokens.get(at);
        Token name = tokens.get(at - 1);
        return name.is("template") || !less.afterSpace() || !tokens.get(at + 1).afterSpace();
    }

    /** The brace of the namespace or linkage block that starts at an index, or -1. */
    int scopeBrace(int start) {
        if (is(start, "extern")) {
            return text(start + 1).startsWith("\"") && is(start + 2, "{") ? start + 2 : -1;
        }
        if (!cxx || !is(is(start, "inline") ? start + 1 : start, "namespace")) {
            return -1;
        }
        int at = start;
        while (at < tokens.size() && !is(at, "{") && !is(at, ";")) {
            at = after(at);
        }
        return is(at, "{") ? at : -1;
    }
}
