package dev.proviso.frontend.clang.text;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.frontend.source.Comment;
import dev.proviso.frontend.source.preprocessor.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds what {@code [[clang::suppress]]} covers, which leaves no trace in the code that Clang makes. */
final class Suppressions {
    private static final Pattern IN_MACRO = Pattern.compile("(clang ?:: ?|__attribute__ ?\\(\\( ?)(__)?suppress");
    private static final Set<String> HEADS = Set.of("if", "while", "for", "switch", "catch");

    private final Tokens tokens;

    private Suppressions(Tokens tokens) {
        this.tokens = tokens;
    }

    static List<Comment> in(SourceText text, Preprocessed unit) {
        Tokens tokens = text.tokens;
        List<Comment> found = new ArrayList<>();
        for (int at = 0; at < tokens.size(); at++) {
            List<Declaration.Attribute> attributes = new ArrayList<>(0);
            int next = AttributeReader.read(tokens, at, attributes);
            String macro = unit.macros().get(tokens.text(at));
            Extents.Span use = macro != null && IN_MACRO.matcher(macro).find() ? text.macroUse(at) : null;
            if (use != null
                    || attributes.stream()
                            .anyMatch(attribute -> attribute.name().equals("suppress"))) {
                int last = new Suppressions(tokens).end(use != null ? use.last() + 1 : next);
                found.add(new Comment(text.location(new Extents.Span(at, last)), Comment.SUPPRESS));
            }
        }
        return found;
    }

    /** The last token of the statement or declaration that starts here. */
    private int end(int start) {
        String word = tokens.text(start);
        if (word.equals("{")) {
            return tokens.after(start) - 1;
        } else if (HEADS.contains(word) || word.equals("do") || word.equals("try") || word.equals("else")) {
            int head = tokens.is(start + 1, "constexpr") ? start + 2 : start + 1;
            int last = end(HEADS.contains(word) ? tokens.after(head) : head);
            boolean goesOn = word.equals("do")
                    || tokens.is(last + 1, "catch")
                    || (word.equals("if") && tokens.is(last + 1, "else"));
            return goesOn ? end(last + 1) : last;
        }
        int at = start;
        while (at < tokens.size() - 1 && !tokens.is(at, ";")) {
            int next = tokens.after(at);
            Token after = tokens.get(next);
            if (tokens.is(at, "{")
                    && (after.kind() != Token.Kind.PUNCTUATOR
                            || Set.of("}", "[", "~").contains(after.text()))) {
                return next - 1;
            }
            at = next;
        }
        return at;
    }
}
