package dev.proviso.frontend.source.preprocessor;

import java.util.Arrays;

/** A text without its backslash-newlines, and the way back to the original offsets. */
final class SplicedText {
    /** Followed by NULs, so that a lexer may look ahead without a test. */
    final char[] chars;

    final int length;

    /** For each splice, the offset in {@code chars} after it, and how many characters are gone by then. */
    private int[] offsets = new int[8];

    private int[] removed = new int[8];
    private int count;
    /** How many splices lie before the offset that was asked for last: offsets are mostly asked for in order. */
    private int cursor;

    SplicedText(String text, int padding) {
        chars = new char[text.length() + padding];
        int copied = 0;
        int size = 0;
        for (int slash = text.indexOf('\\'); slash >= 0; slash = text.indexOf('\\', slash + 1)) {
            int end = slash + 1;
            while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
                end++;
            }
            if (end < text.length() && text.charAt(end) == '\n') {
                text.getChars(copied, slash, chars, size);
                size += slash - copied;
                copied = end + 1;
                addSplice(size, copied - size);
            }
        }
        text.getChars(copied, text.length(), chars, size);
        length = size + text.length() - copied;
    }

    private void addSplice(int offset, int removedByNow) {
        if (count == offsets.length) {
            offsets = Arrays.copyOf(offsets, count * 2);
            removed = Arrays.copyOf(removed, count * 2);
        }
        offsets[count] = offset;
        removed[count++] = removedByNow;
    }

    int original(int offset) {
        while (cursor < count && offsets[cursor] <= offset) {
            cursor++;
        }
        while (cursor > 0 && offsets[cursor - 1] > offset) {
            cursor--;
        }
        return cursor == 0 ? offset : offset + removed[cursor - 1];
    }
}
