package dev.proviso.cli.clang;

import dev.proviso.checkers.CheckerOptions;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.exec.Budgets;
import dev.proviso.rules.document.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes Clang's analyzer flags out of a command line, bare or behind {@code -Xclang} or {@code -Xanalyzer}. */
public final class ClangFlags {
    private static final String CONFIG = "-analyzer-config";
    private static final String ENABLE = "-analyzer-checker";
    private static final String DISABLE = "-analyzer-disable-checker";
    private static final String DEBUG = "debug";
    private static final List<String> RULE_KEYS =
            List.of("api-yaml", "optin.taint.TaintPropagation:Config", "alpha.security.taint.TaintPropagation:Config");
    private static final List<String> OTHER_KEYS = List.of("max-nodes", "max-loop", "assume-controlled-environment");

    private final List<String> ruleFiles = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> disabled = new TreeSet<>();
    private Budgets budgets = Budgets.DEFAULT;
    private boolean debug;
    private boolean controlledEnvironment;

    /** Applies the analyzer flags among the words, in order, and gives back the others. */
    public List<String> take(List<String> words) {
        List<String> others = new ArrayList<>();
        Deque<String> rest = new ArrayDeque<>(words);
        while (!rest.isEmpty()) {
            String word = rest.remove();
            if (isPrefix(word) && rest.peek() != null && rest.peek().startsWith("-analyzer-")) {
                word = rest.remove();
            } else if (word.startsWith("-Xclang=-analyzer-")) {
                word = word.substring("-Xclang=".length());
            }
            int equals = word.indexOf('=');
            String flag = equals < 0 ? word : word.substring(0, equals);
            switch (flag) {
                case CONFIG -> items(word, equals, rest).forEach(this::configure);
                case ENABLE, DISABLE -> select(items(word, equals, rest), flag.equals(ENABLE));
                default -> {
                    if (flag.startsWith("-analyzer-")) {
                        throw new InputException("unknown flag '" + flag + "'"
                                + Spelling.hint(
                                        flag, List.of(CONFIG, ENABLE, DISABLE), "of Clang's flags these work:"));
                    }
                    others.add(word);
                }
            }
        }
        return others;
    }

    public List<String> ruleFiles() {
        return ruleFiles;
    }

    public List<String> warnings() {
        return warnings;
    }

    public Budgets budgets() {
        return budgets;
    }

    public CheckerOptions checkerOptions() {
        return new CheckerOptions(disabled, debug, controlledEnvironment);
    }

    private static boolean isPrefix(@Nullable String word) {
        return "-Xclang".equals(word) || "-Xanalyzer".equals(word);
    }

    private static List<String> items(String word, int equals, Deque<String> rest) {
        if (equals < 0 && isPrefix(rest.peek())) {
            rest.remove();
        }
        String value = equals < 0 ? rest.poll() : word.substring(equals + 1);
        if (value == null || value.isBlank() || value.startsWith("-")) {
            throw new InputException("'" + word + "' needs a value");
        }
        return Stream.of(value.split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private void configure(String item) {
        int equals = item.indexOf('=');
        String key = equals < 0 ? item : item.substring(0, equals);
        String value = equals < 0 ? "" : item.substring(equals + 1);
        if (!RULE_KEYS.contains(key) && !OTHER_KEYS.contains(key)) {
            String nearest = Stream.concat(RULE_KEYS.stream(), OTHER_KEYS.stream())
                    .min(Comparator.comparingInt(known -> Spelling.distance(key, known)))
                    .orElseThrow();
            throw new InputException("unknown " + CONFIG + " key '" + key + "'; did you mean '" + nearest + "'?");
        }
        if (value.isEmpty()) {
            throw new InputException(CONFIG + " " + key + " needs a value, as " + key + "=VALUE");
        }
        switch (key) {
            // As in Clang, 0 nodes is no limit.
            case "max-nodes" -> {
                int nodes = number(key, value);
                budgets = new Budgets(nodes == 0 ? Integer.MAX_VALUE : nodes, budgets.maxLoop());
            }
            case "max-loop" -> budgets = new Budgets(budgets.maxNodes(), number(key, value));
            case "assume-controlled-environment" -> controlledEnvironment = truth(key, value);
            default -> ruleFiles.add(value);
        }
    }

    private static int number(String key, String value) {
        if (!value.matches("\\d{1,9}")) {
            throw new InputException(CONFIG + " " + key + " takes a number from 0 to 999999999, not '" + value + "'");
        }
        return Integer.parseInt(value);
    }

    private static boolean truth(String key, String value) {
        if (!value.equals("true") && !value.equals("false")) {
            throw new InputException(CONFIG + " " + key + " takes true or false, not '" + value + "'");
        }
        return value.equals("true");
    }

    private void select(List<String> checkers, boolean enable) {
        CheckerNames names = new CheckerNames();
        for (String checker : checkers) {
            Set<String> ids = names.checks(checker);
            if (ids == null) {
                warnings.add("Clang's checker '" + checker + "' has no counterpart here and is ignored"
                        + Words.didYouMean(checker, names.names()));
                continue;
            }
            if (ids.remove(DEBUG)) {
                debug = enable;
            }
            if (enable) {
                disabled.removeAll(ids);
            } else {
                disabled.addAll(ids);
            }
        }
    }
}
