package dev.proviso.rules.schema;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Node;
import dev.proviso.rules.document.YamlReader;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * What the schema says of one of its definitions, in the order in which it is written. Only mistakes need it.
 *
 * @param noun what messages call a mapping of this definition
 * @param alternatives the keys of which a mapping has exactly one
 * @param choices the words that a scalar may be
 */
record Outline(String noun, List<String> keys, List<String> alternatives, List<String> choices) {
    /** Read as YAML, which unlike the validator's JSON keeps the order of keys. */
    private static final class Holder {
        static final Node SCHEMA = YamlReader.read("proviso.schema.json", RuleSchema.text(), new Diagnostics())
                .get(0);
        static final Map<String, Outline> OUTLINES = new ConcurrentHashMap<>();
    }

    /** The empty name stands for the file itself. */
    static Outline of(String definition) {
        return Holder.OUTLINES.computeIfAbsent(definition, Outline::read);
    }

    private static Outline read(String name) {
        Node node = name.isEmpty()
                ? Holder.SCHEMA
                : below(Holder.SCHEMA, "definitions")
                        .flatMap(all -> below(all, name))
                        .findFirst()
                        .orElseThrow();
        if (below(node, "title").findAny().isEmpty()
                && below(node, "properties").findAny().isPresent()) {
            return read("longCall");
        }
        return new Outline(
                name.isEmpty()
                        ? "a rule file"
                        : texts(below(node, "title")).stream().findFirst().orElse(""),
                below(node, "properties")
                        .flatMap(all -> ((Node.Mapping) all).pairs().stream())
                        .map(pair -> pair.key().text())
                        .toList(),
                texts(below(node, "oneOf").flatMap(one -> below(one, "required"))),
                texts(below(node, "anyOf").flatMap(one -> below(one, "enum"))));
    }

    private static Stream<Node> below(Node node, String key) {
        return node instanceof Node.Mapping mapping
                ? mapping.pairs().stream()
                        .filter(pair -> pair.key().text().equals(key))
                        .flatMap(pair -> pair.value().items().stream())
                : Stream.empty();
    }

    private static List<String> texts(Stream<Node> scalars) {
        return scalars.map(node -> ((Node.Scalar) node).text()).toList();
    }

    static boolean isMapping(String definition) {
        return !of(definition).keys.isEmpty();
    }

    /** Whether the keys below this one are names of the user's. */
    static boolean isTable(String key) {
        return List.of("reads", "writes", "sets", "constants", "labels").contains(key);
    }

    boolean isFile() {
        return equals(of(""));
    }
}
