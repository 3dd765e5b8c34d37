package dev.proviso.frontend.source.syntax;

import dev.proviso.frontend.source.preprocessor.Token;
import java.util.List;

/** The tokens that the parser reads. A token's offset is its place here, from 1: CDT takes 0 for no place at all. */
public final class TokenStream {
    private final List<Token> tokens;
    private final String path;

    public TokenStream(List<Token> tokens, String path) {
        this.tokens = tokens;
        this.path = path;
    }

    String path() {
        return path;
    }

    int size() {
        return tokens.size();
    }

    /** The token at an offset, or the nearest one. The stream must not be empty. */
    public Token at(int offset) {
        return tokens.get(Math.max(0, Math.min(offset, tokens.size()) - 1));
    }

    /** Whether one use of a macro gave both the token at an offset and the one before it. */
    public boolean splitsMacro(int offset) {
        return offset > 1 && offset <= tokens.size() && at(offset - 1).sameMacroUse(at(offset));
    }

    /** Replaces the outermost parentheses around an offset with an invalid token, and says whether there were any. */
    boolean strikeParentheses(int offset) {
        int at = 0;
        while (at < offset) {
            int after = tokens.get(at).is("(") ? Brackets.after(tokens, at) : at + 1;
            if (after >= offset && after > at + 1) {
                tokens.set(at, tokens.get(at).respelled(Token.Kind.INVALID, "..."));
                tokens.subList(at + 1, after).clear();
                return true;
            }
            at = after;
        }
        return false;
    }

    public String spelling(int offset, int length) {
        int from = Math.max(0, Math.min(offset - 1, tokens.size()));
        return Token.spell(tokens.subList(from, Math.max(from, Math.min(offset - 1 + length, tokens.size()))));
    }
}
