package dev.proviso.frontend.source.preprocessor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A macro of one unit. */
final class Macro {
    final String name;
    /** Null for an object-like macro. A variadic macro's last parameter takes the rest. */
    final @Nullable List<String> parameters;

    final boolean variadic;
    final List<Token> body;
    /** Has no body: the preprocessor works out its value. */
    final boolean computed;

    /** Its expansion is being read, so its name is not expanded again. */
    boolean expanding;

    /** The moment of its definition; see {@link Macros#now}. */
    int since;

    private Macro(
            String name, @Nullable List<String> parameters, boolean variadic, List<Token> body, boolean computed) {
        this.name = name;
        this.parameters = parameters;
        this.variadic = variadic;
        this.body = body;
        this.computed = computed;
    }

    static Macro computed(String name, boolean takesArgument) {
        return new Macro(name, takesArgument ? List.of("") : null, takesArgument, List.of(), true);
    }

    /** Reads what follows {@code #define}; null when it is malformed. */
    static @Nullable Macro parse(List<Token> line) {
        int size = line.size();
        if (size == 0 || !line.get(0).isWord()) {
            return null;
        }
        String name = line.get(0).text();
        if (size == 1 || !line.get(1).is("(") || line.get(1).afterSpace()) {
            return new Macro(name, null, false, line.subList(1, size), false);
        }
        List<String> parameters = new ArrayList<>();
        boolean variadic = false;
        for (int at = 2; at < size; at++) {
            Token token = line.get(at);
            if (token.is(")")) {
                return new Macro(name, parameters, variadic, line.subList(at + 1, size), false);
            } else if (token.is("...")) {
                variadic = true;
                if (!line.get(at - 1).isWord()) {
                    parameters.add("__VA_ARGS__");
                }
            } else if (token.isWord() && !variadic) {
                parameters.add(token.text());
            } else if (!token.is(",")) {
                return null;
            }
        }
        return null;
    }

    /** The position of the parameter that a token of the body names, or -1. */
    int parameterIndex(Token token) {
        return parameters != null && token.isWord() ? parameters.indexOf(token.text()) : -1;
    }

    /** What follows the name: {@code (v) put(v)}, or for an object-like macro a space and the body. */
    String definition() {
        String head = parameters == null ? "" : "(" + String.join(", ", parameters) + (variadic ? "...)" : ")");
        return head.replace("__VA_ARGS__", "") + " " + Token.spell(body);
    }

    boolean sameAs(Macro other) {
        return Objects.equals(parameters, other.parameters) && Token.spell(body).equals(Token.spell(other.body));
    }
}
