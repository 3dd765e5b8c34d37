package dev.proviso.frontend.clang.text;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.frontend.source.preprocessor.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the declarators in a file's preprocessed tokens. Clang has accepted them, so nothing is checked. */
final class Outline {
    private static final Set<String> CLASS_KEYS = Set.of("class", "struct", "union");
    private static final Set<String> NO_FUNCTION = Set.of(
            "decltype",
            "alignas",
            "noexcept",
            "throw",
            "explicit",
            "requires",
            "typeof",
            "__typeof",
            "__typeof__",
            "asm",
            "__asm",
            "__asm__",
            "__declspec",
            "static_assert",
            "_Static_assert",
            "_Atomic");
    private static final Set<String> SPECIFIERS = Set.of(
            "const",
            "volatile",
            "struct",
            "class",
            "union",
            "enum",
            "typename",
            "register",
            "this",
            "restrict",
            "__restrict",
            "__restrict__",
            "_Nonnull",
            "_Nullable");
    private static final Set<String> BASIC_TYPES = Set.of(
            "void", "bool", "char", "short", "int", "long", "float", "double", "signed", "unsigned", "auto", "wchar_t");

    private final Tokens tokens;
    private final List<Declarator> found = new ArrayList<>();

    private Outline(List<Token> tokens) {
        this.tokens = new Tokens(tokens);
    }

    static List<Declarator> of(List<Token> tokens) {
        Outline outline = new Outline(tokens);
        outline.declarations(0, tokens.size(), List.of());
        return outline.found;
    }

    private void declarations(int from, int to, List<String> scope) {
        int start = from;
        for (int at = from; at < to; at = tokens.after(at)) {
            boolean label = tokens.is(at, ":") && tokens.text(at - 1).matches("public|protected|private");
            if (tokens.is(at, ";") || tokens.is(at, "{")) {
                declaration(start, at, scope);
            } else if (!label) {
                continue;
            }
            start = tokens.after(at);
        }
    }

    private void declaration(int from, int end, List<String> scope) {
        List<Declaration.Attribute> attributes = new ArrayList<>();
        List<Integer> top = new ArrayList<>();
        int at = from;
        while (at < end) {
            int next = AttributeReader.read(tokens, at, attributes);
            if (next == at && NO_FUNCTION.contains(tokens.text(at)) && tokens.is(at + 1, "(")) {
                next = tokens.after(at + 1);
            } else if (next == at) {
                top.add(at);
                next = tokens.after(at);
            }
            at = Math.max(next, at + 1);
        }
        List<String> words = top.stream().map(tokens::text).toList();
        int open = words.indexOf("(");
        int equals = words.contains("operator") ? -1 : words.indexOf("=");
        if (words.contains("typedef") || words.contains("using") || (words.contains("enum") && open < 0)) {
            return;
        } else if (open > 0 && (equals < 0 || equals > open)) {
            callable(from, top, words, scope, attributes);
        } else if (tokens.is(end, "{") && equals < 0) {
            enter(words, end, scope);
        } else if (words.contains("extern") && !words.contains("template") && !words.contains("::")) {
            variables(from, top, scope);
        } else if (words.contains("extern") && !words.contains("template") && !words.contains("inline")) {
            variables(from, top.subList(words.lastIndexOf("::") + 2, top.size()), scope);
        } else if (!attributes.isEmpty() && !top.isEmpty() && equals < 0) {
            // A typedef may hide that a field holds a function.
            add(Declarator.Kind.FUNCTION_POINTER, scope, top.get(top.size() - 1), from, -1, attributes);
        }
    }

    private void enter(List<String> words, int brace, List<String> scope) {
        int key = IntStream.range(0, words.size())
                .filter(i -> words.get(i).equals("namespace") || CLASS_KEYS.contains(words.get(i)))
                .findFirst()
                .orElse(-1);
        List<String> inner = new ArrayList<>(scope);
        for (int i = key + 1; key >= 0 && i < words.size() && !words.get(i).equals(":"); i++) {
            if (!Set.of("::", "<", "final", "inline").contains(words.get(i))) {
                inner.add(words.get(i));
            }
        }
        if (key >= 0 || words.contains("extern")) {
            declarations(brace + 1, tokens.partner(brace) < 0 ? tokens.size() : tokens.partner(brace), inner);
        }
    }

