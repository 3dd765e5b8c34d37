package dev.proviso.rules.section;

import java.util.List;

/** The mappings of the rule language and their keys. A test holds this table equal to the published schema. */
public enum Shape {
    FILE(
            "a rule file",
            "",
            "version include shared project defaults constants disable checks labels sources propagators filters callbacks sinks"
                    + " bans summaries invariants resources loans libraries Propagations Filters Sinks $schema"),
    PROJECT("'project'", "", "database sources flags exclude baseline fail-on confidence"),
    LABEL("a label", "hostile", ""),
    LIBRARY("a library", "name pack headers", ""),
    BAN("a ban", "id", "call macro when below message cwe severity help mode system-header"),
    INVARIANT("an invariant", "holds", "entry type mode"),
    LOAN("a loan", "id", "noun lend end hold need drop mode system-header"),
    LEND("a 'lend' entry", "call value", "owner from when kind mode system-header"),
    END("an 'end' entry", "call", "owner value when kind mode system-header"),
    HOLD("a 'hold' entry", "call value holder", "slot when mode system-header"),
    HOLDER("this entry", "call holder", "slot when mode system-header"),
    DEFAULTS("'defaults'", "", "mode system-header"),
    CHECK("a check", "id", "message cwe severity help only exclude"),
    LONG_CALL("a call's long form", "", "name pattern through args params mode system-header"),
    SOURCE("a source", "", "call entry variable field macro callback to label when mode system-header"),
    PROPAGATOR("a propagator", "call from to", "when overwrite same clean-for mode system-header"),
    FILTER("a filter", "clean", "call macro for when mode system-header"),
    CALLBACK("a callback", "call", "calls with from forwards creates mode system-header"),
    SINK(
            "a sink",
            "id",
            "call at field variable macro use labels ignore-labels unless message cwe severity help mode system-header"),
    SUMMARY(
            "a summary",
            "call",
            "requires strings reads writes keeps changes format allocates copies fills sets ensures"
                    + " unsets cases pure noreturn must-use must-check mode system-header"),
    REQUIREMENT("a requirement", "check", "id message cwe severity help note"),
    FORMAT("'format'", "", "print scan scan-sized input"),
    ALLOCATION("'allocates'", "", "value bytes content"),
    COPY("a copy", "from to count", ""),
    FILL("a fill", "to value count", ""),
    CASE("a case", "", "when ensures note allocates writes copies fills sets unsets keeps changes"),
    RESOURCE(
            "a resource",
            "id",
            "noun leaks held states acquire borrow retain release use transfer transitions mode system-header"),
    ACQUISITION("an 'acquire' entry", "call value", "when kind to mode system-header"),
    STEP("this entry", "call value", "when kind mode system-header"),
    TRANSITION("a transition", "value", "call field variable from to when kind proven message mode system-header"),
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
