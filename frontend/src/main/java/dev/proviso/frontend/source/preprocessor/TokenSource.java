package dev.proviso.frontend.source.preprocessor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an {@link Expander} reads. */
interface TokenSource {
    /** The next token, or null at the end. */
    @Nullable
    Token next();

    /** The same, when no macro is being expanded and all earlier tokens have been written. */
    default @Nullable Token nextOutsideMacros() {
        return next();
    }

    /** Whether the next token is an opening parenthesis, with no directive or end of file before it. */
    boolean atParenthesis();

    /** A list of tokens as a source. */
    final class Listed implements TokenSource {
        private final List<Token> tokens;
        private int at;

        Listed(List<Token> tokens) {
            this.tokens = tokens;
        }

        boolean isSpent() {
            return at == tokens.size();
        }

        @Override
        public @Nullable Token next() {
            return isSpent() ? null : tokens.get(at++);
        }

        @Override
        public boolean atParenthesis() {
            return !isSpent() && tokens.get(at).is("(");
        }
    }
}
