package dev.proviso.rules.section;

import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Node;
import dev.proviso.rules.document.Node.Scalar;
import dev.proviso.rules.document.Spelling;
import dev.proviso.rules.grammar.Lexer;
import dev.proviso.rules.model.Place;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One mapping, held against its {@link Shape}. Each accessor reports what is wrong, and then acts as if it were absent. */
final class Fields {
    private final Map<String, Node.Pair> pairs = new HashMap<>();
    private final Set<String> misspelt = new HashSet<>();
    private final Shape shape;
    private final Place place;
    private final Diagnostics diagnostics;

    private Fields(Shape shape, Place place, Diagnostics diagnostics) {
        this.shape = shape;
        this.place = place;
        this.diagnostics = diagnostics;
    }

    /** Null if the node is no mapping. */
    static @Nullable Fields of(Node node, Shape shape, Diagnostics diagnostics) {
        if (!(node instanceof Node.Mapping mapping)) {
            if (!(node instanceof Node.Faulty)) {
                diagnostics.error(node.place(), KeyAdvice.notAMapping(node, shape));
            }
            return null;
        }
        Fields fields = new Fields(shape, node.place(), diagnostics);
        for (Node.Pair pair : mapping.pairs()) {
            String key = pair.key().text();
            if (shape.allows(key)) {
                fields.pairs.put(key, pair);
            } else if (shape != Shape.FILE || !(key.startsWith("x-") || key.startsWith("."))) {
                fields.unknown(pair);
            }
        }
        fields.require(shape.required());
        return fields;
    }

    private void unknown(Node.Pair pair) {
        String meant = KeyAdvice.meant(pair.key().text(), shape);
        if (meant != null) {
            misspelt.add(meant);
        }
        diagnostics.error(pair.key().place(), KeyAdvice.unknown(pair, meant, shape));
    }

    void require(List<String> keys) {
        List<String> missing = new ArrayList<>();
        for (String key : keys) {
            if (!mentions(key)) {
                missing.add("'" + key + "'");
            }
        }
        if (!missing.isEmpty()) {
            diagnostics.error(place, shape.noun() + " needs " + String.join(" and ", missing));
        }
    }

    /** The one of these keys that is given; reports none and several. */
    @Nullable
    String oneOf(String... keys) {
        String found = null;
        boolean mentioned = false;
        for (String key : keys) {
            mentioned |= mentions(key);
            if (has(key) && found != null) {
                error(key, "'" + key + "' cannot stand together with '" + found + "'; keep one");
            } else if (has(key)) {
                found = key;
            }
        }
        if (!mentioned) {
            diagnostics.error(place, shape.noun() + " needs '" + String.join("' or '", keys) + "'");
        }
        return found;
    }

    Place place() {
        return place;
    }

    boolean has(String key) {
        return pairs.containsKey(key);
    }

    private boolean mentions(String key) {
        return has(key) || misspelt.contains(key);
    }

    @Nullable
    Node node(String key) {
        Node.Pair pair = pairs.get(key);
        return pair == null || pair.value() instanceof Node.Faulty ? null : pair.value();
    }

    /** Where the key is written. */
    Place placeOf(String key) {
        Node.Pair pair = pairs.get(key);
        return pair == null ? place : pair.key().place();
    }

    void error(String key, String message) {
        diagnostics.error(placeOf(key), message);
    }

    /** The items of a list that may be empty. */
    List<Node> optionalItems(String key) {
        Node node = node(key);
        return node == null ? List.of() : node.items();
    }

    /** The items of a list that says nothing when it is empty, and so must not be. */
    List<Node> items(String key) {
        Node node = node(key);
        if (node instanceof Node.Sequence sequence && sequence.elements().isEmpty()) {
            error(key, "'" + key + "' is an empty list; give it an item");
        }
        if (node instanceof Scalar scalar && scalar.text().isEmpty()) {
            error(key, "'" + key + "' has no value");
            return List.of();
        }
        return node instanceof Scalar ? List.of(node) : optionalItems(key);
    }

    /** The mappings under a key. */
    List<Fields> entries(String key, Shape entryShape) {
        List<Fields> entries = new ArrayList<>();
        for (Node item : optionalItems(key)) {
            Fields entry = of(item, entryShape, diagnostics);
            if (entry != null) {
                entries.add(entry);
            }
        }
        return entries;
    }

