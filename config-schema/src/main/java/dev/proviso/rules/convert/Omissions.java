package dev.proviso.rules.convert;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What an import could not carry over, by kind, with the names that it concerns. */
final class Omissions {
    private static final int WIDTH = 116;
    private static final int SHOWN = 3;

    private final Map<String, Set<String>> byKind = new LinkedHashMap<>();

    void add(String kind, String name) {
        byKind.computeIfAbsent(commentText(kind), unused -> new LinkedHashSet<>())
                .add(commentText(name));
    }

    List<String> summary() {
        List<String> lines = new ArrayList<>();
        byKind.forEach((kind, names) -> lines.add(kind + ": "
                + names.stream().limit(SHOWN).collect(Collectors.joining(", "))
                + (names.size() > SHOWN ? " and " + (names.size() - SHOWN) + " more" : "")));
        return lines;
    }

    /** Every one of them, as YAML comments. */
    String comment() {
        StringBuilder out = new StringBuilder(byKind.isEmpty() ? "" : "\n# Not carried over:\n");
        byKind.forEach((kind, names) -> {
            StringBuilder line = new StringBuilder("# - " + kind + ":");
            for (String name : names) {
                if (line.length() + name.length() > WIDTH) {
                    out.append(line).append('\n');
                    line = new StringBuilder("#  ");
                }
                line.append(' ').append(name);
            }
            out.append(line).append('\n');
        });
        return out.toString();
    }

    /** Printable ASCII alone, so that no input can end a comment and begin a rule. */
    static String commentText(String text) {
        return text.replaceAll("[^ -~]", "?");
    }
}
