package dev.proviso.driver.triage;

import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Suppression;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.ir.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code proviso-ignore: ID[, ID...] reason} from comments. */
public final class IgnoreComments {
    public static final String WORD = "proviso-ignore";
    private static final Pattern DIRECTIVE =
            Pattern.compile(WORD + "[ \\t]*:[ \\t]*([\\w.-]++(?:[ \\t]*,[ \\t]*[\\w.-]++)*+)");
    private static final Pattern LEADING = Pattern.compile("[/*!<\\s]*+" + WORD);

    private final Set<String> enabled;
    private final Set<String> declared;
    private final List<Suppression> suppressions = new ArrayList<>();
    private final List<Gap> faults = new ArrayList<>();

    /** A comment for a check that is declared but not enabled is neither applied nor stale. */
    public IgnoreComments(Set<String> enabled, Set<String> declared) {
        this.enabled = enabled;
        this.declared = declared;
    }

    public void read(Location comment, String text) {
        Matcher directive = DIRECTIVE.matcher(text);
        if (!directive.find()) {
            if (LEADING.matcher(text).lookingAt()) {
                fault(comment, "this comment suppresses nothing; write '" + WORD + ": CHECK-ID reason'");
            }
            return;
        }
        do {
            for (String id : directive.group(1).split(",", -1)) {
                add(
                        comment,
                        id.strip().replaceFirst("\\.$", ""),
                        text.substring(directive.end()).strip());
            }
            if (text.substring(directive.end()).codePoints().noneMatch(Character::isLetterOrDigit)) {
                fault(comment, WORD + " gives no reason; add one after the check id");
            }
        } while (directive.find());
    }

    public List<Suppression> suppressions() {
        return suppressions;
    }

    public List<Gap> faults() {
        return faults;
    }

    private void add(Location comment, String id, String reason) {
        if (enabled.contains(id)) {
            String advice = WORD + " for '" + id + "' no longer suppresses anything; remove it";
            suppressions.add(new Suppression(comment, comment.endLine(), id, reason, advice));
        } else if (!declared.contains(id)) {
            fault(comment, WORD + " names the unknown check '" + id + "'" + Words.didYouMean(id, declared));
        }
    }

    private void fault(Location comment, String message) {
        faults.add(new Gap(Gap.Kind.SUPPRESSION, comment, "", message));
    }
}
