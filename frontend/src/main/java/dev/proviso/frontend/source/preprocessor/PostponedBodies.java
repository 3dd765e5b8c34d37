package dev.proviso.frontend.source.preprocessor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Leaves the bodies of the static functions in distant C headers unexpanded until one is used. Most never are, and their
 * macros would be most of the work on a unit.
 */
final class PostponedBodies {
    record Body(Token standIn, List<Token> tokens, int moment) {}

    /** Some bodies of one file, whose moments count from this one. */
    private record Batch(List<Body> bodies, int moment) {}

    /** How far the declaration at hand has come. */
    record State(int depth, boolean isStatic, boolean initialized, boolean afterParenthesis) {}

    private final Expander.Environment environment;
    /** Those that this unit has postponed itself. */
    private final List<Body> bodies = new ArrayList<>();
    /** By the file that they stand in, in their order. */
    private final Map<SourceFile, List<Batch>> byFile = new HashMap<>();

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
        add(new Body(standIn, inside, environment.macros().now()));
        file.position = end;
        return standIn;
    }

    private void add(Body body) {
        bodies.add(body);
        add(List.of(body), 0);
    }

    private void add(List<Body> more, int moment) {
        byFile.computeIfAbsent(more.get(0).standIn.file(), unused -> new ArrayList<>(2))
                .add(new Batch(more, moment));
    }

    private Body find(Token standIn) {
        for (Batch batch : byFile.getOrDefault(standIn.file(), List.of())) {
            for (Body body : batch.bodies) {
                if (body.standIn.equals(standIn)) {
                    return new Body(standIn, body.tokens, batch.moment + body.moment);
                }
            }
        }
        throw new IllegalArgumentException("no body stands at " + standIn.location());
    }

    State state() {
        return new State(depth, isStatic, initialized, afterParenthesis);
    }

    int count() {
        return bodies.size();
    }

    /** The bodies after the first {@code count}, with their moments counted from an earlier one. */
    List<Body> since(int count, int moment) {
        List<Body> later = new ArrayList<>();
        for (Body body : bodies.subList(count, bodies.size())) {
            later.add(new Body(body.standIn, body.tokens, body.moment - moment));
        }
        return later;
    }

    /** Goes on at the end of a passage that began at a moment, and takes over its bodies. */
    void resume(State state, List<Body> more, int moment) {
        depth = state.depth;
        isStatic = state.isStatic;
        initialized = state.initialized;
        afterParenthesis = state.afterParenthesis;
        if (!more.isEmpty()) {
            add(more, moment);
        }
    }

    /** Whether the next token may start such a body. */
    boolean isAtBody() {
        return opening != null;
    }

    List<Token> expand(Token standIn) {
        Body body = find(standIn);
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
