package dev.proviso.frontend.source.syntax;

import dev.proviso.frontend.source.preprocessor.Token;
import dev.proviso.frontend.source.preprocessor.Token.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Rewrites the parts of C++20 that C++17 can say, since CDT parses no more than that. Constraints are dropped, which
 * valid code does not notice unless it overloads on them, so their places are marked. A concept of the user's becomes a
 * constant; whether a requires-expression or a library's concept holds is unknown.
 */
public final class Cxx20Respelling {
    /** Declared by the prelude, and never defined. */
    private static final String UNKNOWN = "__proviso_unknown_truth";

    private final List<Token> tokens;
    private final Groups groups;
    private final List<Token> output;
    private final Set<String> concepts = new HashSet<>();

    private Cxx20Respelling(List<Token> tokens) {
        this.tokens = tokens;
        this.groups = new Groups(tokens, true);
        this.output = new ArrayList<>(tokens.size());
    }

    public static List<Token> apply(List<Token> tokens) {
        Cxx20Respelling respelling = new Cxx20Respelling(tokens);
        respelling.copy(0, tokens.size());
        return respelling.output;
    }

    private void copy(int from, int to) {
        int at = from;
        while (at < to) {
            int next = rewrite(at);
            if (next == at) {
                output.add(tokens.get(next++));
            }
            at = next;
        }
    }

    /** Writes what starts at an index and returns the index after it, or leaves it and returns the same index. */
    private int rewrite(int at) {
        return switch (groups.text(at)) {
            case "concept" -> groups.isName(at + 1) ? concept(at) : at;
            case "requires" -> requires(at);
            case "explicit" -> groups.is(at + 1, "(") ? groups.after(at + 1) : at;
            case "for" -> rangeWithInitializer(at);
            case "{" -> designatedList(at);
            case "." -> bracedDesignator(at);
            default -> concepts.contains(groups.text(at)) ? constraint(at) : at;
        };
    }

    private int concept(int at) {
        concepts.add(groups.text(at + 1));
        if (!tokens.get(at).file().system() && groups.is(at + 2, "=")) {
            write(at, "constexpr", "bool", groups.text(at + 1));
            return at + 2;
        }
        write(at, "extern", "const", "bool", groups.text(at + 1));
        int end = at;
        while (end < tokens.size() && !groups.is(end, ";")) {
            end = Brackets.after(tokens, end);
        }
        return end;
    }

    /** {@code Concept T} becomes {@code typename T}, and {@code Concept auto} becomes {@code auto}. */
    private int constraint(int name) {
        int next = groups.is(name + 1, "<") ? groups.after(name + 1) : name + 1;
        int first = name;
        while (groups.is(first - 1, "::") && groups.isName(first - 2)) {
            first -= 2;
        }
        boolean placeholder = groups.is(next, "auto");
        boolean parameter = (groups.is(first - 1, "<") || groups.is(first - 1, ","))
                && (groups.isName(next) || groups.is(next, "..."));
        if ((!placeholder && !parameter) || output.size() < name - first) {
            return name;
        }
        output.subList(output.size() - (name - first), output.size()).clear();
        markConstraint();
        if (!placeholder) {
            write(name, "typename");
        }
        return next;
    }

    private int requires(int at) {
        int end = afterRequiresExpression(at);
        boolean operand = Set.of("(", "=", "return", "!", "&&", "||", ",", "<").contains(groups.text(at - 1));
        if (operand && end > at) {
            write(at, UNKNOWN);
            return end;
        }
        markConstraint();
        end = afterPrimary(at + 1);
        while (Set.of("&&", "||", "and", "or").contains(groups.text(end))) {
            end = afterPrimary(end + 1);
        }
        return end;
    }

    private void markConstraint() {
        if (!output.isEmpty()) {
            output.set(output.size() - 1, output.get(output.size() - 1).constrained());
        }
    }

    private int afterRequiresExpression(int at) {
        int brace = groups.is(at + 1, "(") ? groups.after(at + 1) : at + 1;
        return groups.is(brace, "{") ? groups.after(brace) : at;
    }

    private int afterPrimary(int start) {
        if (groups.is(start, "requires")) {
            return Math.max(start + 1, afterRequiresExpression(start));
        }
        if (groups.is(start, "(")) {
            return groups.after(start);
        }
        if (groups.text(start).startsWith("__is_") && groups.is(start + 1, "(")) {
            return groups.after(start + 1);
        }
        int at = groups.is(start, "::") ? start : start - 1;
        do {
            at = groups.is(at + 2, "<") ? groups.after(at + 2) : at + 2;
        } while (groups.is(at, "::"));
        return at;
    }

    /** {@code for (init; x : range)} becomes {@code if (init; false) {} else for (x : range)}. */
    private int rangeWithInitializer(int keyword) {
        int close = groups.is(keyword + 1, "(") ? groups.after(keyword + 1) - 1 : keyword;
        List<Integer> semicolons = new ArrayList<>();
        for (int at = keyword + 2; at < close; at = Brackets.after(tokens, at)) {
            if (groups.is(at, ";")) {
                semicolons.add(at);
            }
        }
        if (semicolons.size() != 1) {
            return keyword;
        }
        int semicolon = semicolons.get(0);
        write(keyword, "if");
        copy(keyword + 1, semicolon + 1);
        write(semicolon, "false", ")", "{", "}", "else", "for", "(");
        return semicolon + 1;
    }

    /** <code>T t{.x = 1}</code> gains an {@code =}, without which CDT takes no designators. */
    private int designatedList(int brace) {
        boolean afterType = groups.is(brace - 2, ">")
                || (groups.isName(brace - 2)
                        && !Set.of("return", "new", "throw", "else").contains(groups.text(brace - 2)));
        if (groups.is(brace + 1, ".") && groups.isName(brace - 1) && afterType) {
            write(brace, "=");
        }
        return brace;
    }

    /** <code>{.x{1}}</code> becomes <code>{.x = {1}}</code>. */
    private int bracedDesignator(int dot) {
        if (!groups.is(dot + 2, "{") || !(groups.is(dot - 1, "{") || groups.is(dot - 1, ","))) {
            return dot;
        }
        output.addAll(tokens.subList(dot, dot + 2));
        write(dot + 2, "=");
        return dot + 2;
    }

    private void write(int place, String... texts) {
        for (String text : texts) {
            boolean word = Character.isJavaIdentifierStart(text.charAt(0));
            output.add(tokens.get(place).respelled(word ? Kind.WORD : Kind.PUNCTUATOR, text));
        }
    }
}
