package dev.proviso.rules.section;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Node;
import dev.proviso.rules.document.Node.Scalar;
import dev.proviso.rules.document.OneWord;
import dev.proviso.rules.grammar.Numerals;
import dev.proviso.rules.model.Place;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One mapping whose shape the schema has passed. What it refused has been reported, and reads as absent. */
final class Fields {
    private final Map<String, Node.Pair> pairs = new HashMap<>();
    private final Place place;
    private final Diagnostics diagnostics;

    Fields(Node.Mapping mapping, Diagnostics diagnostics) {
        this.place = mapping.place();
        this.diagnostics = diagnostics;
        for (Node.Pair pair : mapping.pairs()) {
            pairs.put(pair.key().text(), pair);
        }
    }

    /** Null if the node is no mapping. */
    static @Nullable Fields of(@Nullable Node node, Diagnostics diagnostics) {
        return node instanceof Node.Mapping mapping ? new Fields(mapping, diagnostics) : null;
    }

    /** The one of these keys that is given. */
    @Nullable
    String oneOf(String... keys) {
        for (String key : keys) {
            if (has(key)) {
                return key;
            }
        }
        return null;
    }

    Place place() {
        return place;
    }

    boolean has(String key) {
        return pairs.containsKey(key);
    }

    @Nullable
    Node node(String key) {
        Node.Pair pair = pairs.get(key);
        return pair == null || pair.value() instanceof Node.Faulty ? null : pair.value();
    }

    /** Whether some value was refused. */
    boolean hasFaults() {
        return pairs.values().stream()
                .flatMap(pair -> pair.value().items().stream())
                .anyMatch(Node.Faulty.class::isInstance);
    }

    /** Where the key is written. */
    Place placeOf(String key) {
        Node.Pair pair = pairs.get(key);
        return pair == null ? place : pair.key().place();
    }

    void error(String key, String message) {
        diagnostics.error(placeOf(key), message);
    }

    /** The items of a list, of which null has none. */
    List<Node> optionalItems(String key) {
        Node node = node(key);
        return node == null ? List.of() : node.items();
    }

    /** The items of a list in which null is a term. */
    List<Node> items(String key) {
        Node node = node(key);
        return node instanceof Scalar ? List.of(node) : optionalItems(key);
    }

    /** The mappings under a key. */
    List<Fields> entries(String key) {
        List<Fields> entries = new ArrayList<>();
        for (Node item : optionalItems(key)) {
            if (item instanceof Node.Mapping mapping) {
                entries.add(new Fields(mapping, diagnostics));
            }
        }
        return entries;
    }

    /** The keys and values of the mappings under a key. */
    List<Node.Pair> pairs(String key) {
        List<Node.Pair> all = new ArrayList<>();
        for (Node item : optionalItems(key)) {
            if (item instanceof Node.Mapping mapping) {
                all.addAll(mapping.pairs());
            }
        }
        return all;
    }

    /** One mapping under a key. */
    @Nullable
    Fields mapping(String key) {
        return of(node(key), diagnostics);
    }

    @Nullable
    Scalar scalar(String key) {
        return scalar(key, node(key));
    }

    /** To a schema, a value that is left out is the term {@code null}. So it is no error, but it is hardly what was meant. */
    @Nullable
    Scalar scalar(String key, @Nullable Node node) {
        if (node instanceof Scalar scalar
                && (scalar.text().isBlank() || (scalar.plain() && scalar.text().equals("~")))) {
            diagnostics.warning(placeOf(key), "'" + key + "' has no value, so it is ignored");
            return null;
        }
        return node instanceof Scalar scalar ? scalar : null;
    }

    /** Free text, such as a message. */
    @Nullable
    String text(String key) {
        Scalar scalar = scalar(key);
        return scalar == null ? null : scalar.text().strip();
    }

    List<String> texts(String key) {
        return optionalItems(key).stream()
                .filter(Scalar.class::isInstance)
                .map(item -> ((Scalar) item).text().strip())
                .toList();
    }

    /** An id, a label, a state or a kind. */
    @Nullable
    String word(String key) {
        Scalar word = word(node(key));
        return word == null ? null : word.text();
    }

    /** Which characters outside ASCII are letters, no pattern can say for every editor. */
    @Nullable
    Scalar word(@Nullable Node node) {
        return node instanceof Scalar scalar && OneWord.check(scalar, diagnostics)
                ? new Scalar(scalar.text().strip(), scalar.plain(), scalar.shift(), scalar.place())
                : null;
    }

    List<Scalar> placedWords(String key) {
        List<Scalar> words = new ArrayList<>();
        for (Node item : optionalItems(key)) {
            Scalar word = word(item);
            if (word != null) {
                words.add(word);
            }
        }
        return words;
    }

    List<String> words(String key) {
        return has(key) ? placedWords(key).stream().map(Scalar::text).toList() : List.of();
    }

    @Nullable
    Boolean optionalFlag(String key) {
        String text = text(key);
        return text == null ? null : List.of("true", "yes", "on").contains(text.toLowerCase(Locale.ROOT));
    }

    boolean flag(String key, boolean otherwise) {
        Boolean flag = optionalFlag(key);
        return flag == null ? otherwise : flag;
    }

    /** A whole number from {@code least} to {@code most}, or -1. The schema can bound only its usual spellings. */
    int number(String key, int least, int most) {
        Scalar scalar = scalar(key);
        if (scalar == null) {
            return -1;
        }
        String text = scalar.text().strip();
        // CWE's own spellings, CWE-89 and CWE-089, are decimal.
        BigInteger value =
                Numerals.integer((key.equals("cwe") ? text.replaceFirst("(?i)^(cwe[- ]?)?(0+(?=[1-9]))?", "") : text)
                        .replaceFirst("\\.0*$", ""));
        if (value == null || value.bitLength() > 31 || value.intValue() < least || value.intValue() > most) {
            diagnostics.error(
                    scalar.place(),
                    "'" + key + "' is a number from " + least + " to " + most + ", not " + Diagnostics.quote(text));
            return -1;
        }
        return value.intValue();
    }

    /** A constant of an enum, spelled in lower case with hyphens. */
    <E extends Enum<E>> @Nullable E choice(String key, E[] choices) {
        String text = text(key);
        for (E choice : choices) {
            if (choice.name().replace('_', '-').equalsIgnoreCase(text)) {
                return choice;
            }
        }
        return null;
    }
}
