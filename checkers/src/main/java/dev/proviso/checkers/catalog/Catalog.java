package dev.proviso.checkers.catalog;

import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.rules.model.Check;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Severity;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The checks that can be reported. The language's own exist without any pack, which may restate them. */
public final class Catalog {
    public static final String NULL_DEREFERENCE = "null-dereference";
    public static final String DIVISION_BY_ZERO = "division-by-zero";
    public static final String OUT_OF_BOUNDS = "out-of-bounds";
    public static final String UNINITIALIZED = "uninitialized-value";
    public static final String INVALID_ARGUMENT = "invalid-argument";
    public static final String NULL_ARGUMENT = "null-argument";
    public static final String OVERLAP = "overlapping-buffers";
    public static final String UNTERMINATED = "unterminated-string";
    public static final String UNUSED_RESULT = "unused-result";
    public static final String INTEGER_OVERFLOW = "integer-overflow";
    public static final String INVALID_SHIFT = "invalid-shift";
    public static final String DANGLING = "dangling-pointer";
    public static final String USE_AFTER_MOVE = "use-after-move";
    public static final String DEBUG = "debug";

    private static final Place BUILT_IN = new Place("builtin:language", 0, 0);

    private final SortedMap<String, Check> enabled;

    public Catalog(RuleSet rules, List<Rule> attributeRules, Set<String> disabled, boolean debug) {
        enabled = new TreeMap<>(rules.checks());
        add(NULL_DEREFERENCE, "A null pointer is dereferenced", 476);
        add(DIVISION_BY_ZERO, "A number is divided by zero", 369);
        add(OUT_OF_BOUNDS, "Memory outside a buffer is read or written", 119);
        add(UNINITIALIZED, "A value is used before it is set", 457);
        add(INVALID_ARGUMENT, "An argument breaks what the function requires", 687);
        add(NULL_ARGUMENT, "A null pointer is passed where a valid one is required", 476);
        add(OVERLAP, "Buffers overlap that must not", 475);
        add(UNTERMINATED, "A string has no terminator", 170);
        add(UNUSED_RESULT, "A result that must be used is dropped", 252);
        add(INTEGER_OVERFLOW, "An integer does not fit its type", 190);
        add(INVALID_SHIFT, "The count of a shift is out of range", 1335);
        add(DANGLING, "A pointer or a reference outlives its object", 562);
        add(USE_AFTER_MOVE, "An object is used after it was moved from", 672);
        add("format-string", "Untrusted data is used as a format string", 134);
        for (Rule rule : attributeRules) {
            if (rule instanceof Rule.Sink sink) {
                enabled.putIfAbsent(sink.id(), new Check(sink.id(), null, 20, Severity.WARNING, null, sink.place()));
            } else if (rule instanceof Rule.ResourceStep step) {
                add(step.resource() + "-leak", "A resource is lost without being released", 772);
                add(step.resource() + "-double-release", "A resource is released twice", 675);
                add(step.resource() + "-use-after-release", "A resource is used after it is released", 672);
                add(step.resource() + "-wrong-release", "A resource is released in the wrong way", 404);
            }
        }
        if (debug) {
            add(DEBUG, "What the engine knows here", 0);
        }
        enabled.keySet().removeAll(disabled);
    }

    private void add(String id, String message, int cwe) {
        enabled.putIfAbsent(id, new Check(id, message, cwe, Severity.WARNING, null, BUILT_IN));
    }

    public SortedMap<String, Check> enabled() {
        return Collections.unmodifiableSortedMap(enabled);
    }

    public boolean isEnabled(String id) {
        return enabled.containsKey(id);
    }

    /** The check's own wording, if it has any. */
    public @Nullable String message(String id) {
        Check check = enabled.get(id);
        return check == null ? null : check.message();
    }

    /** Reports the fault unless its check is off. */
    public void report(Path path, Fault fault) {
        if (isEnabled(fault.check())) {
            path.report(fault);
        }
    }
}
