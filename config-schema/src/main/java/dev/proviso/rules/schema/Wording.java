package dev.proviso.rules.schema;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Limits;
import dev.proviso.rules.document.Node;
import dev.proviso.rules.document.Node.Scalar;
import dev.proviso.rules.document.OneWord;
import dev.proviso.rules.document.Spelling;
import dev.proviso.rules.model.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.json.JSONObject;

/** Says what the schema refuses in the words of the rule language, at the key or the character that is wrong. */
final class Wording {
    private static final Map<String, String> TABLES = Map.of(
            "accessMap", "maps a pointer to a count of bytes, as in 'buf: size'",
            "assignmentMap", "maps a field or an element to its new value, as in 'conn->open: 1'",
            "constantMap", "maps names to numbers, as in 'MAX_PORT: 65535'",
            "labelMap", "maps each label to its settings, as in 'secret: {hostile: false}'");
    /** The definitions whose scalars go on to a reader of their own. */
    private static final Set<String> READ_ON =
            Set.of("value", "term", "condition", "constant", "index", "integer", "name", "scope");

    private final Validated validated;
    private final Diagnostics diagnostics;

    Wording(Validated validated, Diagnostics diagnostics) {
        this.validated = validated;
        this.diagnostics = diagnostics;
    }

    void report(List<Violation> all) {
        // A file of another version has keys of its own, and a key that must go has no value worth a word.
        List<Violation> version = all.stream()
                .filter(one -> one.definition().equals("version") && one.node() instanceof Scalar)
                .toList();
        IdentityHashMap<Node, List<Violation>> byNode = new IdentityHashMap<>();
        List<Violation> wanted = version.isEmpty() ? all : version;
        wanted.forEach(one ->
                byNode.computeIfAbsent(one.node(), node -> new ArrayList<>()).add(one));
        for (Violation one : wanted) {
            List<Violation> here = byNode.remove(one.node());
            if (here != null) {
                node(one.node(), here);
            }
        }
    }

    private void node(Node node, List<Violation> all) {
        for (Violation one : all) {
            if (one.keyword().equals("errorMessage") && one.pair() != null) {
                diagnostics.error(one.pair().key().place(), one.detail());
                validated.refuse(node);
                return;
            }
        }
        // An anchor's node may stand under several keys.
        Map<String, List<Violation>> byDefinition = new TreeMap<>();
        all.forEach(one -> byDefinition
                .computeIfAbsent(one.definition(), name -> new ArrayList<>())
                .add(one));
        for (List<Violation> own : node instanceof Node.Faulty ? List.<List<Violation>>of() : byDefinition.values()) {
            Violation first = own.get(0);
            boolean empty = own.stream().anyMatch(one -> one.keyword().equals("minItems"));
            if (node instanceof Node.Mapping mapping
                    && Outline.isMapping(first.definition())
                    && own.stream().noneMatch(one -> one.keyword().equals("type"))) {
                keys(mapping, Outline.of(first.definition()), own);
            } else if (empty && first.pair() != null) {
                refuse(node, first.pair().key().place(), "'" + key(first) + "' is an empty list; give it an item");
            } else {
                value(first);
            }
        }
    }

    private static String key(Violation violation) {
        return violation.pair() == null ? "" : violation.pair().key().text();
    }

    private void refuse(Node node, Place place, String message) {
        diagnostics.error(place, message);
        validated.refuse(node);
    }

