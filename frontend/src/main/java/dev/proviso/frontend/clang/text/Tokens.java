package dev.proviso.frontend.clang.text;

import dev.proviso.frontend.source.preprocessor.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** A list of tokens that knows which brackets belong together. The last token is of kind END. */
final class Tokens {
    private static final int LONGEST_TEMPLATE_ID = 200;
    private static final Set<String> NO_TEMPLATE_ARGUMENT = Set.of(";", "{", "}", ")", "]", "||", "?", "<<");

    private final List<Token> tokens;
    private final int[] partners;

    Tokens(List<Token> tokens) {
        this.tokens = tokens;
        partners = new int[tokens.size()];
        Arrays.fill(partners, -1);
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < tokens.size(); at++) {
            int nesting = tokens.get(at).nesting();
            if (nesting > 0) {
                open.push(at);
            } else if (nesting < 0 && !open.isEmpty()) {
                pair(open.pop(), at);
            }
        }
        for (int at = 1; at < tokens.size(); at++) {
            boolean touches = !get(at).afterSpace() || is(at - 1, "template");
            if (is(at, "<") && get(at - 1).isWord() && touches && !is(at - 1, "operator")) {
                pairAngles(at);
            }
        }
    }

    private void pair(int open, int close) {
        partners[open] = close;
        partners[close] = partners[close] < 0 ? open : partners[close];
    }

    private void pairAngles(int open) {
        int depth = 0;
        for (int at = open; at < size() && at < open + LONGEST_TEMPLATE_ID; at = after(at)) {
            depth += is(at, "<") ? 1 : is(at, ">") ? -1 : is(at, ">>") ? -2 : 0;
            if (NO_TEMPLATE_ARGUMENT.contains(text(at))
                    || (is(at, "&&") && get(at + 1).isWord())) {
                return;
            } else if (depth <= 0) {
                pair(open, at);
                return;
            }
        }
    }

    int size() {
        return tokens.size();
    }

    /** Past either end it is the END token. */
    Token get(int at) {
        return tokens.get(at < 0 || at >= size() ? size() - 1 : at);
    }

    String text(int at) {
        return get(at).text();
    }

    boolean is(int at, String text) {
        return get(at).is(text);
    }

    /** The bracket that goes with this one, angle brackets too; -1 if there is none. */
    int partner(int at) {
        return at < 0 || at >= size() ? -1 : partners[at];
    }

    /** The position after a token, or after the brackets that it opens. */
    int after(int at) {
        return Math.max(at, partner(at)) + 1;
    }

    /** The stretches between the commas within two brackets, each as its first position and the one after its last. */
    List<int[]> items(int open, int close) {
        List<int[]> items = new ArrayList<>();
        int start = open + 1;
        for (int at = start; at <= close && close > open + 1; at = after(at)) {
            if (at == close || is(at, ",")) {
                items.add(new int[] {start, at});
                start = at + 1;
            }
        }
        return items;
    }
}
