package dev.proviso.driver.clang;

import dev.proviso.driver.input.Resources;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Which checks answer to each of Clang's checkers, as listed in {@code checkers.txt}. */
final class CheckerNames {
    private final SortedMap<String, List<String>> checks = new TreeMap<>();

    CheckerNames() {
        for (String line :
                Resources.text(CheckerNames.class, "checkers.txt").lines().toList()) {
            if (!line.isBlank() && !line.startsWith("#")) {
                List<String> words = List.of(line.strip().split("\\s+", -1));
                checks.put(words.get(0), words.subList(1, words.size()));
            }
        }
    }

    /** The ids for a checker, or for all those of a package; null if it has no counterpart. */
    @Nullable
    Set<String> checks(String name) {
        Set<String> ids = new TreeSet<>();
        boolean found = false;
        for (Map.Entry<String, List<String>> entry : checks.entrySet()) {
            if (entry.getKey().equals(name) || entry.getKey().startsWith(name + ".")) {
                ids.addAll(entry.getValue());
                found = true;
            }
        }
        return found ? ids : null;
    }

    /** The checkers and their packages. */
    Set<String> names() {
        Set<String> names = new TreeSet<>(checks.keySet());
        for (String name : checks.keySet()) {
            for (int dot = name.indexOf('.'); dot > 0; dot = name.indexOf('.', dot + 1)) {
                names.add(name.substring(0, dot));
            }
        }
        return names;
    }
}