    private void variables(int from, List<Integer> top, List<String> scope) {
        for (int at : top) {
            int next = AttributeReader.read(tokens, at + 1, new ArrayList<>());
            if (tokens.get(at).isWord() && Set.of(";", ",", "[").contains(tokens.text(next))) {
                add(Declarator.Kind.EXTERN_VARIABLE, scope, at, from, -1, List.of());
            }
        }
    }

    private void callable(
            int from,
            List<Integer> top,
            List<String> words,
            List<String> scope,
            List<Declaration.Attribute> attributes) {
        int open = words.indexOf("(");
        int name = words.indexOf("operator");
        boolean twice = open + 1 < words.size() && words.get(open + 1).equals("(");
        if (name >= 0 && name < open) {
            open += twice && open == name + 1 ? 1 : 0;
        } else if (twice) {
            boolean pointer = tokens.is(top.get(open) + 1, "*");
            Declarator.Kind kind = pointer ? Declarator.Kind.FUNCTION_POINTER : Declarator.Kind.FUNCTION;
            add(kind, scope, tokens.partner(top.get(open)) - 1, from, top.get(open + 1), attributes);
            return;
        } else {
            name = open - (words.get(open - 1).equals("<") ? 2 : 1);
        }
        List<String> qualified = new ArrayList<>(scope);
        int at = name - (name > 0 && words.get(name - 1).equals("~") ? 2 : 1);
        while (at > 0 && words.get(at).equals("::")) {
            at -= words.get(at - 1).equals("<") ? 2 : 1;
            qualified.add(scope.size(), words.get(Math.max(0, at--)));
        }
        add(Declarator.Kind.FUNCTION, qualified, top.get(Math.max(0, name)), from, top.get(open), attributes);
    }

    private void add(
            Declarator.Kind kind,
            List<String> scope,
            int name,
            int from,
            int open,
            List<Declaration.Attribute> attributes) {
        List<String> parameters = new ArrayList<>();
        StringBuilder shape = new StringBuilder();
        for (int[] item : tokens.items(open, tokens.partner(open))) {
            int own = parameterName(item[0], item[1]);
            for (int at = item[0]; at < item[1] && !tokens.is(at, "="); at++) {
                shape.append(at == own ? "" : tokens.text(at));
            }
            boolean none = item[1] == item[0] + 1 && (tokens.is(item[0], "void") || tokens.is(item[0], "..."));
            if (!none) {
                parameters.add(own < 0 ? "" : tokens.text(own));
            }
        }
        found.add(new Declarator(
                kind,
                List.copyOf(scope),
                (tokens.is(name - 1, "~") ? "~" : "") + tokens.text(name),
                tokens.get(from).location().line(),
                tokens.get(name).location(),
                parameters,
                shape.toString(),
                List.copyOf(attributes)));
    }

    /** The word that follows a whole type; -1 if there is none. */
    private int parameterName(int from, int to) {
        boolean typed = false;
        int at = from;
        while (at < to && !tokens.is(at, "=")) {
            String word = tokens.text(at);
            int next = AttributeReader.read(tokens, at, new ArrayList<>());
            if (next == at && tokens.get(at).isWord() && !SPECIFIERS.contains(word)) {
                if (typed && !BASIC_TYPES.contains(word) && !tokens.is(at - 1, "::") && !tokens.is(at + 1, "::")) {
                    return at;
                }
                typed = true;
            }
            boolean nested = word.equals("(") && (tokens.is(at + 1, "*") || tokens.is(at + 1, "&"));
            at = next > at ? next : nested ? at + 1 : tokens.after(at);
        }
        return -1;
    }
}
