package dev.proviso.rules.schema;

import dev.proviso.rules.document.Node;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import org.json.JSONArray;
import org.json.JSONObject;

/** Turns nodes into the JSON that an editor sees, by the types of YAML 1.2, and notes every key on the way. */
final class Json {
    private static final int LONGEST_NUMBER = 200;
    private static final java.util.regex.Pattern DECIMAL =
            java.util.regex.Pattern.compile("[-+]?(\\.[0-9]+|[0-9]+(\\.[0-9]*)?)([eE][-+]?[0-9]{1,2})?");

    final Set<String> keys = new HashSet<>();
    /** An alias stands for the very node of its anchor. */
    private final IdentityHashMap<Node, Object> made = new IdentityHashMap<>();

    /** The lists and mappings so far. */
    int size() {
        return made.size();
    }

    Object of(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return scalar(scalar);
        }
        Object known = made.get(node);
        if (known != null) {
            return known;
        }
        Object value = JSONObject.NULL;
        if (node instanceof Node.Mapping mapping) {
            JSONObject object = new JSONObject();
            for (Node.Pair pair : mapping.pairs()) {
                keys.add(pair.key().text());
                object.put(pair.key().text(), of(pair.value()));
            }
            value = object;
        } else if (node instanceof Node.Sequence sequence) {
            JSONArray array = new JSONArray();
            for (Node element : sequence.elements()) {
                array.put(of(element));
            }
            value = array;
        }
        made.put(node, value);
        return value;
    }

    /** Numbers that C reads otherwise than YAML, or that only C reads, stay text: the schema has patterns for them. */
    static Object scalar(Node.Scalar scalar) {
        String text = scalar.text();
        if (scalar.isAbsent()) {
            return JSONObject.NULL;
        }
        if (!scalar.plain()) {
            return text;
        }
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return Boolean.valueOf(text);
        }
        boolean octal = text.length() > 1 && text.charAt(0) == '0' && text.charAt(1) != '.';
        if (text.charAt(0) > '9'
                || octal
                || text.length() > LONGEST_NUMBER
                || !DECIMAL.matcher(text).matches()) {
            return text;
        }
        BigDecimal number = new BigDecimal(text).stripTrailingZeros();
        if (number.scale() > 0) {
            return number;
        }
        BigInteger whole = number.toBigInteger();
        return whole.bitLength() < Long.SIZE ? (Object) whole.longValue() : whole;
    }
}
