package dev.proviso.rules.document;

import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Severity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the mistakes of one load. The same words at the same place count once. */
public final class Diagnostics {
    /** A mistake that does not have its source line yet. */
    public record Diagnostic(Severity severity, Place place, String message) {}

    private static final int QUOTED_LENGTH = 80;

    private final Map<String, Diagnostic> found = new LinkedHashMap<>();

    public void error(Place place, String message) {
        add(new Diagnostic(Severity.ERROR, place, message));
    }

    public void warning(Place place, String message) {
        add(new Diagnostic(Severity.WARNING, place, message));
    }

    private void add(Diagnostic diagnostic) {
        found.putIfAbsent(diagnostic.place() + diagnostic.message(), diagnostic);
    }

    public List<Diagnostic> all() {
        return List.copyOf(found.values());
    }

    public int count() {
        return found.size();
    }

    /** The user's text as messages show it: in quotes, on one line and of bounded length. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
        return "'" + shown.strip().replace('\n', ' ') + "'";
    }
}
