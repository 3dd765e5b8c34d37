package dev.proviso.rules.load;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.model.Check;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Resource;
import dev.proviso.rules.model.Severity;
import dev.proviso.rules.section.ClangSections;
import dev.proviso.rules.section.Declarations;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Joins all that the files say of each check id. */
final class CheckTable {
    private static final class Entry {
        final Stated<String> message = new Stated<>();
        final Stated<Integer> cwe = new Stated<>();
        final Stated<Severity> severity = new Stated<>();
        final Stated<String> help = new Stated<>();
        final Place place;

        @Nullable
        String defaultMessage;

        int defaultCwe;

        Entry(Place place) {
            this.place = place;
        }
    }

    private final Map<String, Entry> entries = new HashMap<>();

    private CheckTable() {}

    static SortedMap<String, Check> join(List<Declarations> files, List<Resource> resources, Diagnostics diagnostics) {
        CheckTable table = new CheckTable();
        for (Declarations file : files) {
            for (Declarations.CheckStatement check : file.checks()) {
                table.state(check, diagnostics);
            }
        }
        for (Resource resource : resources) {
            table.checksOf(resource);
        }
        Entry userSink = table.entries.get(ClangSections.USER_SINK);
        if (userSink != null) {
            table.imply(ClangSections.USER_SINK, "Untrusted data is passed to a user-defined sink", 20, userSink.place);
        }
        SortedMap<String, Check> checks = new TreeMap<>();
        for (Map.Entry<String, Entry> named : table.entries.entrySet()) {
            Entry entry = named.getValue();
            checks.put(
                    named.getKey(),
                    new Check(
                            named.getKey(),
                            entry.message.value() == null ? entry.defaultMessage : entry.message.value(),
                            entry.cwe.orElse(entry.defaultCwe),
                            entry.severity.orElse(Severity.WARNING),
                            entry.help.value(),
                            entry.place));
        }
        return checks;
    }

    private void state(Declarations.CheckStatement check, Diagnostics diagnostics) {
        Entry entry = entry(check.id(), check.place());
        entry.message.state(check.message(), check.place(), "message", check.id(), diagnostics);
        entry.cwe.state(check.cwe() == 0 ? null : check.cwe(), check.place(), "cwe", check.id(), diagnostics);
        entry.severity.state(check.severity(), check.place(), "severity", check.id(), diagnostics);
        entry.help.state(check.help(), check.place(), "help", check.id(), diagnostics);
    }

    private void checksOf(Resource resource) {
        String id = resource.id();
        String the = "The " + resource.noun();
        if (resource.leaks()) {
            imply(id + "-leak", the + " is never released", 772, resource.place());
        } else if (resource.unbalanced() || resource.held() != null) {
            imply(
                    id + "-leak",
                    the + " is kept at one exit of a function whose other exits give it up",
                    667,
                    resource.place());
        }
        imply(id + "-double-release", the + " is released twice", 675, resource.place());
        imply(id + "-use-after-release", the + " is used after its release", 672, resource.place());
        imply(id + "-wrong-release", the + " is released in the wrong way", 404, resource.place());
        imply(id + "-order", the + " is used in the wrong order", 666, resource.place());
    }

    private void imply(String id, String message, int cwe, Place place) {
        Entry entry = entry(id, place);
        entry.defaultMessage = message;
        entry.defaultCwe = cwe;
    }

    private Entry entry(String id, Place place) {
        return entries.computeIfAbsent(id, unused -> new Entry(place));
    }
}
