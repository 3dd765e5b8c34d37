package dev.proviso.frontend.source.syntax;

import dev.proviso.frontend.source.preprocessor.Fault;
import dev.proviso.frontend.source.preprocessor.Token;
import java.util.ArrayList;
import java.util.List;

/** The round, square and curly brackets of a list of tokens. */
public final class Brackets {
    /** As in Clang. The parser's time grows faster than the depth. */
    public static final int MAX_DEPTH = 256;

    private Brackets() {}

    /** Replaces what nests too deeply with an invalid token, so that it costs only its own statement. */
    public static List<Token> limitDepth(List<Token> tokens, List<Fault> faults) {
        List<Token> kept = new ArrayList<>(0);
        int copied = 0;
        int depth = 0;
        int at = 0;
        while (at < tokens.size()) {
            Token token = tokens.get(at);
            if (depth == MAX_DEPTH && token.nesting() > 0) {
                if (copied == 0
                        || kept.get(kept.size() - 1).location().line()
                                != token.location().line()) {
                    String message = "brackets nest deeper than the limit of " + MAX_DEPTH + " levels";
                    faults.add(new Fault(Fault.Cause.LIMIT, token.location(), message));
                }
                kept.addAll(tokens.subList(copied, at));
                kept.add(token.respelled(Token.Kind.INVALID, "..."));
                at = after(tokens, at);
                copied = at;
            } else {
                depth = Math.max(0, depth + token.nesting());
                at++;
            }
        }
        if (copied == 0) {
            return tokens;
        }
        kept.addAll(tokens.subList(copied, tokens.size()));
        return kept;
    }

    /** The index after the bracket that closes the one at {@code open}; after the token itself if it opens none. */
    static int after(List<Token> tokens, int open) {
        int depth = 0;
        for (int at = open; at < tokens.size(); at++) {
            depth += tokens.get(at).nesting();
            if (depth <= 0) {
                return at + 1;
            }
        }
        return tokens.size();
    }
}
