package dev.proviso.checkers.match;

import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the rules whose regular expression fits a name, and tries few of them, once for each name. Thread-safe. */
final class PatternedRules {
    /** A first group of plain words, which no repetition follows. */
    private static final java.util.regex.Pattern CHOICE = java.util.regex.Pattern.compile("\\(([\\w|]+)\\)[\\w:]");

    private record Entry(Rule rule, List<String> prefixes) {
        boolean fits(List<String> name, String text) {
            for (int i = 0; i < prefixes.size(); i++) {
                if (text.startsWith(prefixes.get(i))) {
                    return CallMatcher.nameFits(rule.call(), name);
                }
            }
            return false;
        }
    }

    /** By the first character of the names that they may fit. */
    private final Map<Character, List<Entry>> byInitial = new ConcurrentHashMap<>();

    private final List<Entry> entries = new ArrayList<>();
    private final Map<List<String>, List<Rule>> byName = new ConcurrentHashMap<>();

    PatternedRules(RuleSet rules) {
        for (Rule rule : rules.patterned()) {
            entries.add(new Entry(
                    rule,
                    rule.call().pattern() == null
                            ? List.of("")
                            : prefixes(rule.call().displayName())));
        }
    }

    /** In load order. */
    List<Rule> fitting(List<String> name) {
        List<Rule> found = byName.get(name);
        if (found == null) {
            String text = String.join("::", name);
            found = new ArrayList<>(0);
            for (Entry entry : text.isEmpty() ? entries : byInitial.computeIfAbsent(text.charAt(0), this::starting)) {
                if (entry.fits(name, text)) {
                    found.add(entry.rule);
                }
            }
            byName.put(name, found);
        }
        return found;
    }

    private List<Entry> starting(char initial) {
        return entries.stream()
                .filter(entry ->
                        entry.prefixes.stream().anyMatch(prefix -> prefix.isEmpty() || prefix.charAt(0) == initial))
                .toList();
    }

    /** Every text that the expression matches starts with one of these, which is empty where none is plain to see. */
    static List<String> prefixes(String expression) {
        if (mayBranchAtTop(expression)) {
            return List.of("");
        }
        java.util.regex.Matcher choice = CHOICE.matcher(expression);
        if (choice.lookingAt()) {
            return List.of(choice.group(1).split("\\|", -1));
        }
        int end = 0;
        while (end < expression.length() && isLiteral(expression.charAt(end))) {
            end++;
        }
        // A repetition binds to the last character, even across flags or an empty quotation.
        return List.of(expression.substring(0, Math.max(0, end - 1)));
    }

    private static boolean mayBranchAtTop(String expression) {
        int depth = 0;
        int classStart = -1;
        for (int at = 0; at < expression.length(); at++) {
            char c = expression.charAt(at);
            if (expression.startsWith("\\Q", at)
                    || (classStart >= 0 && (c == '[' || (c == ']' && at <= classStart + 2)))) {
                return true;
            } else if (c == '\\') {
                at++;
            } else if (classStart >= 0 || c == '[') {
                classStart = c == '[' ? at : c == ']' ? -1 : classStart;
            } else if (c == '|' && depth == 0) {
                return true;
            } else {
                depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            }
        }
        return false;
    }

    private static boolean isLiteral(char c) {
        return c == '_' || c == ':' || (c < 128 && Character.isLetterOrDigit(c));
    }
}
