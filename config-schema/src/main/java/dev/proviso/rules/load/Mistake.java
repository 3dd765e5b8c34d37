package dev.proviso.rules.load;

import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Severity;
import java.util.Locale;

/**
 * Something wrong in a rule, where it is written. A line of 0 stands for the file as a whole.
 *
 * @param sourceLine the text of that line, or empty
 */
public record Mistake(Severity severity, Place place, String message, String sourceLine) {
    private static final int SHOWN_COLUMNS = 160;

    /** As a compiler prints it, with the line and a caret, and without a final line break. */
    public String render() {
        String where = place.line() > 0 ? place.toString() : place.file();
        String head = printable(where + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message);
        if (sourceLine.isBlank()) {
            return head;
        }
        int[] line = sourceLine.stripTrailing().codePoints().toArray();
        int caret = Math.max(0, Math.min(place.column() - 1, line.length));
        int start = caret < SHOWN_COLUMNS ? 0 : caret - SHOWN_COLUMNS / 2;
        int count = Math.min(SHOWN_COLUMNS, line.length - start);
        String lead = start > 0 ? "..." : "";
        String shown = lead + printable(new String(line, start, count)) + (start + count < line.length ? "..." : "");
        String number = String.format(Locale.ROOT, "%5d", place.line());
        return head + "\n" + number + " | " + shown + "\n" + " ".repeat(number.length()) + " | "
                + " ".repeat(lead.length() + caret - start) + "^";
    }

    /** A rule file's text must not steer the terminal. One character stays one, so that the caret fits. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean steers = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
            safe.appendCodePoint(c == '\t' || c == '\n' ? ' ' : steers ? '?' : c);
        });
        return safe.toString();
    }
}
