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
    /** The values of {@code fail-on}. */
    private enum Threshold {
        NOTE,
        WARNING,
        ERROR,
        NEVER
    }

    /** The values of {@code confidence}. */
    private enum Certainty {
        HIGH,
        MEDIUM,
        LOW
    }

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
        Fields settings = top.mapping("project", Shape.PROJECT);
        if (settings != null) {
            Threshold least = settings.choice("fail-on", Threshold.values());
            Certainty sure = settings.choice("confidence", Certainty.values());
            project = new Project(
                    settings.text("database"),
                    texts(settings, "sources"),
                    texts(settings, "flags"),
                    globs(settings, "exclude"),
                    settings.text("baseline"),
                    least == null ? null : least.name().toLowerCase(Locale.ROOT),
                    sure == null ? null : sure.name().toLowerCase(Locale.ROOT),
                    settings.place());
        }
        for (Fields library : top.entries("libraries", Shape.LIBRARY)) {
            libraries.add(new Library(
                    Objects.requireNonNullElse(library.text("name"), ""),
                    Objects.requireNonNullElse(library.text("pack"), ""),
                    texts(library, "headers")));
        }
        for (Node item : top.optionalItems("labels")) {
            if (item instanceof Node.Mapping mapping) {
                mapping.pairs().forEach(this::label);
            } else if (!(item instanceof Node.Faulty)) {
                diagnostics.error(
                        item.place(), "'labels' maps each label to its settings, as in 'secret: {hostile: false}'");
            }
        }
    }

    private void label(Node.Pair pair) {
        Fields label = Fields.of(pair.value(), Shape.LABEL, diagnostics);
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
        return texts(fields, key);
    }

    private static List<String> texts(Fields fields, String key) {
        List<String> texts = new ArrayList<>();
        for (Node item : fields.optionalItems(key)) {
            Node.Scalar text = fields.scalar(key, item);
            if (text != null && fields.isText(text)) {
                texts.add(text.text().strip());
            }
        }
        return List.copyOf(texts);
    }
}
