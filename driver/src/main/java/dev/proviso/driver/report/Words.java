package dev.proviso.driver.report;

import dev.proviso.engine.ir.Location;
import dev.proviso.rules.document.Spelling;
import dev.proviso.rules.model.Check;
import java.util.Locale;

/** The wording that all reports share. */
public final class Words {
    private Words() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** "1 file", "2 files". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** The end of a message about an unknown word; empty if no known one is near. */
    public static String didYouMean(String word, Iterable<String> known) {
        String nearest = Spelling.nearest(word, known);
        return nearest == null ? "" : "; did you mean '" + nearest + "'?";
    }

    /** As a compiler begins a diagnostic, without the colon. */
    public static String place(Location location) {
        if (location.file().isEmpty()) {
            return "proviso";
        }
        return location.line() > 0 ? location.toString() : location.file();
    }

    /**
     * Replaces what could steer a terminal or reorder a line on display, one UTF-16 unit for one so that columns hold.
     * Tabs stay.
     */
    public static String inert(String text) {
        char[] units = text.toCharArray();
        for (int i = 0; i < units.length; i++) {
            char unit = units[i];
            int type = Character.getType(unit);
            if (unit == '\n' || unit == '\r' || unit == '\f') {
                units[i] = ' ';
            } else if ((type == Character.CONTROL && unit != '\t')
                    || type == Character.FORMAT
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR) {
                units[i] = '\uFFFD';
            }
        }
        return new String(units);
    }

    /** What a check is about, for one whose rules give no message. */
    public static String title(Check check) {
        String message = check.message();
        return message == null || message.isBlank() ? check.id() : message;
    }
}
