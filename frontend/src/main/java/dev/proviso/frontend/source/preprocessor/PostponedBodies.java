package dev.proviso.frontend.source.preprocessor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Leaves the bodies of the static functions in distant C headers unexpanded until one is used. Most never are, and their
 * macros would be most of the work on a unit.
 */
final class PostponedBodies {
    private record Body(List<Token> tokens, int moment) {}

    private final Expander.Environment environment;
    private final Map<Token, Body> bodies = new HashMap<>();
    private int depth;
    private boolean isStatic;
    private boolean initialized;
    private boolean afterParenthesis;

    /** The brace that was written last, if it opens the body of a static function. */
    private @Nullable Token opening;

    PostponedBodies(Expander.Environment environment) {
        this.environment = environment;
    }

    /** Follows the declarations at file scope through the tokens that are written. */
    void written(Token token) {
        opening = null;
        if (depth == 0) {
            opening = isStatic && !initialized && afterParenthesis && token.is("{") ? token : null;
            isStatic |= token.is("static");
            initialized |= token.is("=") || token.is("typedef");
        }
        depth = Math.max(0, depth + token.nesting());
        afterParenthesis = depth == 0 && token.nesting() < 0 && token.is(")");
        if (depth == 0 && (token.is(";") || token.is("}"))) {
            isStatic = false;
            initialized = false;
        }
    }

    /** Skips the body that the file has just opened, and gives the token that stands for it; else null. */
    @Nullable
    Token postpone(OpenFile file) {
        Token brace = opening;
        if (brace == null || file.position == 0 || !brace.equals(file.lexed.tokens[file.position - 1])) {
            return null;
        }
        int end = file.lexed.closingBrace(file.position);
        if (end <= file.position) {
            return null;
        }
        Token standIn = brace.respelled(Token.Kind.POSTPONED, "...");
        List<Token> inside = Arrays.asList(file.lexed.tokens).subList(file.position, end);
        bodies.put(standIn, new Body(inside, environment.macros().now()));
        file.position = end;
        return standIn;
    }

    /** Whether the next token may start such a body. */
    boolean isAtBody() {
        return opening != null;
    }

    List<Token> expand(Token standIn) {
        Body body = Objects.requireNonNull(bodies.get(standIn));
        List<Token> output = new ArrayList<>();
        environment
                .macros()
                .asOf(
                        body.moment(),
                        () -> new Expander(environment, new TokenSource.Listed(body.tokens()), false)
                                .expandAll(token -> {
                                    output.add(token);
                                    int size = output.size();
                                    if (size >= 4
                                            && token.is(")")
                                            && output.get(size - 4).is("_Pragma")) {
                                        output.subList(size - 4, size).clear();
                                    }
                                }));
        return output;
    }
}
