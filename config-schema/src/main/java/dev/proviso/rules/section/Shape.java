package dev.proviso.rules.section;

import java.util.List;

/** The mappings of the rule language and their keys. A test holds this table equal to the published schema. */
public enum Shape {
    FILE(
            "a rule file",
            "",
            "version include defaults constants disable checks sources propagators filters callbacks sinks"
                    + " summaries resources Propagations Filters Sinks $schema"),
    DEFAULTS("'defaults'", "", "mode system-header"),
    CHECK("a check", "id", "message cwe severity help"),
    LONG_CALL("a call's long form", "", "name pattern args params mode system-header"),
    SOURCE("a source", "", "call entry variable to label when mode system-header"),
    PROPAGATOR("a propagator", "call from to", "when overwrite same mode system-header"),
    FILTER("a filter", "call clean", "for when mode system-header"),
    CALLBACK("a callback", "call", "calls with from forwards creates mode system-header"),
    SINK("a sink", "id call at", "labels ignore-labels unless message cwe severity help mode system-header"),
    SUMMARY(
            "a summary",
            "call",
            "requires strings reads writes keeps changes format allocates copies fills sets ensures"
                    + " cases pure noreturn must-use mode system-header"),
    REQUIREMENT("a requirement", "check", "id message cwe severity help note"),
    FORMAT("'format'", "", "print scan scan-sized input"),
    ALLOCATION("'allocates'", "", "value bytes content"),
    COPY("a copy", "from to count", ""),
    FILL("a fill", "to value count", ""),
    CASE("a case", "", "when ensures note allocates writes copies fills sets"),
    RESOURCE(
            "a resource", "id", "noun leaks states acquire borrow release use transfer transitions mode system-header"),
    ACQUISITION("an 'acquire' entry", "call value", "when kind to mode system-header"),
    STEP("this entry", "call value", "when kind mode system-header"),
    TRANSITION("a transition", "call value", "from to when kind message mode system-header"),
    CLANG_PROPAGATION(
            "a propagation in Clang's format",
            "Name",
            "Scope SrcArgs DstArgs VariadicType VariadicIndex VarType VarIndex"),
    CLANG_ARGUMENTS("an entry in Clang's format", "Name Args", "Scope");

    private final String noun;
    private final String required;
    private final String optional;

    Shape(String noun, String required, String optional) {
        this.noun = noun;
        this.required = required;
        this.optional = optional;
    }

    String noun() {
        return noun;
    }

    boolean allows(String key) {
        return has(required, key) || has(optional, key);
    }

    private static boolean has(String words, String key) {
        return !key.isEmpty() && key.indexOf(' ') < 0 && (" " + words + " ").contains(" " + key + " ");
    }

    public List<String> required() {
        return required.isEmpty() ? List.of() : List.of(required.split(" "));
    }

    /** Every key, the required ones first. */
    public List<String> keys() {
        return List.of((required + " " + optional).strip().split(" "));
    }
}
