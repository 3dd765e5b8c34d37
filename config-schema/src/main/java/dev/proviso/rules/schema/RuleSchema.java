package dev.proviso.rules.schema;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Node;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.jspecify.annotations.Nullable;

/** The published schema of rule files, and the validation of a document against it. Safe for any number of threads. */
public final class RuleSchema {
    /** A compiled schema that knows the properties with these keys, or with null all. */
    private record Compiled(Schema schema, @Nullable Set<String> keys) {}

    /** With so many lists and mappings, a document gains more from a schema of its own than compiling that costs. */
    private static final int LARGE = 1000;

    private static @Nullable Compiled compiled;

    private RuleSchema() {}

    public static String text() {
        try (InputStream in = RuleSchema.class.getResourceAsStream("/dev/proviso/rules/proviso.schema.json")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The keys at the top of a rule file. */
    public static List<String> sections() {
        return Outline.of("").keys();
    }

    /** Reports what the schema refuses in a document. What is left can be read with no further question about its shape. */
    public static Validated validate(Node document, Diagnostics diagnostics) {
        Json json = new Json();
        Object value = json.of(
                document instanceof Node.Mapping top
                        ? new Node.Mapping(
                                top.pairs().stream()
                                        .filter(pair -> !isIgnored(pair.key().text()))
                                        .toList(),
                                top.place())
                        : document);
        Validated validated = new Validated(document, diagnostics);
        try {
            (json.size() > LARGE ? cutTo(json.keys) : schemaFor(json.keys)).validate(value);
        } catch (ValidationException refused) {
            new Wording(validated, diagnostics).report(Violation.all(refused, document));
        }
        return validated;
    }

    /** The schema lets these hold anything, so their anchors need not be converted twice. */
    private static boolean isIgnored(String key) {
        return key.startsWith("x-") || key.startsWith(".");
    }

    /**
     * Compiling the whole schema takes longer than a small run. A property whose key occurs nowhere in a document cannot bear on
     * its verdict, so the first document gets a schema without those.
     */
    private static synchronized Schema schemaFor(Set<String> keys) {
        Compiled known = compiled;
        if (known == null || (known.keys != null && !known.keys.containsAll(keys))) {
            known = known == null
                    ? new Compiled(cutTo(keys), keys)
                    : new Compiled(SchemaLoader.load(new JSONObject(text())), null);
            compiled = known;
        }
        return known.schema;
    }

    static Schema cutTo(Set<String> keys) {
        return SchemaLoader.load(Pruning.of(new JSONObject(text()), keys));
    }
}
