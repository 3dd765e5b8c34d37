package dev.proviso.driver.clang;

import static dev.proviso.driver.clang.AnalyzerFlag.CONFIG;
import static dev.proviso.driver.clang.AnalyzerFlag.DISABLE;
import static dev.proviso.driver.clang.AnalyzerFlag.ENABLE;
import static dev.proviso.driver.clang.AnalyzerFlag.MAX_LOOP;

import dev.proviso.checkers.CheckerOptions;
import dev.proviso.driver.input.InputException;
import dev.proviso.engine.exec.Budgets;
import dev.proviso.rules.document.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What Clang's analyzer flags ask for. Those without a counterpart cost one warning in all; a misspelt one is an error. */
public final class ClangFlags {
    private static final List<String> FLAGS = List.of(CONFIG, ENABLE, DISABLE, MAX_LOOP);
    private static final List<String> RULE_KEYS =
            List.of("api-yaml", "optin.taint.TaintPropagation:Config", "alpha.security.taint.TaintPropagation:Config");
    private static final List<String> OTHER_KEYS = List.of("max-nodes", "max-loop", "assume-controlled-environment");
    /** They ask for what a run does anyway. */
    private static final Set<String> IMPLIED =
            Set.of("--analyze", "-analyze", "-setup-static-analyzer", "-analyzer-opt-analyze-headers");

    private static final int TYPO = 2;
    private static final int SHOWN = 8;

    private final List<AnalyzerFlag> taken = new ArrayList<>();
    private final Set<String> ruleFiles = new LinkedHashSet<>();
    private final Set<String> ignored = new LinkedHashSet<>();
    private final CheckerSelection checkers = new CheckerSelection();
    private Budgets budgets = Budgets.DEFAULT;
    private boolean controlledEnvironment;

    /**
     * Applies the analyzer flags among the words, in order, and gives back the others.
     *
     * @throws InputException if one is misspelt or has a wrong value
     */
    public List<String> take(List<String> words) {
        return AnalyzerFlag.separate(words, flag -> flag.items().forEach(this::apply));
    }

    /** Applies a flag that a tool wrote. A wrong one costs only the warning. */
    void tolerate(AnalyzerFlag flag) {
        try {
            apply(flag);
        } catch (InputException e) {
            ignored.add("flag '" + (flag.name() + " " + flag.value()).strip() + "'");
        }
    }

    /** Applies the flags of a source that has the later word. Its rule files stay its own, since its folder may differ. */
    public void overrideWith(ClangFlags stronger) {
        stronger.taken.forEach(this::apply);
    }

    void ignore(String what) {
        ignored.add(what);
    }

    public List<String> ruleFiles() {
        return List.copyOf(ruleFiles);
    }

    /** One at most. */
    public List<String> warnings() {
        if (ignored.isEmpty()) {
            return List.of();
        }
        List<String> rest = ignored.stream().skip(1).limit(SHOWN).toList();
        int more = ignored.size() - 1 - rest.size();
        return List.of("Clang's " + ignored.iterator().next() + " has no counterpart here and is ignored"
                + (rest.isEmpty() ? "" : "; likewise " + String.join(", ", rest))
                + (more > 0 ? " and " + more + " more" : "")
                + checkers.hint());
    }

    public Budgets budgets() {
        return budgets;
    }

    public CheckerOptions checkerOptions() {
        return new CheckerOptions(checkers.disabled(), checkers.debug(), controlledEnvironment);
    }

    /** The rule file that a flag names, or null. */
    static @Nullable String ruleFile(AnalyzerFlag flag) {
        String[] pair = flag.value().split("=", 2);
        boolean names = flag.name().equals(CONFIG) && RULE_KEYS.contains(pair[0]) && pair.length == 2;
        return names && !pair[1].isEmpty() ? pair[1] : null;
    }

    private void apply(AnalyzerFlag flag) {
        String name = flag.name();
        String file = ruleFile(flag);
        if (file != null) {
            ruleFiles.add(file);
            return;
        }
        if (FLAGS.contains(name) && flag.value().isEmpty()) {
            throw new InputException("'" + name + "' needs a value");
        }
        switch (name) {
            case CONFIG -> configure(flag.value());
            case MAX_LOOP -> budgets = new Budgets(budgets.maxNodes(), number(MAX_LOOP, flag.value()));
            case ENABLE, DISABLE -> {
                if (!checkers.select(flag.value(), name.equals(ENABLE))) {
                    ignored.add("checker '" + flag.value() + "'");
                }
            }
            default -> {
                refuseTypo("flag", name, FLAGS);
                if (!IMPLIED.contains(name)) {
                    ignored.add("flag '" + name + "'");
                }
            }
        }
        taken.add(flag);
    }

    private static void refuseTypo(String what, String word, List<String> known) {
        for (String near : known) {
            if (Spelling.distance(word, near) <= TYPO) {
                throw new InputException("unknown " + what + " '" + word + "'; did you mean '" + near + "'?");
            }
        }
    }

    private void configure(String item) {
        int equals = item.indexOf('=');
        String key = equals < 0 ? item : item.substring(0, equals);
        String value = equals < 0 ? "" : item.substring(equals + 1);
        if (!RULE_KEYS.contains(key) && !OTHER_KEYS.contains(key)) {
            refuseTypo(
                    CONFIG + " key",
                    key,
                    Stream.concat(RULE_KEYS.stream(), OTHER_KEYS.stream()).toList());
            ignored.add("setting '" + key + "'");
            return;
        }
        if (value.isEmpty()) {
            throw new InputException(CONFIG + " " + key + " needs a value, as " + key + "=VALUE");
        }
        switch (key) {
            // As in Clang, 0 nodes is no limit.
            case "max-nodes" -> {
                int nodes = number(CONFIG + " " + key, value);
                budgets = new Budgets(nodes == 0 ? Integer.MAX_VALUE : nodes, budgets.maxLoop());
            }
            case "max-loop" -> budgets = new Budgets(budgets.maxNodes(), number(CONFIG + " " + key, value));
            default -> controlledEnvironment = truth(key, value);
        }
    }

    private static int number(String flag, String value) {
        if (!value.matches("\\d{1,9}")) {
            throw new InputException(flag + " takes a number from 0 to 999999999, not '" + value + "'");
        }
        return Integer.parseInt(value);
    }

    private static boolean truth(String key, String value) {
        if (!value.equals("true") && !value.equals("false")) {
            throw new InputException(CONFIG + " " + key + " takes true or false, not '" + value + "'");
        }
        return value.equals("true");
    }
}
