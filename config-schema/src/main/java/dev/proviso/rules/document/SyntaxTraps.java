package dev.proviso.rules.document;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import dev.proviso.rules.model.Place;
import java.util.Optional;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Says what a YAML syntax error means to someone who was writing C. Where the cause is one unquoted value, that value
 * is replaced by {@link #HOLE}, so that the mistakes after it are found in the same run.
 */
final class SyntaxTraps {
    /** A scalar that no user writes, which the composer turns into {@link Node.Faulty}. */
    static final String HOLE = "\uE000";

    private final String file;
    private final String original;
    private final Diagnostics diagnostics;
    private String[] lines = {};

    SyntaxTraps(String file, String text, Diagnostics diagnostics) {
        this.file = file;
        this.original = text;
        this.diagnostics = diagnostics;
    }

    String text() {
        return String.join("\n", lines);
    }

    boolean isPrintable() {
        int line = 1;
        int column = 1;
        for (int i = 0; i < original.length(); ) {
            int c = original.codePointAt(i);
            if (!StreamReader.isPrintable(c) || c == HOLE.charAt(0)) {
                diagnostics.error(
                        new Place(file, line, column),
                        String.format("YAML does not allow the character U+%04X; is this a text file?", c));
                return false;
            }
            line += c == '\n' ? 1 : 0;
            column = c == '\n' ? 1 : column + 1;
            i += Character.charCount(c);
        }
        return true;
    }

    /** Reports the error, and tells whether {@link #text} is worth another attempt. */
    boolean explainAndRepair(MarkedYamlEngineException error) {
        if (lines.length == 0) {
            lines = original.split("\n", -1);
        }
        Place problem = place(error.getProblemMark());
        Place context = error.getContextMark().isPresent() ? place(error.getContextMark()) : problem;
        String words = error.getContext() + ": " + error.getProblem();
        if (words.contains("TAB") || indentation(lines[problem.line() - 1]).contains("\t")) {
            return tabs(problem);
        }
        if (words.contains("quoted scalar") && !words.contains("escape")) {
            diagnostics.error(context, "this quote is never closed");
            return false;
        }
        if (words.contains("escape")) {
            diagnostics.error(problem, "in double quotes YAML reads a backslash as an escape; use single quotes");
            return blank(problem.line());
        }
        if (unquotedValue(problem.line())) {
            return blank(problem.line());
        }
        if (words.contains("flow")) {
            return flow(context, problem);
        }
        if (!missingSpace(problem.line()) && !missingSpace(problem.line() - 1) && !missingSpace(context.line())) {
            structure(words, context, problem, error.getProblem());
        }
        return false;
    }

    private void structure(String words, Place context, Place problem, String raw) {
        if (indentation(lines[problem.line() - 1]).contains("\u00a0")) {
            diagnostics.error(problem, "this line is indented with no-break spaces; retype them as plain spaces");
        } else if (words.contains("simple key")) {
            diagnostics.error(context, "expected 'key: value' here; is a ':' missing, or the indentation wrong?");
        } else if (words.contains("mapping values are not allowed")) {
            diagnostics.error(
                    problem,
                    "this key continues the value of the line above; check its indentation, and that line's ':'");
        } else if (words.contains("block") || words.contains("document start")) {
            diagnostics.error(
                    problem,
                    "the indentation of this line fits nothing above it; line up the keys of one entry,"
                            + " and the '-' of one list");
        } else {
            diagnostics.error(problem, "this is not valid YAML: " + raw);
        }
    }

    private boolean tabs(Place problem) {
        int before = diagnostics.count();
        for (int i = 0; i < lines.length; i++) {
            int tab = indentation(lines[i]).indexOf('\t');
            if (tab >= 0 && !lines[i].isBlank()) {
                diagnostics.error(
                        new Place(file, i + 1, tab + 1), "YAML does not allow tabs in indentation; use spaces");
            }
        }
        if (diagnostics.count() > before) {
            return false;
        }
        // Between tokens and on blank lines a tab is valid YAML, which the scanner alone refuses.
        String spaced = text().replace('\t', ' ');
        if (spaced.equals(text())) {
            diagnostics.error(problem, "YAML does not allow a tab here; use spaces");
            return false;
        }
        lines = spaced.split("\n", -1);
        return true;
    }

    private boolean flow(Place context, Place problem) {
        String line = lines[problem.line() - 1];
        int at = problem.column() - 1;
        if (context.line() == problem.line() && at < line.length() && "[{:?".indexOf(line.charAt(at)) >= 0) {
            diagnostics.error(
                    problem,
                    "inside [...] or {...} YAML takes '" + line.charAt(at) + "' for its own; put the value in quotes");
            return blank(problem.line());
        }
        diagnostics.error(
                context,
                "this bracket is not closed, or a comma is missing (YAML got as far as line " + problem.line()
                        + ", column " + problem.column() + ")");
        return false;
    }

    private boolean unquotedValue(int number) {
        if (lines[number - 1].startsWith("```")) {
            diagnostics.error(new Place(file, number, 1), "this is a Markdown fence, not YAML; remove the line");
            return true;
        }
        Matcher parts = parts(number);
        String value = parts.matches() ? parts.group(2) : "";
        if (value.isEmpty() || value.equals(HOLE)) {
            return false;
        }
        Place place = new Place(file, number, parts.start(2) + 1);
        char first = value.charAt(0);
        String cause;
        if ("*!&%@`|>".indexOf(first) >= 0) {
            cause = "YAML reserves a leading '" + first + "'";
        } else if ((first == '\'' || first == '"') && value.charAt(value.length() - 1) != first) {
            cause = "YAML ends the value at the closing quote";
        } else if ("[{'\"".indexOf(first) < 0 && (value.contains(": ") || value.endsWith(":"))) {
            cause = "YAML reads ': ' as the end of a key";
        } else {
            return false;
        }
        diagnostics.error(place, cause + "; put the whole value in quotes: " + quoted(value));
        return true;
    }

    static String quoted(String value) {
        String shown = Diagnostics.quote(value);
        return value.contains("\"") || value.contains("\\")
                ? shown
                : '"' + shown.substring(1, shown.length() - 1) + '"';
    }

    private boolean missingSpace(int number) {
        Matcher key = Pattern.compile("[ -]*([\\w-]+):[^ :].*").matcher(number < 1 ? "" : lines[number - 1]);
        if (!key.matches()) {
            return false;
        }
        diagnostics.error(new Place(file, number, key.end(1) + 1), "YAML needs a space after '" + key.group(1) + ":'");
        return true;
    }

    private boolean blank(int number) {
        Matcher parts = parts(number);
        if (!parts.matches() || parts.group(1).isBlank() || parts.group(2).equals(HOLE)) {
            return false;
        }
        lines[number - 1] = parts.group(1) + HOLE;
        return true;
    }

    /** Splits a line into its dashes and key, and its value. */
    private Matcher parts(int number) {
        return Pattern.compile("( *(?:- +)*(?:[\\w$-]+: +)?)(.*?)(?: +#.*| *)").matcher(lines[number - 1]);
    }

    private static String indentation(String line) {
        int end = 0;
        while (end < line.length() && " \t\u00a0".indexOf(line.charAt(end)) >= 0) {
            end++;
        }
        return line.substring(0, end);
    }

    private Place place(Optional<Mark> mark) {
        return mark.map(m -> new Place(file, Math.min(m.getLine() + 1, lines.length), m.getColumn() + 1))
                .orElse(new Place(file, 1, 1));
    }
}
