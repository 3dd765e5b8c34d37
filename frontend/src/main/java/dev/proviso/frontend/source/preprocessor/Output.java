package dev.proviso.frontend.source.preprocessor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tokens that one unit's preprocessing has given, and how their brackets nest. */
final class Output {
    private static final int MAX_TOKENS = 10_000_000;

    final List<Token> tokens = new ArrayList<>();
    final List<Passage.Span> spans = new ArrayList<>();
    private int depth;
    private int deepest;

    void add(Token token) {
        if (tokens.size() == MAX_TOKENS) {
            throw new LimitException(token.location(), "the unit has more than the limit of " + MAX_TOKENS + " tokens");
        }
        tokens.add(token);
        depth = Math.max(0, depth + token.nesting());
        deepest = Math.max(deepest, depth);
    }

    /** Takes back the {@code _Pragma("text"} before a closing bracket and gives its text; null if there is none. */
    @Nullable
    String takePragma() {
        int size = tokens.size();
        if (size < 3
                || !tokens.get(size - 3).is("_Pragma")
                || tokens.get(size - 1).kind() != Token.Kind.STRING) {
            return null;
        }
        String text = Literals.content(tokens.get(size - 1).text()).replace("\\\"", "\"");
        depth -= tokens.get(size - 2).nesting();
        tokens.subList(size - 3, size).clear();
        return text;
    }

    /** Whether a {@code _Pragma} may have begun and not ended. */
    boolean isInPragma() {
        for (int at = Math.max(0, tokens.size() - 3); at < tokens.size(); at++) {
            if (tokens.get(at).is("_Pragma")) {
                return true;
            }
        }
        return false;
    }

    boolean hasRoomFor(Passage passage) {
        return tokens.size() + passage.tokens().size() <= MAX_TOKENS;
    }

    void add(Passage passage) {
        spans.add(new Passage.Span(tokens.size(), passage));
        tokens.addAll(passage.tokens());
        Passage.Nesting nesting = passage.nesting;
        deepest = Math.max(deepest, Math.max(depth, -nesting.lowest()) + nesting.highest());
        depth = Math.max(depth, -nesting.lowest()) + nesting.last();
    }

    /** No bracket lies deeper than this. */
    int deepest() {
        return deepest;
    }
}
