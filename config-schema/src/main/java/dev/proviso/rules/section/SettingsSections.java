package dev.proviso.rules.section;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Node;
import dev.proviso.rules.model.CheckScope;
import dev.proviso.rules.model.Library;
import dev.proviso.rules.model.Project;
import java.nio.file.FileSystems;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Reads what a file says of the analysis as a whole: {@code shared}, {@code project}, {@code labels}, {@code libraries}, and where checks count. */
final class SettingsSections {
    private final Diagnostics diagnostics;
    private final List<Declarations.Label> labels = new ArrayList<>();
    private final List<CheckScope> scopes = new ArrayList<>();
    private final List<Library> libraries = new ArrayList<>();
    private boolean shared;
    private @Nullable Project project;

    SettingsSections(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    Declarations.Settings settings() {
        return new Declarations.Settings(shared, labels, scopes, libraries, project);
    }

    boolean isEmpty() {
        return labels.isEmpty() && libraries.isEmpty() && project == null;
    }

    void read(Fields top) {
        shared |= top.flag("shared", false);
        Fields settings = top.mapping("project");
        if (settings != null) {
            project = new Project(
                    settings.text("database"),
                    settings.texts("sources"),
                    settings.texts("flags"),
                    globs(settings, "exclude"),
                    settings.text("baseline"),
                    lower(settings.text("fail-on")),
                    lower(settings.text("confidence")),
                    settings.place());
        }
        for (Fields library : top.entries("libraries")) {
            libraries.add(new Library(
                    Objects.requireNonNullElse(library.text("name"), ""),
                    Objects.requireNonNullElse(library.text("pack"), ""),
                    library.texts("headers")));
        }
        top.pairs("labels").forEach(this::label);
    }

    private void label(Node.Pair pair) {
        Fields label = Fields.of(pair.value(), diagnostics);
        if (label != null) {
            labels.add(new Declarations.Label(
                    pair.key().text(), label.flag("hostile", true), pair.key().place()));
        }
    }

    void scope(String id, Fields check) {
        if (check.has("only") || check.has("exclude")) {
            scopes.add(new CheckScope(id, globs(check, "only"), globs(check, "exclude"), check.place()));
        }
    }

    private List<String> globs(Fields fields, String key) {
        for (Node item : fields.optionalItems(key)) {
            try {
                FileSystems.getDefault()
                        .getPathMatcher("glob:" + (item instanceof Node.Scalar glob ? glob.text() : ""));
            } catch (PatternSyntaxException e) {
                diagnostics.error(item.place(), "this is not a glob: " + e.getDescription());
            }
        }
        return fields.texts(key);
    }

    private static @Nullable String lower(@Nullable String word) {
        return word == null ? null : word.toLowerCase(Locale.ROOT);
    }
}
