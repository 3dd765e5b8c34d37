package dev.proviso.frontend.source.syntax;

import dev.proviso.frontend.source.preprocessor.Passage;
import dev.proviso.frontend.source.preprocessor.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;

/** The outlines of the passages that C units share, so that each is outlined once. Thread-safe. */
public final class SharedOutlines {
    private final Map<Passage, List<Outline>> known = Collections.synchronizedMap(new WeakHashMap<>());

    /** The passages of one unit. */
    public Spans in(List<Passage.Span> spans) {
        return new Spans(this, spans);
    }

    /** Those of the declarations that lie wholly in a passage, provided that one starts with it. */
    private static List<Outline> outline(Passage passage) {
        List<Token> tokens = new ArrayList<>(passage.tokens());
        int size = tokens.size();
        // A declaration that goes on after the passage takes this in, and so is told from one that ends with it.
        tokens.add(tokens.get(size - 1).respelled(Token.Kind.PUNCTUATOR, ";"));
        return new Outliner(tokens, false, Spans.NONE)
                .declarations(0, tokens.size(), "").stream()
                        .takeWhile(outline -> outline.end <= size && !outline.scope)
                        .toList();
    }

    /** Finds a unit's balanced passages by the index of their first token. */
    public static final class Spans {
        public static final Spans NONE = new SharedOutlines().in(List.of());

        private final SharedOutlines shared;
        private final BitSet starts = new BitSet();
        private final Map<Integer, Passage> byStart = new HashMap<>();

        private Spans(SharedOutlines shared, List<Passage.Span> spans) {
            this.shared = shared;
            for (Passage.Span span : spans) {
                if (span.passage().isBalanced()) {
                    starts.set(span.start());
                    byStart.put(span.start(), span.passage());
                }
            }
        }

        /** The number of tokens of the passage that starts at an index, or 0. */
        int length(int at) {
            return starts.get(at) ? passage(at).tokens().size() : 0;
        }

        /** The unit's own copies of the outlines of a passage that starts with a declaration. */
        List<Outline> outlines(int at) {
            Passage passage = passage(at);
            List<Outline> outlines = shared.known.get(passage);
            if (outlines == null) {
                outlines = outline(passage);
                shared.known.put(passage, outlines);
            }
            List<Outline> moved = new ArrayList<>(outlines.size());
            for (Outline outline : outlines) {
                moved.add(new Outline(outline, at));
            }
            return moved;
        }

        private Passage passage(int at) {
            return Objects.requireNonNull(byStart.get(at));
        }
    }
}
