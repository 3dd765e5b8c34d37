package dev.proviso.frontend.source;

import java.util.Arrays;
import java.util.Map;

/** The macros that a compiler defines by itself, with their values. */
record Predefined(Map<String, String> values) {
    /** Whether any of them is defined. */
    boolean has(String... names) {
        return Arrays.stream(names).anyMatch(values::containsKey);
    }

    int number(String name, int otherwise) {
        try {
            return Integer.parseInt(values.getOrDefault(name, "").replace("L", ""));
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }
}
