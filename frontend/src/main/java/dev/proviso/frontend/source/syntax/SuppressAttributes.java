package dev.proviso.frontend.source.syntax;

import dev.proviso.frontend.source.preprocessor.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;
import org.jspecify.annotations.Nullable;

/** Finds the statements and declarations that carry {@code [[clang::suppress]]} or {@code __attribute__((suppress))}. */
public final class SuppressAttributes {
    /** The token that follows each. */
    private final Set<Token> marks = new HashSet<>();

    /** Notes the attributes, and gives the tokens without those that stand alone in their brackets. */
    public List<Token> strip(List<Token> tokens) {
        BitSet dropped = new BitSet();
        for (int at = 2; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            int start = token.is("suppress") || token.is("__suppress__") ? specifierStart(tokens, at) : -1;
            int end = start < 0 ? 0 : Brackets.after(tokens, tokens.get(start).isWord() ? start + 1 : start);
            if (start >= 0 && end < tokens.size()) {
                marks.add(tokens.get(end));
                boolean first = !tokens.subList(start, at).stream().anyMatch(each -> each.is(","));
                int after = tokens.get(at + 1).is("(") ? Brackets.after(tokens, at + 1) : at + 1;
                dropped.set(start, end, first && after == end - 2);
            }
        }
        return dropped.isEmpty()
                ? tokens
                : IntStream.range(0, tokens.size())
                        .filter(at -> !dropped.get(at))
                        .mapToObj(tokens::get)
                        .toList();
    }

    /** Where the attribute specifier starts that has this word as a name, or -1. */
    private static int specifierStart(List<Token> tokens, int word) {
        int open = word - 1;
        for (int depth = 0; open > 0 && depth + tokens.get(open).nesting() <= 0; open--) {
            depth += tokens.get(open).nesting();
            if (tokens.get(open).is(";")) {
                return -1;
            }
        }
        if (open >= 2
                && tokens.get(open - 2).text().startsWith("__attribute")
                && tokens.get(open).is("(")) {
            return open - 2;
        }
        boolean scoped = Token.spell(tokens.subList(Math.max(0, word - 3), word))
                .replace(" ", "")
                .endsWith("clang::");
        return scoped
                        && open >= 1
                        && tokens.get(open).is("[")
                        && tokens.get(open - 1).is("[")
                ? open - 1
                : -1;
    }

    /** What the attributes stand on. */
    public List<IASTNode> targets(IASTTranslationUnit ast, TokenStream stream) {
        List<IASTNode> targets = new ArrayList<>();
        for (int offset = 1; !marks.isEmpty() && offset <= stream.size(); offset++) {
            if (marks.contains(stream.at(offset)) && !stream.at(offset).file().system()) {
                IASTNode target = null;
                for (IASTNode node = childAt(ast, offset); node != null; node = childAt(node, offset)) {
                    target = node instanceof IASTStatement || node instanceof IASTDeclaration ? node : target;
                }
                Optional.ofNullable(target).ifPresent(targets::add);
            }
        }
        return targets;
    }

    private static @Nullable IASTNode childAt(IASTNode parent, int offset) {
        for (IASTNode child : parent.getChildren()) {
            ASTNode placed = (ASTNode) child;
            if (placed.getOffset() <= offset && offset < placed.getOffset() + placed.getLength()) {
                return child;
            }
        }
        return null;
    }
}
