package dev.proviso.frontend.source.preprocessor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A macro's definition. Immutable, and shared between units. */
final class Macro {
    final String name;
    /** Null for an object-like macro. A variadic macro's last parameter takes the rest. */
    final @Nullable List<String> parameters;

    final boolean variadic;
    final List<Token> body;
    /** Has no body: the preprocessor works out its value. */
    final boolean computed;

    /** That of its name; see {@link MacroNames}. */
    final int number;

    private @Nullable String definition;

    private Macro(
            MacroNames names,
            String name,
            @Nullable List<String> parameters,
            boolean variadic,
            List<Token> body,
            boolean computed) {
        this.number = names.number(name);
        this.name = name;
        this.parameters = parameters;
        this.variadic = variadic;
        this.body = body;
        this.computed = computed;
    }

    static Macro computed(MacroNames names, String name, boolean takesArgument) {
        return new Macro(names, name, takesArgument ? List.of("") : null, takesArgument, List.of(), true);
    }

    /** Reads what follows {@code #define}; null when it is malformed. */
    static @Nullable Macro parse(MacroNames names, List<Token> line) {
        int size = line.size();
        if (size == 0 || !line.get(0).isWord()) {
            return null;
        }
        String name = line.get(0).text();
        if (size == 1 || !line.get(1).is("(") || line.get(1).afterSpace()) {
            return new Macro(names, name, null, false, line.subList(1, size), false);
        }
        List<String> parameters = new ArrayList<>();
        boolean variadic = false;
        for (int at = 2; at < size; at++) {
            Token token = line.get(at);
            if (token.is(")")) {
                return new Macro(names, name, parameters, variadic, line.subList(at + 1, size), false);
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
        String known = definition;
        if (known == null) {
            String head = parameters == null ? "" : "(" + String.join(", ", parameters) + (variadic ? "...)" : ")");
            known = head.replace("__VA_ARGS__", "") + " " + Token.spell(body);
            definition = known;
        }
        return known;
    }

    boolean sameAs(Macro other) {
        return equals(other) || definition().equals(other.definition());
    }

    /** Whether every use of one gives what that of the other would. Null stands for no macro. */
    static boolean expandAlike(@Nullable Macro one, @Nullable Macro other) {
        return Objects.equals(one, other)
                || (one != null
                        && other != null
                        && one.sameAs(other)
                        && Objects.equals(one.parameters, other.parameters)
                        && one.computed == other.computed
                        && one.isFromSystem() == other.isFromSystem());
    }

    private boolean isFromSystem() {
        return !body.isEmpty() && body.get(0).file().system();
    }
}
