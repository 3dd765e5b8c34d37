package dev.proviso.driver.clang;

import dev.proviso.driver.report.Words;
import dev.proviso.rules.document.Spelling;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The checks that Clang's checker names turn off, in the order given. Every check starts enabled. */
final class CheckerSelection {
    private static final String DEBUG = "debug";

    private final Set<String> disabled = new TreeSet<>();
    /** The checks of each checker or package that was asked for by name. */
    private final Map<String, Set<String>> wanted = new HashMap<>();

    private @Nullable CheckerNames names;
    private boolean debug;
    private String hint = "";

    /** Tells whether the checker or package has a counterpart. */
    boolean select(String checker, boolean enable) {
        names = names == null ? new CheckerNames() : names;
        Set<String> ids = names.checks(checker);
        if (ids == null) {
            boolean near = names.names().stream().anyMatch(name -> Spelling.distance(checker, name) <= 2);
            hint = hint.isEmpty() && near ? Words.didYouMean(checker, names.names()) : hint;
            return false;
        }
        if (ids.remove(DEBUG)) {
            debug = enable;
        }
        if (enable) {
            disabled.removeAll(ids);
            wanted.put(checker, ids);
            return true;
        }
        // Drivers disable every checker that they don't enable, and two of those may share one check here.
        wanted.keySet().removeIf(name -> (name + ".").startsWith(checker + "."));
        wanted.forEach((name, checks) -> {
            if (checker.startsWith(name + ".")) {
                checks.removeAll(ids);
            }
        });
        wanted.values().forEach(ids::removeAll);
        disabled.addAll(ids);
        return true;
    }

    Set<String> disabled() {
        return disabled;
    }

    boolean debug() {
        return debug;
    }

    /** For the first name that looks misspelt; else empty. */
    String hint() {
        return hint;
    }
}
