package dev.proviso.frontend.clang.text;

import dev.proviso.frontend.source.preprocessor.Token;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Widens the one token that debug information names to the expression or statement that it belongs to. */
final class Extents {
    /** The positions of a first and a last token. */
    record Span(int first, int last) {}

    private static final Map<String, Integer> PRECEDENCE = precedence(
            "= += -= *= /= %= &= |= ^= <<= >>=",
            "? :", "|| or", "&& and", "|", "^", "&", "== !=", "< <= > >=", "<=>", "<< >>", "+ -", "* / %", ".* ->*");
    private static final int ABOVE_LOGIC = 4;
    private static final int UNARY = 14;
    private static final Set<String> PREFIXES =
            Set.of("*", "&", "!", "not", "-", "+", "~", "++", "--", "new", "delete", "co_await", "sizeof");
    private static final Set<String> STARTERS =
            Set.of("return", "throw", "case", "else", "do", "co_return", "co_yield", "goto", "break", "continue");
    private static final Set<String> HEADS = Set.of("if", "while", "for", "switch", "constexpr");

    private final Tokens tokens;

    Extents(Tokens tokens) {
        this.tokens = tokens;
    }

    private static Map<String, Integer> precedence(String... levels) {
        Map<String, Integer> table = new HashMap<>();
        for (int level = 0; level < levels.length; level++) {
            for (String operator : levels[level].split(" ", -1)) {
                table.put(operator, level);
            }
        }
        return table;
    }

    /** Whether an operand ends with this token. */
    private boolean endsOperand(int at) {
        Token token = tokens.get(at);
        if (token.kind() != Token.Kind.PUNCTUATOR) {
            String word = token.text();
            return token.kind() != Token.Kind.END
                    && !STARTERS.contains(word)
                    && !PREFIXES.contains(word)
                    && !PRECEDENCE.containsKey(word);
        }
        int open = tokens.partner(at);
        boolean postfix = (token.is("++") || token.is("--")) && endsOperand(at - 1);
        boolean block = token.is("}") && (!tokens.get(open - 1).isWord() || STARTERS.contains(tokens.text(open - 1)));
        return postfix || (open >= 0 && open < at && !block && !HEADS.contains(tokens.text(open - 1)));
    }

    /** The precedence of a binary operator; -1 for any other token. */
    private int level(int at) {
        boolean binary = tokens.partner(at) < 0 && endsOperand(at - 1);
        return binary ? PRECEDENCE.getOrDefault(tokens.text(at), -1) : -1;
    }

    /** {@code suffix} is the bracket that belongs to the expression, as {@code (} to a call; or empty. */
    Span expression(int anchor, String suffix) {
        String word = tokens.text(anchor);
        if (level(anchor) >= 0) {
            return new Span(left(anchor, level(anchor)), right(anchor, level(anchor) + 1));
        } else if (STARTERS.contains(word)) {
            int last = right(anchor, 0);
            return new Span(anchor, tokens.is(last + 1, ";") && !word.equals("throw") ? last + 1 : last);
        } else if (PREFIXES.contains(word) && !endsOperand(anchor - 1)) {
            return new Span(anchor, right(anchor, UNARY));
        }
        int last = tokens.is(anchor, "{") ? anchor : tokens.after(anchor) - 1;
        while (tokens.is(last + 1, "::") || (tokens.is(last + 1, "<") && tokens.partner(last + 1) > 0)) {
            last = tokens.is(last + 1, "::") ? last + 2 : tokens.partner(last + 1);
        }
        boolean call = suffix.equals("(") && (tokens.is(last + 1, "{") || tokens.is(last + 1, "["));
        if (!suffix.isEmpty() && (call || tokens.is(last + 1, suffix))) {
            last = tokens.after(last + 1) - 1;
        }
        for (int at = last; suffix.equals("[") && Set.of(".", "->", "[").contains(tokens.text(at + 1)); ) {
            at = tokens.is(at + 1, "[") ? tokens.after(at + 1) - 1 : at + 2;
            last = tokens.is(at, "]") ? at : last;
        }
        boolean postfix = word.equals("++") || word.equals("--") || word.equals("->") || word.equals("[");
        return new Span(chainStart(postfix && anchor > 0 ? anchor - 1 : anchor), last);
    }

    /** The operand of {@code &&}, {@code ||} or a statement's test that the token is in, without the {@code !} before it. */
    Span condition(int anchor) {
        int floor = level(anchor) < 0 ? ABOVE_LOGIC : Math.min(ABOVE_LOGIC, level(anchor));
        int first = left(anchor, floor);
        while (level(anchor) < 0 && first < anchor && (tokens.is(first, "!") || tokens.is(first, "not"))) {
            first++;
        }
        return new Span(first, right(anchor, floor));
    }

    /** Where {@code a.b()->c} starts, from any of its parts. */
    private int chainStart(int from) {
        int first = from;
        while (first > 0) {
            boolean closes = tokens.partner(first) >= 0 && tokens.partner(first) < first;
            if (closes && !tokens.is(first, "}")) {
                first = tokens.partner(first);
            } else if (tokens.partner(first) > first && first != from && endsOperand(first - 1)) {
                first--;
            } else if (Set.of(".", "->", "::").contains(tokens.text(first - 1)) && endsOperand(first - 2)) {
                first -= 2;
            } else {
                return tokens.is(first - 1, "::") ? first - 1 : first;
            }
        }
        return first;
    }

    private int left(int anchor, int floor) {
        int first = anchor;
        while (first > 0) {
            int at = first - 1;
            int open = tokens.partner(at);
            boolean closes = open >= 0 && open < at;
            if (closes ? !endsOperand(at) : open > at || stops(at, floor)) {
                break;
            }
            first = closes ? open : at;
        }
        return first;
    }

    private int right(int anchor, int floor) {
        int at = tokens.after(anchor);
        while (at < tokens.size() - 1 && !stops(at, floor) && (tokens.partner(at) < 0 || tokens.partner(at) > at)) {
            at = tokens.after(at);
        }
        return Math.min(at, tokens.size()) - 1;
    }

    private boolean stops(int at, int floor) {
        return tokens.is(at, ";")
                || tokens.is(at, ",")
                || STARTERS.contains(tokens.text(at))
                || (tokens.is(at, ":") && floor > 0)
                || (level(at) >= 0 && level(at) < floor);
    }
}
