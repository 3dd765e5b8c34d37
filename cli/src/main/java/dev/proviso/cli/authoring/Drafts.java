package dev.proviso.cli.authoring;

import dev.proviso.checkers.inspect.GapObserver;
import dev.proviso.driver.audit.Signatures;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.rules.convert.YamlMap;
import dev.proviso.rules.grammar.Signature;
import dev.proviso.rules.grammar.SyntaxException;
import dev.proviso.rules.load.Mistake;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Guesses, from one function's declaration and the data that it was given, the rule that it lacks. */
final class Drafts {
    private static final int SHOWN_CALLS = 3;
    private static final Map<String, String> ADVICE = Map.of(
            "propagators", "Untrusted data goes in. Keep what comes out; if the function makes it safe, add a filter.",
            "sinks", "Untrusted data goes in, and nothing comes out. Keep those where that is dangerous.",
            "summaries",
                    "These say that the resource is only used. If it is released or kept, add the call to the resource instead.");

    private final List<GapObserver.Gap> calls;
    private final Declaration function;
    private final List<String> parameters;
    private final Set<String> untrusted = new LinkedHashSet<>();
    private final Set<String> resources = new LinkedHashSet<>();

    private Drafts(List<GapObserver.Gap> calls) {
        this.calls = calls;
        this.function = calls.get(0).callee();
        this.parameters = Signatures.parameters(function);
        calls.stream()
                .flatMap(call -> call.untrusted().stream())
                .sorted()
                .forEach(position -> untrusted.add(name(position)));
        calls.forEach(call -> call.resources().forEach((position, id) -> resources.add(id + " in " + name(position))));
    }

    /** A valid rule file that starts with the ranking. */
    static String file(List<GapObserver.Gap> gaps, SourceRoot root) {
        Map<String, List<GapObserver.Gap>> byFunction = new LinkedHashMap<>();
        gaps.forEach(gap -> byFunction
                .computeIfAbsent(gap.callee().key(), key -> new ArrayList<>())
                .add(gap));
        List<Drafts> ranked = byFunction.values().stream()
                .map(Drafts::new)
                .filter(draft -> !draft.isDescribed() || !draft.entries().isEmpty())
                .sorted(Comparator.comparing((Drafts draft) -> -draft.calls.size())
                        .thenComparing(draft -> draft.function.displayName()))
                .toList();
        if (ranked.isEmpty()) {
            return "# No untrusted data and no resource reaches a function that has neither a body nor a rule for it.\nversion: 1\n";
        }
        StringBuilder out = new StringBuilder(
                "# Tracked data vanishes in these functions, most often first. Each rule is a guess to edit.\n");
        Map<String, StringBuilder> sections = new LinkedHashMap<>();
        Map<String, Long> overloads = ranked.stream()
                .collect(Collectors.groupingBy(draft -> draft.function.displayName(), Collectors.counting()));
        for (Drafts draft : ranked) {
            String named = draft.function.displayName();
            named = overloads.getOrDefault(named, 0L) > 1 ? Signatures.form(draft.function) : named;
            out.append(comment(
                    "  " + Words.count(draft.calls.size(), "call") + " of " + named + ": " + draft.places(root)));
            draft.entries()
                    .forEach((section, entry) -> sections.computeIfAbsent(
                                    section,
                                    name -> new StringBuilder(
                                            "\n" + comment(Objects.requireNonNull(ADVICE.get(name))) + name + ":\n"))
                            .append(entry));
        }
        return out + "version: 1\n" + String.join("", sections.values());
    }

    private static String comment(String text) {
        return "# " + Words.inert(Mistake.printable(text)) + "\n";
    }

    private String places(SourceRoot root) {
        List<String> all = calls.stream()
                .map(call -> root.name(call.location().file()) + ":"
                        + call.location().line())
                .distinct()
                .toList();
        return String.join(", ", all.subList(0, Math.min(SHOWN_CALLS, all.size())))
                + (all.size() > SHOWN_CALLS ? ", ..." : "");
    }

    private String name(int position) {
        return position < 0 ? "this" : position < parameters.size() ? parameters.get(position) : "varargs";
    }

    /** By section; none for a function that a rule cannot name, such as a lambda. */
    private Map<String, String> entries() {
        Map<String, String> entries = new LinkedHashMap<>();
        String call = Signatures.form(function);
        try {
            Signature.parse(call);
        } catch (SyntaxException unnameable) {
            return entries;
        }
        List<String> writable = writable();
        List<String> to = new ArrayList<>(writable);
        to.removeAll(untrusted);
        Type result = function.returnType();
        // Beside an output parameter, a number is most often a status.
        if (!(result instanceof Type.None) && (to.isEmpty() || !(result instanceof Type.Int))) {
            to.add("return");
        }
        if (isDescribed()) {
            to.removeIf(name -> !holdsText(
                    name.equals("return")
                            ? result
                            : parameters.contains(name)
                                    ? function.parameters()
                                            .get(parameters.indexOf(name))
                                            .type()
                                    : Type.VOID));
        }
        if (!untrusted.isEmpty() && !to.isEmpty()) {
            entries.put(
                    "propagators",
                    new YamlMap()
                            .put("call", call)
                            .put("from", List.copyOf(untrusted))
                            .put("to", to)
                            .asItem(2));
        } else if (!untrusted.isEmpty() && !isDescribed()) {
            String id = "untrusted-"
                    + function.simpleName().replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
            entries.put(
                    "sinks",
                    new YamlMap()
                            .put("id", id)
                            .put("call", call)
                            .put("at", List.copyOf(untrusted))
                            .asItem(2));
        }
        if (!resources.isEmpty()) {
            String note = "  " + comment("Is given the " + String.join(", the ", resources) + ".");
            entries.put(
                    "summaries",
                    note
                            + new YamlMap()
                                    .put("call", call)
                                    .put("changes", writable)
                                    .asItem(2));
        }
        return entries;
    }

    private boolean isDescribed() {
        return calls.get(0).described();
    }

    /** Of a function that has some rule, a status or a handle is taken to be clean on purpose. */
    private static boolean holdsText(Type type) {
        return type instanceof RecordType
                || (type instanceof Type.Ptr pointer
                        && (pointer.target() instanceof Type.Int
                                || pointer.target() instanceof Type.None
                                || (pointer.target() instanceof Type.Ptr && holdsText(pointer.target()))));
    }

    private List<String> writable() {
        List<String> names = new ArrayList<>(function.hasThis() && !function.constThis() ? List.of("this") : List.of());
        for (int i = 0; i < parameters.size(); i++) {
            if (function.parameters().get(i).type() instanceof Type.Ptr pointer
                    && !pointer.constTarget()
                    && !(pointer.target() instanceof Type.Code)) {
                names.add(parameters.get(i));
            }
        }
        return names;
    }
}
