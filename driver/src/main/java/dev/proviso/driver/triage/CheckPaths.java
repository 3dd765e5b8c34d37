package dev.proviso.driver.triage;

import dev.proviso.driver.input.Excludes;
import dev.proviso.rules.model.CheckScope;
import dev.proviso.rules.model.RuleSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files in which each check is reported, by the {@code only} and {@code exclude} of its entries under {@code checks}. */
public final class CheckPaths {
    private final Map<String, List<Excludes>> only = new HashMap<>();
    private final Map<String, List<Excludes>> excluded = new HashMap<>();

    public CheckPaths(RuleSet rules, Path directory) {
        for (CheckScope scope : rules.scopes()) {
            Path folder = directory.resolve(scope.place().file()).normalize().resolveSibling("");
            excluded.computeIfAbsent(scope.id(), id -> new ArrayList<>()).add(globs(scope.exclude(), folder));
            if (!scope.only().isEmpty()) {
                only.computeIfAbsent(scope.id(), id -> new ArrayList<>()).add(globs(scope.only(), folder));
            }
        }
    }

    private static Excludes globs(List<String> globs, Path folder) {
        return new Excludes(
                globs.stream().map(glob -> Excludes.from(folder, glob)).toList(), folder);
    }

    /** {@code file} is absolute. */
    public boolean reports(String check, String file) {
        return excluded.getOrDefault(check, List.of()).stream().noneMatch(globs -> globs.matches(file))
                && (!only.containsKey(check) || only.get(check).stream().anyMatch(globs -> globs.matches(file)));
    }
}
