package dev.proviso.rules.convert;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A mapping to be written as block YAML. Empty values are left out, and a list of one is written as its item. */
public final class YamlMap {
    private static final int FLOW_WIDTH = 80;

    private final Map<String, Object> values = new LinkedHashMap<>();

    /** A value is text, a number, a truth value, a {@code YamlMap} or a list of these. */
    public YamlMap put(String key, @Nullable Object value) {
        if (value != null && !(value instanceof List<?> list && list.isEmpty())) {
            values.put(key, value);
        }
        return this;
    }

    YamlMap flag(String key, boolean set) {
        return put(key, set ? true : null);
    }

    YamlMap putAll(YamlMap other) {
        values.putAll(other.values);
        return this;
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    /** As an item of a list, indented by {@code indent}. */
    public String asItem(int indent) {
        return " ".repeat(indent) + "- "
                + (isEmpty() ? "{}\n" : text(indent + 2).substring(indent + 2));
    }

    public String text(int indent) {
        StringBuilder out = new StringBuilder();
        values.forEach((key, value) -> {
            out.append(" ".repeat(indent)).append(scalar(key)).append(':');
            write(value, indent, out);
        });
        return out.toString();
    }

    private static void write(Object value, int indent, StringBuilder out) {
        if (value instanceof YamlMap map) {
            out.append(map.isEmpty() ? " {}\n" : "\n" + map.text(indent + 2));
        } else if (!(value instanceof List<?> list)) {
            out.append(' ').append(scalar(value)).append('\n');
        } else if (list.size() == 1 && !(list.get(0) instanceof YamlMap)) {
            write(list.get(0), indent, out);
        } else if (list.toString().length() <= FLOW_WIDTH && list.stream().allMatch(YamlMap::isWord)) {
            out.append(' ').append(list).append('\n');
        } else {
            out.append('\n');
            for (Object item : list) {
                out.append(
                        item instanceof YamlMap map
                                ? map.asItem(indent + 2)
                                : " ".repeat(indent + 2) + "- " + scalar(item) + "\n");
            }
        }
    }

    private static boolean isWord(Object value) {
        return value instanceof String text
                && scalar(text).equals(text)
                && text.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '-');
    }

    /** Quoted unless YAML is sure to read it back as the same text. */
    private static String scalar(Object value) {
        String text = value.toString();
        boolean plain = !text.isEmpty()
                && (Character.isLetterOrDigit(text.charAt(0)) || text.charAt(0) == '_' || text.charAt(0) == '(')
                && text.chars().allMatch(c -> c >= ' ' && c < 127)
                && !(text.contains(": ") || text.contains(" #") || text.endsWith(":") || text.endsWith(" "))
                && !List.of("null", "true", "false").contains(text.toLowerCase(Locale.ROOT));
        if (plain || !(value instanceof String)) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c < ' ' || c >= 127) {
                quoted.append(String.format(c > 0xFFFF ? "\\U%08x" : "\\u%04x", c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append((char) c);
            }
        });
        return quoted.append('"').toString();
    }
}
