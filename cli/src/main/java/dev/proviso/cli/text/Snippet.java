package dev.proviso.cli.text;

import dev.proviso.driver.report.Words;
import dev.proviso.engine.ir.Location;

/** A source line with a caret under a range of it. */
public final class Snippet {
    private static final int SHOWN = 160;
    private static final int TAB = 4;

    private Snippet() {}

    /** Two lines, each with its break; nothing where the source is unknown. */
    public static String of(String line, Location range, Style style) {
        if (line.isBlank()) {
            return "";
        }
        String text = Words.inert(line.stripTrailing());
        int caret = Math.max(0, Math.min(range.column() - 1, text.length()));
        int end = range.endLine() > range.line() ? text.length() : range.endColumn() - 1;
        int first = caret < SHOWN - 20 ? 0 : caret - SHOWN / 2;
        int last = Math.min(text.length(), first + SHOWN);

        StringBuilder shown = new StringBuilder(first > 0 ? "..." : "");
        int before = shown.length();
        int under = 0;
        int i = first;
        while (i < last) {
            int point = text.codePointAt(i);
            int width = point == '\t' ? TAB - (before + under) % TAB : width(point);
            shown.append(point == '\t' ? " ".repeat(width) : Character.toString(point));
            if (i < caret) {
                before += width;
            } else if (i < end) {
                under += width;
            }
            i += Character.charCount(point);
        }
        String number = Integer.toString(range.line());
        int margin = Math.max(5, number.length());
        return style.faint(" ".repeat(margin - number.length()) + number + " |") + " " + shown
                + (last < text.length() ? "..." : "") + "\n"
                + style.faint(" ".repeat(margin) + " |") + " " + " ".repeat(before)
                + style.good("^" + "~".repeat(Math.max(0, under - 1))) + "\n";
    }

    /** The cells that a terminal gives a character: none to a combining mark, two to East Asian scripts and emoji. */
    private static int width(int point) {
        int type = Character.getType(point);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
            return 0;
        }
        boolean wide = (point >= 0x1100 && point <= 0x115F)
                || (point >= 0x2E80 && point <= 0xA4CF)
                || (point >= 0xAC00 && point <= 0xD7A3)
                || (point >= 0xF900 && point <= 0xFAFF)
                || (point >= 0xFF01 && point <= 0xFF60)
                || (point >= 0x1F300 && point <= 0x1FAFF)
                || (point >= 0x20000 && point <= 0x3FFFD);
        return wide ? 2 : 1;
    }
}
