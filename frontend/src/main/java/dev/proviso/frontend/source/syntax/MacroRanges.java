package dev.proviso.frontend.source.syntax;

import dev.proviso.frontend.source.preprocessor.MacroPart;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;
import org.jspecify.annotations.Nullable;

/** Where in a stream of tokens the uses of named macros and their arguments stand. */
public final class MacroRanges {
    /** The tokens from {@code offset} up to {@code end}: an expansion, or one place where it has an argument. */
    public record Range(MacroPart.Use use, int argument, int offset, int end) {}

    private record Part(MacroPart.Use use, int argument) {}

    /** By their first token; of those that end alike, the inner first. */
    private final NavigableMap<Integer, List<Range>> ranges = new TreeMap<>();

    public MacroRanges(TokenStream tokens) {
        Map<Part, Integer> open = new LinkedHashMap<>();
        for (int offset = 1; offset <= tokens.size() + 1; offset++) {
            MacroPart chain = offset > tokens.size() ? null : tokens.at(offset).parts();
            if (chain != null || !open.isEmpty()) {
                advance(open, chain, offset);
            }
        }
    }

    private void advance(Map<Part, Integer> open, @Nullable MacroPart chain, int offset) {
        Deque<Part> here = new ArrayDeque<>();
        for (MacroPart part = chain; part != null; part = part.next()) {
            here.push(new Part(part.use(), part.argument()));
        }
        open.forEach((part, start) -> {
            if (!here.contains(part)) {
                ranges.computeIfAbsent(start, unused -> new ArrayList<>())
                        .add(new Range(part.use(), part.argument(), start, offset));
            }
        });
        open.keySet().retainAll(here);
        here.forEach(part -> open.putIfAbsent(part, offset));
    }

    public boolean isEmpty() {
        return ranges.isEmpty();
    }

    /** The ranges that are just this node. */
    public List<Range> of(IASTNode node) {
        ASTNode placed = (ASTNode) node;
        return ranges.getOrDefault(placed.getOffset(), List.of()).stream()
                .filter(range -> range.end() == placed.getOffset() + placed.getLength())
                .toList();
    }

    /** The expansions that start within a node. */
    public List<Range> within(IASTNode node) {
        ASTNode placed = (ASTNode) node;
        int end = placed.getOffset() + placed.getLength();
        return ranges.subMap(placed.getOffset(), end).values().stream()
                .flatMap(List::stream)
                .filter(range -> range.argument() == MacroPart.WHOLE)
                .toList();
    }
}
