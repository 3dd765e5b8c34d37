package dev.proviso.checkers.match;

import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the rules whose regular expression fits a name, and tries few of them, once for each name. Thread-safe. */
final class PatternedRules {
    private record Entry(Rule rule, String prefix) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<List<String>, List<Rule>> byName = new ConcurrentHashMap<>();

    PatternedRules(RuleSet rules) {
        for (Rule rule : rules.patterned()) {
            entries.add(new Entry(
                    rule,
                    rule.call().pattern() == null ? "" : prefix(rule.call().displayName())));
        }
    }

    /** In load order. */
    List<Rule> fitting(List<String> name) {
        List<Rule> found = byName.get(name);
        if (found == null) {
            String text = String.join("::", name);
            found = new ArrayList<>(0);
            for (Entry entry : entries) {
                if (text.startsWith(entry.prefix) && CallMatcher.nameFits(entry.rule.call(), name)) {
                    found.add(entry.rule);
                }
            }
            byName.put(name, found);
        }
        return found;
    }

    /** What every text that the expression matches starts with; empty where that is not plain to see. */
    static String prefix(String expression) {
        int depth = 0;
        boolean countable = true;
        for (int at = 0; at < expression.length(); at++) {
            char c = expression.charAt(at);
            // After a class or an escape, a parenthesis may be a mere character.
            countable &= c != '[' && c != '\\';
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == '|' && (depth == 0 || !countable)) {
                return "";
            }
        }
        int end = 0;
        while (end < expression.length() && isLiteral(expression.charAt(end))) {
            end++;
        }
        // A repetition binds to the last character, even across flags or an empty quotation.
        return expression.substring(0, Math.max(0, end - 1));
    }

    private static boolean isLiteral(char c) {
        return c == '_' || c == ':' || (c < 128 && Character.isLetterOrDigit(c));
    }
}
