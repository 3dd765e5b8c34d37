package dev.proviso.rules.model;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/**
 * What the {@code proviso.yaml} files of subfolders confine to their folders. Folders are absolute.
 *
 * @param folders for each rule file that only such files bring, by its name, where its rules hold
 * @param disabled for each check, where it is off
 */
public record FolderRules(Map<String, Set<Path>> folders, Map<String, Set<Path>> disabled) {
    /** Whether a rule holds for the code in a file. */
    public boolean holds(Rule rule, String file) {
        Set<Path> places = folders.get(rule.place().file());
        return places == null || isIn(file, places);
    }

    public boolean isOff(String check, String file) {
        return isIn(file, disabled.getOrDefault(check, Set.of()));
    }

    private static boolean isIn(String file, Set<Path> places) {
        return places.stream().anyMatch(folder -> file.startsWith(folder + File.separator));
    }
}
