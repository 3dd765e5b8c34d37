package dev.proviso.frontend.source.preprocessor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;

/** One inclusion of a file, and how far it has been read. */
final class OpenFile {
    /** An {@code #if} whose {@code #endif} is still to come. */
    static final class Conditional {
        final Token start;
        boolean taken;

        Conditional(Token start) {
            this.start = start;
        }
    }

    final LexedFile lexed;
    final HeaderCache.Header header;
    /** The index of the folder of the search path that it was found in, or -1. */
    final int foundAt;
    /** {@link Macros#version} when it was opened. */
    final int macroVersion;

    final Deque<Conditional> conditionals = new ArrayDeque<>(4);
    int position;
    private int nextComment;

    OpenFile(LexedFile lexed, HeaderCache.Header header, int foundAt, int macroVersion) {
        this.lexed = lexed;
        this.header = header;
        this.foundAt = foundAt;
        this.macroVersion = macroVersion;
    }

    /** Skips the group that starts at the current position, and with it the comments on its lines. */
    void skipGroup(Collection<Token> comments) {
        if (!lexed.comments.isEmpty()) {
            int lineEnd = lexed.source.text().indexOf('\n', lexed.tokens[position - 1].end());
            takeComments(lineEnd < 0 ? Integer.MAX_VALUE : lineEnd, comments);
        }
        position = lexed.groupEnd(position);
        takeComments(lexed.tokens[position].start(), new ArrayList<>());
    }

    /** Hands over the comments before an offset that have not been handed over or skipped. */
    void takeComments(int before, Collection<Token> comments) {
        while (nextComment < lexed.comments.size()
                && lexed.comments.get(nextComment).start() < before) {
            comments.add(lexed.comments.get(nextComment++));
        }
    }
}
