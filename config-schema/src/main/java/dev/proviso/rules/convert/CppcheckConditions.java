package dev.proviso.rules.convert;

import dev.proviso.rules.document.Limits;
import dev.proviso.rules.grammar.Numerals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Turns what Cppcheck says of the arguments of one call into conditions. */
final class CppcheckConditions {
    final List<Object> requires = new ArrayList<>();
    final List<String> strings = new ArrayList<>();
    /** The positions that are evidently no pointers. */
    final Set<Integer> numbers = new HashSet<>();

    private final int count;
    private final int format;
    private final Omissions omissions;
    private final String label;

    CppcheckConditions(int count, int format, Omissions omissions, String label) {
        this.count = count;
        this.format = format;
        this.omissions = omissions;
        this.label = label;
    }

    void add(int position, XmlElement argument) {
        String name = "arg" + position;
        boolean nonNull = argument.has("not-null");
        String unlessNull = nonNull ? "" : name + " == null || ";
        if (nonNull && argument.has("strz")) {
            strings.add(name);
        } else if (nonNull) {
            requires.add(name + " != null");
        } else if (argument.has("strz")) {
            require(unlessNull + "strlen(" + name + ") < bytes(" + name + ")", "unterminated-string");
        }
        for (XmlElement child : argument.children()) {
            if (child.name().equals("valid")) {
                numbers.add(position);
                valid(name, child.text());
            } else if (child.name().equals("minsize")) {
                String size = size(name, child);
                if (size == null) {
                    omissions.add("<minsize> that depends on a format or on an absent argument", label);
                } else {
                    require(unlessNull + "bytes(" + name + ") >= " + size, "out-of-bounds");
                }
            }
        }
    }

    private void require(String check, String id) {
        requires.add(new YamlMap().put("check", check).put("id", id));
    }

    private void valid(String name, String ranges) {
        StringJoiner any = new StringJoiner(" || ");
        for (String range : ranges.replaceAll("\\s", "").split(",", -1)) {
            String one = range(name, range);
            if (one == null || any.length() > Limits.EXPRESSION_CHARACTERS / 2) {
                omissions.add("<valid> that is not a short list of whole numbers and ranges", label);
                return;
            }
            any.add(one);
        }
        requires.add(any.toString());
    }

    private static @Nullable String range(String name, String range) {
        if (!range.contains(":")) {
            BigInteger value = Numerals.integer(range.startsWith("!") ? range.substring(1) : range);
            return value == null ? null : name + (range.startsWith("!") ? " != " : " == ") + value;
        }
        BigInteger low = Numerals.integer(range.substring(0, range.indexOf(':')));
        BigInteger high = Numerals.integer(range.substring(range.indexOf(':') + 1));
        if (low != null && high != null) {
            return low.compareTo(high) > 0 ? null : name + " in " + low + ".." + high;
        }
        if (low != null && range.endsWith(":")) {
            return name + " >= " + low;
        }
        return high != null && range.startsWith(":") ? name + " <= " + high : null;
    }

    private @Nullable String size(String pointer, XmlElement minsize) {
        String unit = minsize.attribute("baseType").matches("|char") ? "" : " * sizeof(*" + pointer + ")";
        int other = minsize.position("arg");
        if (minsize.attribute("type").equals("value")) {
            BigInteger value = Numerals.integer(minsize.attribute("value"));
            return value == null ? null : value + unit;
        }
        if (other < 0 || other >= count || other == format) {
            return null;
        }
        return switch (minsize.attribute("type")) {
            case "argvalue" -> number(other) + unit;
            case "strlen" -> "(strlen(arg" + other + ") + 1) * sizeof(*arg" + other + ")";
            case "sizeof" -> "sizeof(arg" + other + ")";
            case "mul" -> product(other, minsize.position("arg2"));
            default -> null;
        };
    }

    private @Nullable String product(int first, int second) {
        return Math.min(first, second) < 0 || Math.max(first, second) >= count
                ? null
                : number(first) + " * " + number(second);
    }

    private String number(int position) {
        numbers.add(position);
        return "arg" + position;
    }

    /** From an {@code <alloc>}, whose {@code buffer-size} is one of Cppcheck's words with optional positions. */
    @Nullable
    YamlMap allocation(XmlElement allocator) {
        String[] parts = allocator.attribute("buffer-size").split("[:,]", -1);
        int first = parts.length > 1 ? XmlElement.positionOf(parts[1]) : 0;
        if (parts[0].isEmpty() || first < 0 || first >= count) {
            return null;
        }
        String bytes =
                switch (parts[0]) {
                    case "calloc" -> product(first, parts.length > 2 ? XmlElement.positionOf(parts[2]) : 1);
                    case "strdup" -> "strlen(arg" + first + ") + 1";
                    default -> number(first);
                };
        // Cppcheck takes a missing init for "true".
        boolean blank =
                allocator.name().equals("alloc") && allocator.attribute("init").matches("false|0");
        return new YamlMap().put("bytes", bytes).put("content", blank ? "uninitialized" : null);
    }

    /** From a {@code <returnValue>}. Longer expressions there are guesses, such as 1 for "true". */
    @Nullable
    String result(@Nullable XmlElement returnValue) {
        String text = returnValue == null ? "" : returnValue.text();
        BigInteger constant = Numerals.integer(text);
        if (constant != null) {
            return "return == " + constant;
        }
        int position =
                text.matches("arg\\d+|strlen\\(arg\\d+\\)") ? XmlElement.positionOf(text.replaceAll("\\D", "")) : -1;
        if (position >= 0 && position < count) {
            return "return == " + text.replaceFirst("\\d+", String.valueOf(position));
        }
        if (!text.isEmpty()) {
            omissions.add("<returnValue> as a formula", label);
        }
        return null;
    }
}
