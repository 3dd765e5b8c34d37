package dev.proviso.rules.schema;

import dev.proviso.rules.document.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.everit.json.schema.CombinedSchema;
import org.everit.json.schema.ValidationException;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the schema refuses, at its node.
 *
 * @param pair the nearest key above the node, with its value; null at the top
 * @param definition the name of the schema's definition that refuses it; empty for the file's own keys
 * @param detail the schema's own words, or the key that is missing
 */
record Violation(Node node, Node.@Nullable Pair pair, String definition, String keyword, String detail) {
    private static final String DEFINITIONS = "#/definitions/";

    static List<Violation> all(ValidationException refused, Node document) {
        List<Violation> all = new ArrayList<>();
        gather(refused, "", document, all);
        return all;
    }

    private static void gather(ValidationException refused, String outer, Node document, List<Violation> all) {
        String definition = definition(refused, outer);
        List<ValidationException> causes = refused.getCausingExceptions();
        String keyword = String.valueOf(refused.getKeyword());
        if (keyword.equals("anyOf") && !causes.isEmpty()) {
            gather(meant(causes, definition), definition, document, all);
        } else if (keyword.equals("else") && !causes.isEmpty()) {
            // The first cause only says why the 'if' did not hold.
            gather(causes.get(causes.size() - 1), definition, document, all);
        } else if (!causes.isEmpty() && !keyword.equals("oneOf")) {
            causes.forEach(cause -> gather(cause, definition, document, all));
        } else {
            Object words =
                    refused.getViolatedSchema().getUnprocessedProperties().get("errorMessage");
            String message = refused.getErrorMessage();
            String key = keyword.equals("required")
                    ? message.substring(message.indexOf('[') + 1, message.lastIndexOf(']'))
                    : "";
            all.add(at(
                    document,
                    refused.getPointerToViolation(),
                    definition,
                    words != null ? "errorMessage" : keyword,
                    words != null ? words.toString() : key));
        }
    }

    private static String definition(ValidationException refused, String outer) {
        String location = String.valueOf(refused.getSchemaLocation());
        return location.startsWith(DEFINITIONS)
                ? location.substring(DEFINITIONS.length()).split("/", -1)[0]
                : outer;
    }

    /** Of alternatives that all fail, the one whose type fits; else the one that says best what is wanted. */
    private static ValidationException meant(List<ValidationException> causes, String outer) {
        List<ValidationException> ordered = new ArrayList<>(causes);
        ordered.sort(Comparator.comparing((ValidationException cause) -> isOtherType(cause, shortest(causes)))
                .thenComparing(cause -> definition(cause, outer).equals(outer)
                        && cause.getCausingExceptions().isEmpty())
                .thenComparing(cause -> Outline.isMapping(definition(cause, outer)))
                .thenComparing(cause -> String.valueOf(cause.getSchemaLocation())));
        return ordered.get(0);
    }

    private static String shortest(List<ValidationException> causes) {
        return causes.stream()
                .map(ValidationException::getPointerToViolation)
                .min(Comparator.comparingInt(String::length))
                .orElse("#");
    }

    private static boolean isOtherType(ValidationException refused, String pointer) {
        List<ValidationException> causes = refused.getCausingExceptions();
        if (causes.isEmpty()) {
            return ("type".equals(refused.getKeyword()) || "maxItems".equals(refused.getKeyword()))
                    && refused.getPointerToViolation().equals(pointer);
        }
        boolean alternatives =
                refused.getViolatedSchema() instanceof CombinedSchema && "anyOf".equals(refused.getKeyword());
        return alternatives
                ? causes.stream().allMatch(cause -> isOtherType(cause, pointer))
                : causes.stream().anyMatch(cause -> isOtherType(cause, pointer));
    }

    private static Violation at(Node document, String pointer, String definition, String keyword, String detail) {
        Node node = document;
        Node.Pair pair = null;
        boolean inTable = false;
        String[] steps = pointer.split("/", -1);
        for (int i = 1; i < steps.length; i++) {
            String step = steps[i].replace("~1", "/")
                    .replace("~0", "~")
                    .replace("\\\"", "\"")
                    .replace("\\\\", "\\");
            if (node instanceof Node.Sequence sequence) {
                node = sequence.elements().get(Integer.parseInt(step));
            } else if (node instanceof Node.Mapping mapping) {
                Node.Pair inner = mapping.pairs().stream()
                        .filter(one -> one.key().text().equals(step))
                        .findFirst()
                        .orElse(null);
                if (inner != null) {
                    // Below 'writes' or 'constants' the keys are the user's own, and the messages name the section.
                    pair = inTable ? pair : inner;
                    inTable = !inTable && Outline.isTable(step);
                    node = definition.equals("constantName") && i == steps.length - 1 ? inner.key() : inner.value();
                }
            }
        }
        return new Violation(node, pair, definition, keyword, detail);
    }
}
