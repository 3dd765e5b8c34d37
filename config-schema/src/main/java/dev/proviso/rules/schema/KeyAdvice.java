package dev.proviso.rules.schema;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Node;
import dev.proviso.rules.document.Node.Scalar;
import dev.proviso.rules.document.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Words what is wrong with a mapping's keys, with the likely mend. */
final class KeyAdvice {
    /** Keys that people guess, each with those that they may mean. */
    private static final Map<String, String> GUESSES = Map.ofEntries(
            Map.entry("function", "call name"),
            Map.entry("name", "call id"),
            Map.entry("method", "call"),
            Map.entry("arg", "at clean to value"),
            Map.entry("args", "at clean to value"),
            Map.entry("argument", "at clean to value"),
            Map.entry("to", "at clean"),
            Map.entry("at", "clean to value"),
            Map.entry("value", "at clean to"),
            Map.entry("if", "when"),
            Map.entry("condition", "check when"),
            Map.entry("description", "message"),
            Map.entry("level", "severity"),
            Map.entry("returns", "ensures"),
            Map.entry("sanitizers", "filters"),
            Map.entry("propagations", "propagators"),
            Map.entry("import", "include"),
            Map.entry("member", "field"),
            Map.entry("struct", "type"),
            Map.entry("banned", "bans"),
            Map.entry("ref", "retain"),
            Map.entry("incref", "retain"),
            Map.entry("assume", "holds"),
            Map.entry("ensures", "holds"),
            Map.entry("requires", "holds"),
            Map.entry("within", "below"),
            Map.entry("invalidate", "end"),
            Map.entry("owner", "holder"));

    private KeyAdvice() {}

    /** The key that was probably meant by an unknown one. */
    static @Nullable String meant(String key, Outline shape) {
        for (String guess :
                GUESSES.getOrDefault(key.toLowerCase(Locale.ROOT), "").split(" ", -1)) {
            if (shape.keys().contains(guess)) {
                return guess;
            }
        }
        return Spelling.nearest(key, shape.keys());
    }

    static String unknown(Node.Pair pair, @Nullable String meant, Outline shape) {
        String key = pair.key().text();
        List<String> keys = shape.keys();
        String mend;
        if (shape.keys().contains("unless") && key.equals("when")) {
            mend = "a sink has 'unless', the condition that makes it safe";
        } else if (meant != null) {
            mend = "did you mean '" + meant + "'?";
        } else if (!shape.isFile() && Outline.of("").keys().contains(key)) {
            mend = "it belongs at the top of the file, without indentation";
        } else if (pair.value() instanceof Scalar value && value.text().isEmpty() && key.contains(" ")) {
            mend = "inside {...} a comma ends a value, so put text with commas in quotes";
        } else if (key.contains(" ? ")) {
            mend = "YAML reads the ':' of this condition as a key's, so put the condition in quotes";
        } else if (shape.isFile()) {
            mend = "a rule file has " + String.join(", ", keys.subList(0, keys.indexOf("Propagations")))
                    + " (a key that only holds anchors starts with 'x-')";
        } else {
            mend = shape.noun() + " has " + String.join(", ", keys);
        }
        return "unknown key " + Diagnostics.quote(key) + "; " + mend;
    }

    static String notAMapping(Node node, Outline shape) {
        String keys = shape.isFile()
                ? "'sources', 'sinks' and 'summaries'"
                : String.join(
                        ", ", shape.keys().subList(0, Math.min(4, shape.keys().size())));
        if (!(node instanceof Scalar scalar)) {
            return shape.noun() + " is a mapping with keys such as " + keys + ", but this is a list";
        }
        int colon = scalar.text().indexOf(':');
        if (colon > 0 && shape.keys().contains(scalar.text().substring(0, colon))) {
            return "YAML needs a space after '" + scalar.text().substring(0, colon + 1) + "'";
        }
        return shape.noun() + " is a mapping with keys such as " + keys + ", but this is "
                + (scalar.isAbsent() ? "empty" : "the text " + Diagnostics.quote(scalar.text()));
    }
}
