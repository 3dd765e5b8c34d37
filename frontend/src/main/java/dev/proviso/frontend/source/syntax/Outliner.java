package dev.proviso.frontend.source.syntax;

import dev.proviso.frontend.source.preprocessor.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Splits balanced tokens into declarations and finds the names that each declares. Wherever it is unsure, it errs
 * toward more names, or none, and so toward keeping the declaration.
 */
final class Outliner {
    private final Groups groups;
    private final boolean cxx;
    private final Set<String> seenScopes = new HashSet<>();

    private final SharedOutlines.Spans spans;

    Outliner(List<Token> tokens, boolean cxx, SharedOutlines.Spans spans) {
        this.spans = spans;
        this.groups = new Groups(tokens, cxx);
        this.cxx = cxx;
    }

    /** The declarations of a range at namespace scope; {@code path} names that namespace. */
    List<Outline> declarations(int from, int to, String path) {
        List<Outline> outlines = new ArrayList<>();
        int at = from;
        while (at < to) {
            int length = cxx ? 0 : spans.length(at);
            List<Outline> known = length > 0 && at + length <= to ? spans.outlines(at) : List.of();
            if (!known.isEmpty()) {
                outlines.addAll(known);
                at = known.get(known.size() - 1).end;
                continue;
            }
            Outline outline = new Outline(at);
            int open = groups.scopeBrace(at);
            if (open >= 0) {
                scope(outline, open, path);
            } else {
                new DeclarationOutliner(groups, cxx, outline, false).read(to);
            }
            outlines.add(outline);
            at = outline.end;
        }
        return outlines;
    }

    private void scope(Outline outline, int open, String path) {
        StringBuilder name = new StringBuilder(path);
        for (int at = outline.start; at < open && !groups.is(outline.start, "extern"); at = groups.after(at)) {
            name.append(groups.text(at)).append(' ');
        }
        outline.scope = true;
        // The first opening declares the namespace; the others matter only for their members.
        outline.idle = !seenScopes.add(name.toString());
        outline.end = groups.after(open);
        outline.members = declarations(open + 1, outline.end - 1, name.toString());
    }
}
