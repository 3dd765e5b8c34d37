package dev.proviso.rules.load;

import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Rule;
import java.util.List;
import java.util.function.Supplier;

/**
 * A rule that may not have been built yet.
 *
 * @param key the last part of its name, {@link #PATTERNED} or {@link #INDIRECT}
 */
record RuleSlot(String key, boolean bundled, Supplier<Rule> rule) {
    static final String PATTERNED = "";
    static final String INDIRECT = "#";

    static String key(Rule rule) {
        if (rule.call().subject() != CallPattern.Subject.CALL) {
            return INDIRECT;
        }
        List<String> name = rule.call().name();
        return name.isEmpty() ? PATTERNED : name.get(name.size() - 1);
    }
}
