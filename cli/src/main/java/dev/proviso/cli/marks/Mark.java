package dev.proviso.cli.marks;

import dev.proviso.engine.ir.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One expectation in a comment.
 *
 * @param check empty for the marks about steps
 * @param text what the message must hold
 */
record Mark(Kind kind, Location location, String check, String text) {
    private static final Pattern COMMENT = Pattern.compile("//|/\\*|^\\s*\\*\\s");
    private static final Pattern MARK = Pattern.compile(
            "\\b(expect(?:s|ed)?(?:[-_][\\w-]+)?):(?!:) *([\\w-]*(?:\\.[\\w-]+)*) *(?:\"([^\"]*)\"|(\"))?");

    enum Kind {
        FINDING,
        NOTE,
        NO_NOTE,
        /** Not a mark, but meant as one; {@code text} says what is wrong. */
        FAULTY
    }

    static List<Mark> read(String file, List<String> lines) {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            Matcher comment = COMMENT.matcher(line);
            if (!line.contains("expect") || !comment.find()) {
                continue;
            }
            Matcher mark = MARK.matcher(line).region(comment.end(), line.length());
            while (mark.find()) {
                Location at = new Location(file, i + 1, mark.start() + 1, i + 1, mark.end() + 1);
                boolean opensComment =
                        line.substring(comment.end(), mark.start()).isBlank();
                Mark read = of(mark, at);
                // Prose may say "as expected: nothing".
                if (read.kind != Kind.FAULTY || opensComment || mark.group(1).equals("expect")) {
                    marks.add(read);
                }
            }
        }
        return marks;
    }

    private static Mark of(Matcher mark, Location at) {
        String word = mark.group(1);
        String check = mark.group(2);
        String text = Objects.requireNonNullElse(mark.group(3), "");
        if (mark.group(4) != null) {
            return new Mark(Kind.FAULTY, at, "", "the text of this mark has no closing quote");
        }
        return switch (word) {
            case "expect" ->
                check.isEmpty()
                        ? new Mark(Kind.FAULTY, at, "", "'expect:' needs the id of a check")
                        : new Mark(Kind.FINDING, at, check, text);
            case "expect-note", "expect-no-note" ->
                check.isEmpty()
                        ? new Mark(word.equals("expect-note") ? Kind.NOTE : Kind.NO_NOTE, at, "", text)
                        : new Mark(Kind.FAULTY, at, "", "'" + word + ":' takes a text in quotes");
            default ->
                new Mark(
                        Kind.FAULTY,
                        at,
                        "",
                        "'" + word + ":' is no mark; the marks are expect, expect-note and expect-no-note");
        };
    }

    boolean isAt(Location other) {
        return other.line() == location.line() && other.file().equals(location.file());
    }
}