    /** One mapping under a key. */
    @Nullable
    Fields mapping(String key, Shape inner) {
        Node node = node(key);
        return node == null ? null : of(node, inner, diagnostics);
    }

    @Nullable
    Scalar scalar(String key) {
        Node node = node(key);
        return node == null ? null : scalar(key, node);
    }

    @Nullable
    Scalar scalar(String key, Node node) {
        if (node instanceof Scalar scalar) {
            if (!scalar.text().isBlank()) {
                return scalar;
            }
            error(key, "'" + key + "' has no value");
        } else if (node instanceof Node.Sequence) {
            diagnostics.error(node.place(), "'" + key + "' takes one value here, not a list");
        } else if (node instanceof Node.Mapping) {
            diagnostics.error(
                    node.place(),
                    "'" + key + "' takes text here, not a mapping; if the text holds ': ', put it in quotes");
        }
        return null;
    }

    /** Free text, such as a message. */
    @Nullable
    String text(String key) {
        Scalar scalar = scalar(key);
        return scalar == null || !isText(scalar) ? null : scalar.text().strip();
    }

    /** False, with a report, for the words that YAML does not read as text. */
    boolean isText(Scalar scalar) {
        String text = scalar.text();
        if (scalar.isAbsent()
                || (scalar.plain() && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")))) {
            diagnostics.error(
                    scalar.place(),
                    "YAML reads " + text + " as " + (scalar.isAbsent() ? "no value" : "a truth value")
                            + ", not as a name; if you mean the name, put it in quotes: \"" + text + "\"");
            return false;
        }
        return true;
    }

    /** An id, a label, a state or a kind. */
    @Nullable
    String word(String key) {
        Node node = node(key);
        Scalar word = node == null ? null : word(key, node);
        return word == null ? null : word.text();
    }

    @Nullable
    Scalar word(String key, Node node) {
        Scalar scalar = scalar(key, node);
        if (scalar == null || !isText(scalar)) {
            return null;
        }
        String text = scalar.text().strip();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Character.isLetterOrDigit(c) && "-_./:+[]".indexOf(c) < 0) {
                diagnostics.error(
                        scalar.placeAt(i),
                        Diagnostics.quote(text) + " is not one word of letters, digits and '-'"
                                + (c == ','
                                        ? "; write several as a list, such as [a, b]"
                                        : ", such as 'sql-injection'"));
                return null;
            }
        }
        return new Scalar(text, scalar.plain(), scalar.shift(), scalar.place());
    }

    List<Scalar> placedWords(String key) {
        List<Scalar> words = new ArrayList<>();
        for (Node item : items(key)) {
            Scalar word = word(key, item);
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
        Scalar scalar = scalar(key);
        if (scalar == null) {
            return null;
        }
        return switch (scalar.text().strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> {
                diagnostics.error(
                        scalar.place(), "'" + key + "' is true or false, not " + Diagnostics.quote(scalar.text()));
                yield null;
            }
        };
    }

    boolean flag(String key, boolean otherwise) {
        Boolean flag = optionalFlag(key);
        return flag == null ? otherwise : flag;
    }

    /** A whole number from {@code least} to {@code most}, or -1. */
    int number(String key, int least, int most) {
        Scalar scalar = scalar(key);
        if (scalar == null) {
            return -1;
        }
        String text = scalar.text().strip();
        // CWE's own spellings, CWE-89 and CWE-089, are decimal.
        BigInteger value =
                Lexer.integer(key.equals("cwe") ? text.replaceFirst("(?i)^(cwe[- ]?)?(0+(?=[1-9]))?", "") : text);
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
        Scalar scalar = scalar(key);
        if (scalar == null) {
            return null;
        }
        List<String> names = new ArrayList<>();
        for (E choice : choices) {
            String name = choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
            if (name.equalsIgnoreCase(scalar.text().strip())) {
                return choice;
            }
            names.add(name);
        }
        diagnostics.error(
                scalar.place(),
                "unknown " + key + " " + Diagnostics.quote(scalar.text())
                        + Spelling.hint(scalar.text(), names, "it is one of"));
        return null;
    }
}