    /** A key that is only misspelt is not called missing too. */
    private void keys(Node.Mapping mapping, Outline outline, List<Violation> all) {
        Set<String> mentioned = new HashSet<>();
        for (Node.Pair pair : mapping.pairs()) {
            String key = pair.key().text();
            boolean known =
                    outline.keys().contains(key) || (outline.isFile() && (key.startsWith("x-") || key.startsWith(".")));
            String meant = known ? key : KeyAdvice.meant(key, outline);
            mentioned.add(meant);
            if (!known) {
                diagnostics.error(pair.key().place(), KeyAdvice.unknown(pair, meant, outline));
                validated.drop(pair);
            }
        }
        List<String> missing = outline.keys().stream()
                .filter(key -> !mentioned.contains(key)
                        && all.stream()
                                .anyMatch(one -> one.keyword().equals("required")
                                        && one.detail().equals(key)))
                .toList();
        if (!missing.isEmpty()) {
            diagnostics.error(mapping.place(), outline.noun() + " needs '" + String.join("' and '", missing) + "'");
        }
        if (!outline.alternatives().isEmpty() && outline.alternatives().stream().noneMatch(mentioned::contains)) {
            diagnostics.error(
                    mapping.place(), outline.noun() + " needs '" + String.join("' or '", outline.alternatives()) + "'");
        }
        List<Node.Pair> given = outline.alternatives().stream()
                .flatMap(key -> mapping.pairs().stream()
                        .filter(pair -> pair.key().text().equals(key)))
                .toList();
        for (Node.Pair extra : given.subList(Math.min(1, given.size()), given.size())) {
            diagnostics.error(
                    extra.key().place(),
                    "'" + extra.key().text() + "' cannot stand together with '"
                            + given.get(0).key().text() + "'; keep one");
            validated.drop(extra);
        }
    }

    private void value(Violation violation) {
        Node node = violation.node();
        String key = key(violation);
        String definition = violation.definition();
        Place keyPlace =
                violation.pair() == null ? node.place() : violation.pair().key().place();
        if (TABLES.containsKey(definition)) {
            boolean empty = node instanceof Scalar scalar && scalar.text().isEmpty();
            refuse(
                    node,
                    empty ? keyPlace : node.place(),
                    "'" + key + "' " + (empty ? "has no value" : TABLES.get(definition)));
        } else if (Outline.isMapping(definition)) {
            refuse(node, node.place(), KeyAdvice.notAMapping(node, Outline.of(definition)));
        } else if (!(node instanceof Scalar scalar)) {
            refuse(
                    node,
                    node.place(),
                    "'" + key + "' takes "
                            + (node instanceof Node.Sequence
                                    ? "one value here, not a list"
                                    : "text here, not a mapping; if the text holds ': ', put it in quotes"));
        } else if (definition.equals("constantName")) {
            diagnostics.error(node.place(), Diagnostics.quote(scalar.text()) + " cannot be a constant's name");
        } else if (scalar.text().isBlank()) {
            refuse(node, keyPlace, "'" + key + "' has no value");
        } else {
            scalar(scalar, key, definition);
        }
    }

    private void scalar(Scalar scalar, String key, String definition) {
        String quoted = Diagnostics.quote(scalar.text());
        Object value = Json.scalar(scalar);
        boolean untyped = JSONObject.NULL.equals(value) || value instanceof Boolean;
        List<String> choices = Outline.of(definition).choices();
        if (untyped && Set.of("word", "text", "name", "scalar", "use").contains(definition)) {
            refuse(
                    scalar,
                    scalar.place(),
                    "YAML reads " + scalar.text() + " as " + (value instanceof Boolean ? "a truth value" : "no value")
                            + ", not as a name; if you mean the name, put it in quotes: \"" + scalar.text() + "\"");
        } else if (READ_ON.contains(definition)) {
            validated.defer(scalar, "'" + key + "' cannot be " + quoted);
        } else if (definition.equals("word")) {
            word(scalar);
        } else if (definition.equals("version")) {
            diagnostics.error(
                    scalar.place(),
                    "unknown version " + quoted + "; this Proviso reads version 1 of the rule language");
            validated.refuseAll();
        } else {
            refuse(
                    scalar,
                    scalar.place(),
                    switch (definition) {
                        case "flag" -> "'" + key + "' is true or false, not " + quoted;
                        case "leaks" -> "'" + key + "' is true or false, or 'unbalanced', not " + quoted;
                        case "count" -> "'" + key + "' is a number from 0 to " + Limits.ARGUMENTS + ", not " + quoted;
                        case "cwe" -> "'" + key + "' is a number from 1 to 99999, not " + quoted;
                        default ->
                            "unknown " + key + " " + quoted
                                    + Spelling.hint(
                                            scalar.text(),
                                            choices.stream()
                                                    .map(choice -> choice.toLowerCase(Locale.ROOT))
                                                    .toList(),
                                            "it is one of");
                    });
        }
    }

    private void word(Scalar scalar) {
        OneWord.check(scalar, diagnostics);
        validated.refuse(scalar);
    }
}
