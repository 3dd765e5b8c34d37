package dev.proviso.frontend.source.preprocessor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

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

    /** Other units may read these very tokens. */
    boolean shared;

    /** Nothing has been read since it was opened, or since an {@code #include} line. */
    boolean atPassage = true;

    /** The comments in skipped groups, by their indices. */
    private final BitSet skipped = new BitSet(0);

    OpenFile(LexedFile lexed, HeaderCache.Header header, int foundAt, int macroVersion) {
        this.lexed = lexed;
        this.header = header;
        this.foundAt = foundAt;
        this.macroVersion = macroVersion;
    }

    /** Skips the group that starts at the current position, and with it the comments on its lines. */
    void skipGroup() {
        int start = position;
        position = lexed.groupEnd(start);
        int lineEnd = lexed.comments.isEmpty() ? -1 : lexed.source.text().indexOf('\n', lexed.tokens[start - 1].end());
        if (lineEnd >= 0 && lineEnd < lexed.tokens[position].start()) {
            skipped.set(lexed.commentsBefore(lineEnd), lexed.commentsBefore(lexed.tokens[position].start()));
        }
    }

    /** The indices of the comments that were not skipped. */
    BitSet comments() {
        BitSet read = new BitSet();
        read.set(0, lexed.comments.size());
        read.andNot(skipped);
        return read;
    }

    BitSet skippedSince(int earlier) {
        BitSet since = (BitSet) skipped.clone();
        since.clear(0, lexed.commentsBefore(lexed.tokens[earlier].start()));
        return since;
    }

    /** Where they start, the innermost first. Wherever code is read, a branch of each has been taken. */
    List<Token> openConditionals() {
        List<Token> starts = new ArrayList<>(conditionals.size());
        for (Conditional open : conditionals) {
            starts.add(open.start);
        }
        return starts;
    }

    /** Goes on at the end of a passage. */
    void resume(int at, List<Token> openConditionals, BitSet skippedComments) {
        position = at;
        skipped.or(skippedComments);
        conditionals.clear();
        for (Token start : openConditionals) {
            conditionals.addLast(new Conditional(start));
            conditionals.getLast().taken = true;
        }
    }
}
