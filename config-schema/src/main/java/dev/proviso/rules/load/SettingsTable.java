package dev.proviso.rules.load;

import dev.proviso.rules.model.CheckScope;
import dev.proviso.rules.model.Library;
import dev.proviso.rules.model.Project;
import dev.proviso.rules.section.Declarations;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Joins what the files say of the analysis as a whole. Of two statements about one label, the later counts. */
final class SettingsTable {

    final Set<String> harmlessLabels = new TreeSet<>();
    final List<CheckScope> scopes = new ArrayList<>();
    final List<Library> libraries = new ArrayList<>();
    final Set<String> shared = new HashSet<>();
    final Set<String> included = new HashSet<>();
    final List<String> contents = new ArrayList<>();
    final FolderTable folders = new FolderTable();

    @Nullable
    Project project;

    void add(Declarations file, boolean isIncluded) {
        Declarations.Settings settings = file.settings();

        scopes.addAll(settings.scopes());
        libraries.addAll(settings.libraries());
        for (Declarations.Label label : settings.labels()) {
            if (label.hostile()) {
                harmlessLabels.remove(label.name());
            } else {
                harmlessLabels.add(label.name());
            }
        }
        if (!isIncluded && settings.project() != null) {
            project = settings.project();
        }
    }
}
