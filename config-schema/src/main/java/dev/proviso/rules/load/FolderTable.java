package dev.proviso.rules.load;

import dev.proviso.rules.model.FolderRules;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.section.Declarations;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Learns which files each subfolder's {@code proviso.yaml} brings, beyond those of the whole program. Files go by identity. */
final class FolderTable {
    private record Loaded(String name, Declarations declarations) {}

    private final Map<String, Set<String>> includes = new HashMap<>();
    private final Map<String, Loaded> local = new LinkedHashMap<>();
    private final Map<Path, String> roots = new LinkedHashMap<>();
    private final Set<String> disabledEverywhere = new HashSet<>();
    private @Nullable Path folder;

    /** The sources from here on are this folder's. */
    void enter(Path next) {
        folder = next;
    }

    /** A file is asked for, whether or not it is loaded already. {@code from} is null for a source. */
    void reach(@Nullable String from, String file) {
        if (from != null) {
            includes.computeIfAbsent(from, unused -> new HashSet<>()).add(file);
        } else if (folder != null) {
            roots.put(folder, file);
        }
    }

    void declare(String file, String name, Declarations declarations) {
        if (folder == null) {
            declarations.disabled().forEach(id -> disabledEverywhere.add(id.text()));
        } else {
            local.put(file, new Loaded(name, declarations));
        }
    }

    boolean isLocal(Place place) {
        return local.values().stream().anyMatch(file -> file.name.equals(place.file()));
    }

    Set<String> disabledEverywhere() {
        return Collections.unmodifiableSet(disabledEverywhere);
    }

    FolderRules rules() {
        FolderRules rules = new FolderRules(new HashMap<>(), new HashMap<>());
        roots.forEach((place, file) -> confine(file, place, rules));
        return rules;
    }

    private void confine(String file, Path place, FolderRules rules) {
        Loaded loaded = local.get(file);
        if (loaded != null
                && rules.folders()
                        .computeIfAbsent(loaded.name, unused -> new HashSet<>())
                        .add(place)) {
            for (Declarations.Word id : loaded.declarations.disabled()) {
                rules.disabled()
                        .computeIfAbsent(id.text(), unused -> new HashSet<>())
                        .add(place);
            }
            includes.getOrDefault(file, Set.of()).forEach(included -> confine(included, place, rules));
        }
    }
}
