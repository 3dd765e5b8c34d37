package dev.proviso.driver.input;

import java.util.ArrayList;
import java.util.List;

/** Splits a command into words as a shell would. Nothing is expanded and nothing is run. */
public final class ShellWords {
    private ShellWords() {}

    /** Whose quoting a text follows. */
    public enum Quoting {
        /** Single and double quotes; a backslash escapes the next character. */
        POSIX,
        /** Double quotes; backslashes are literal unless a quote follows them. */
        WINDOWS
    }

    /**
     * The words of a text.
     *
     * @throws InputException if a quote is left open
     */
    public static List<String> split(String text, Quoting quoting) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean begun = false;
        char quote = 0;
        int i = 0;
        while (i < text.length()) {
            char c = text.charAt(i++);
            if (quote == 0 && Character.isWhitespace(c)) {
                if (begun) {
                    words.add(word.toString());
                    word.setLength(0);
                    begun = false;
                }
                continue;
            }
            if (c == '\\' && quoting == Quoting.WINDOWS) {
                i = windowsBackslashes(text, i - 1, word);
            } else if (c == '\\' && quote != '\'' && i < text.length()) {
                char next = text.charAt(i++);
                if (next == '\n') {
                    continue;
                }
                word.append(quote == '"' && "\"\\$`".indexOf(next) < 0 ? "\\" : "")
                        .append(next);
            } else if (c == quote) {
                quote = 0;
            } else if (quote == 0 && (c == '"' || (c == '\'' && quoting == Quoting.POSIX))) {
                quote = c;
            } else {
                word.append(c);
            }
            begun = true;
        }
        if (quote != 0) {
            throw new InputException("a quote (" + quote + ") is never closed");
        }
        if (begun) {
            words.add(word.toString());
        }
        return words;
    }

    private static int windowsBackslashes(String text, int start, StringBuilder word) {
        int end = start;
        while (text.startsWith("\\", end)) {
            end++;
        }
        int count = end - start;
        if (!text.startsWith("\"", end)) {
            word.append(text, start, end);
            return end;
        }
        word.append("\\".repeat(count / 2)).append("\"".repeat(count % 2));
        return end + count % 2;
    }
}
