package dev.proviso.driver.triage;

import dev.proviso.driver.report.Extent;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.driver.report.Suppression;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.ir.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads {@code proviso-ignore: ID[, ID...] reason} from comments. */
public final class IgnoreComments {
    public static final String WORD = "proviso-ignore";
    private static final Pattern DIRECTIVE =
            Pattern.compile(WORD + "[ \\t]*:[ \\t]*([\\w.-]++(?:[ \\t]*,[ \\t]*[\\w.-]++)*+)");
    private static final Pattern LEADING = Pattern.compile("[/*!<\\s]*+" + WORD);
    private static final Pattern OPENING = Pattern.compile("\\s*/[/*]");
    private static final Pattern COMMENT_LINE = Pattern.compile("\\s*(//.*|/\\*(?>.*?\\*/)\\s*)");

    private final Set<String> enabled;
    private final Set<String> declared;
    private final SourceRoot root;
    private final Extent extent;
    private final Map<String, List<String>> files = new HashMap<>();
    private final List<Suppression> suppressions = new ArrayList<>();
    private final List<Gap> faults = new ArrayList<>();

    /** A comment for a check that is declared but not enabled is neither applied nor stale. */
    public IgnoreComments(Set<String> enabled, Set<String> declared, SourceRoot root, Extent extent) {
        this.enabled = enabled;
        this.declared = declared;
        this.root = root;
        this.extent = extent;
    }

    /** Whether a comment of the front end may suppress something. */
    public static boolean matters(String text) {
        return text.contains(WORD) || text.equals(Suppression.ATTRIBUTE);
    }

    /** {@code isOn} tells whether an enabled check is reported in the comment's file. */
    public void read(Location comment, String written, Predicate<String> isOn) {
        // Some keyboards and web pages give no-break spaces.
        String text = written.replace('\u00A0', ' ');
        if (text.equals(Suppression.ATTRIBUTE)) {
            suppressions.add(Suppression.ofAttribute(comment));
            return;
        }
        List<MatchResult> directives = DIRECTIVE.matcher(text).results().toList();
        if (directives.isEmpty() && LEADING.matcher(text).lookingAt()) {
            fault(comment, "this comment suppresses nothing; write '" + WORD + ": CHECK-ID reason'");
        }
        List<String> below = directives.isEmpty() ? List.of() : commentLinesBelow(comment);
        String more =
                below.stream().takeWhile(line -> !line.contains(WORD)).collect(Collectors.joining("\n", "\n", ""));
        for (int i = 0; i < directives.size(); i++) {
            MatchResult directive = directives.get(i);
            String rest = text.substring(directive.end()) + more;
            String reason = prose(
                    i + 1 < directives.size()
                            ? text.substring(
                                    directive.end(), directives.get(i + 1).start())
                            : rest);
            for (String id : directive.group(1).split(",", -1)) {
                String check = id.strip().replaceFirst("\\.$", "");
                if (isOn.test(check)) {
                    add(comment, comment.endLine() + below.size(), check, reason);
                }
            }
            if (rest.codePoints().noneMatch(Character::isLetterOrDigit)) {
                fault(comment, WORD + " gives no reason; add one after the check id");
            }
        }
    }

    /** The lines that hold only a comment and follow one that stands alone. Its reason may run on in them. */
    private List<String> commentLinesBelow(Location comment) {
        List<String> lines = files.computeIfAbsent(comment.file(), root::lines);
        if (comment.line() < 1 || comment.endLine() > lines.size()) {
            return List.of();
        }
        boolean alone = OPENING.matcher(lines.get(comment.line() - 1)).lookingAt();
        return lines.subList(comment.endLine(), lines.size()).stream()
                .takeWhile(line -> alone && COMMENT_LINE.matcher(line).matches())
                .toList();
    }

    /** The words, without the marks of comments. */
    private static String prose(String text) {
        return text.replaceAll("(?m)\\*+/|^[ \\t]*(//+|/\\*+|\\*+)", " ")
                .replaceAll("\\s+", " ")
                .strip();
    }

    public List<Suppression> suppressions() {
        return suppressions;
    }

    public List<Gap> faults() {
        return faults;
    }

    private void add(Location comment, int lastLine, String id, String reason) {
        if (enabled.contains(id)) {

            suppressions.add(new Suppression(comment, lastLine, id, reason, extent));
        } else if (!declared.contains(id)) {
            fault(comment, WORD + " names the unknown check '" + id + "'" + Words.didYouMean(id, declared));
        }
    }

    private void fault(Location comment, String message) {
        faults.add(new Gap(Gap.Kind.SUPPRESSION, comment, "", message));
    }
}
