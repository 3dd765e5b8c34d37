package dev.proviso.driver.clang;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One flag of Clang's analyzer, however it was spelled.
 *
 * @param value empty if it has none
 */
public record AnalyzerFlag(String name, String value) {
    static final String CONFIG = "-analyzer-config";
    static final String ENABLE = "-analyzer-checker";
    static final String DISABLE = "-analyzer-disable-checker";
    static final String MAX_LOOP = "-analyzer-max-loop";

    /** As scan-build spells them. */
    private static final Map<String, String> ALIASES =
            Map.of("-enable-checker", ENABLE, "-disable-checker", DISABLE, "-maxloop", MAX_LOOP);

    private static final Set<String> WITH_VALUE = Set.of(
            CONFIG,
            ENABLE,
            DISABLE,
            MAX_LOOP,
            "--analyzer-output",
            "-analyze-function",
            "-analyzer-config-compatibility-mode",
            "-analyzer-constraints",
            "-analyzer-dump-egraph",
            "-analyzer-inline-max-stack-depth",
            "-analyzer-inlining-mode",
            "-analyzer-output",
            "-analyzer-purge",
            "-analyzer-store");
    private static final List<String> PREFIXES = List.of("-Xclang", "-Xanalyzer");

    /** Gives the analyzer's flags among the words to {@code flags}, and returns the other words. */
    public static List<String> separate(List<String> words, Consumer<AnalyzerFlag> flags) {
        List<String> others = new ArrayList<>();
        Deque<String> rest = new ArrayDeque<>(words);
        while (!rest.isEmpty()) {
            String word = rest.remove();
            boolean ours = isAnalyzers(word);
            if (PREFIXES.contains(word)
                    && !rest.isEmpty()
                    && (word.equals("-Xanalyzer") || isAnalyzers(rest.element()))) {
                word = rest.remove();
                ours = true;
            } else if (word.startsWith("-Xclang=") && isAnalyzers(bare(word))) {
                word = bare(word);
                ours = true;
            }
            if (ours) {
                flags.accept(read(word, rest));
            } else {
                others.add(word);
            }
        }
        return others;
    }

    private static boolean isAnalyzers(String word) {
        return word.startsWith("-analyze")
                || word.startsWith("--analyze")
                || word.equals("-setup-static-analyzer")
                || ALIASES.containsKey(word);
    }

    private static String bare(String word) {
        return word.startsWith("-Xclang=") ? word.substring("-Xclang=".length()) : word;
    }

    private static AnalyzerFlag read(String word, Deque<String> rest) {
        int equals = word.indexOf('=');
        if (equals >= 0) {
            return new AnalyzerFlag(word.substring(0, equals), word.substring(equals + 1));
        }
        String name = ALIASES.getOrDefault(word, word);
        if (!WITH_VALUE.contains(name)) {
            return new AnalyzerFlag(name, "");
        }
        if (!rest.isEmpty() && PREFIXES.contains(rest.element())) {
            rest.remove();
        }
        return new AnalyzerFlag(
                name, rest.isEmpty() || bare(rest.element()).startsWith("-") ? "" : bare(rest.remove()));
    }

    /** One flag for each item of the comma-separated value. */
    List<AnalyzerFlag> items() {
        List<AnalyzerFlag> items = Stream.of(value.split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .map(item -> new AnalyzerFlag(name, item))
                .toList();
        return items.isEmpty() ? List.of(new AnalyzerFlag(name, "")) : items;
    }
}
