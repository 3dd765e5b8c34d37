package dev.proviso.rules.convert;

import dev.proviso.rules.grammar.Signature;
import dev.proviso.rules.grammar.SyntaxException;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts a Cppcheck library file: its allocation groups here, and its functions through {@link CppcheckFunction}. */
final class CppcheckLibrary {
    private static final String MEMORY = "memory";

    /** The resource and the kinds that a deallocator stands for. */
    private record Group(String resource, List<String> kinds) {}

    private final RuleSet bundled;
    private final Omissions omissions;
    private final Map<String, Group> byDeallocator = new HashMap<>();
    /** By resource and then by key. */
    private final Map<String, Map<String, List<YamlMap>>> steps = new LinkedHashMap<>();

    private final Set<String> stated = new HashSet<>();
    private final Map<String, XmlElement> allocators = new HashMap<>();
    private final Map<String, String> resultTypes = new HashMap<>();

    CppcheckLibrary(RuleSet bundled, Omissions omissions) {
        this.bundled = bundled;
        this.omissions = omissions;
    }

    String convert(XmlElement root) {
        for (XmlElement function : root.children()) {
            XmlElement result = function.child("returnValue");
            for (String name :
                    result == null ? new String[0] : function.attribute("name").split(",", -1)) {
                resultTypes.put(name.strip(), Objects.requireNonNull(result).attribute("type"));
            }
        }
        for (XmlElement element : root.children()) {
            if (element.name().equals(MEMORY) || element.name().equals("resource")) {
                group(element);
            } else if (!element.name().equals("function")) {
                String name = element.attribute("name") + element.attribute("id") + element.attribute("class-name");
                omissions.add("<" + element.name() + ">", name.isEmpty() ? "line-" + element.line() : name);
            }
        }
        List<YamlMap> summaries = new ArrayList<>();
        for (XmlElement element : root.children()) {
            if (element.name().equals("function")) {
                summaries.addAll(new CppcheckFunction(element, omissions)
                        .summaries(names(element.attribute("name"), element), allocators));
            }
        }
        List<YamlMap> resources = new ArrayList<>();
        steps.forEach((id, byKey) -> {
            YamlMap resource = new YamlMap().put("id", id);
            byKey.forEach(resource::put);
            resources.add(resource);
        });
        return (summaries.isEmpty() ? "" : "\n# A summary replaces the bundled one for the same function.\n")
                + new YamlMap().put("summaries", summaries).text(0)
                + (resources.isEmpty() ? "" : "\n")
                + new YamlMap().put("resources", resources).text(0);
    }

    private List<String> names(String list, XmlElement element) {
        List<String> names = new ArrayList<>();
        for (String item : list.split(",", -1)) {
            String name = item.strip();
            if (isName(name)) {
                names.add(name);
            } else {
                omissions.add("not a function's name", name.isEmpty() ? "line-" + element.line() : name);
            }
        }
        return names;
    }

    private static boolean isName(String name) {
        try {
            return !Signature.parse(name).listed();
        } catch (SyntaxException notAName) {
            return false;
        }
    }

    private void group(XmlElement element) {
        List<String> deallocators = new ArrayList<>();
        for (XmlElement call : element.children()) {
            if (call.name().equals("dealloc")) {
                deallocators.addAll(names(call.text(), call));
            }
        }
        if (deallocators.isEmpty()) {
            omissions.add("<" + element.name() + "> without <dealloc>", "line-" + element.line());
            return;
        }
        boolean memory = element.name().equals(MEMORY);
        Group group = groupOf(deallocators, memory);
        deallocators.forEach(name -> byDeallocator.putIfAbsent(name, group));
        for (XmlElement call : element.children()) {
            for (String name : names(call.text(), call)) {
                step(call, name, group, memory);
            }
        }
    }

    /** As in Cppcheck, groups that share a deallocator are one; the bundled packs' deallocators count too. */
    private Group groupOf(List<String> deallocators, boolean memory) {
        for (String name : deallocators) {
            Rule.ResourceStep known = bundledStep(name, Rule.Action.RELEASE);
            Group group = known == null ? byDeallocator.get(name) : new Group(known.resource(), known.kinds());
            if (group != null) {
                return group;
            }
        }
        String word = deallocators.get(0).replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
        word = word.matches("(?i)null|true|false|") ? "handle" : word;
        return memory ? new Group(MEMORY, List.of(word)) : new Group(word.toLowerCase(Locale.ROOT), List.of());
    }

    private void step(XmlElement call, String name, Group group, boolean memory) {
        int position = call.position("arg");
        if (position < 0 && !call.attribute("arg").matches("|-1")) {
            omissions.add("<" + call.name() + "> with a faulty 'arg'", name);
            return;
        }
        // Cppcheck does not say how a call fails; it takes zero and any negative result for failure.
        String succeeded = memory ? "return != null" : "return > 0 && return != -1";
        switch (call.name()) {
            case "alloc", "realloc" -> {
                if (call.name().equals("realloc")) {
                    add(
                            group,
                            Rule.Action.TRANSFER,
                            name,
                            "arg" + Math.max(0, call.position("realloc-arg")),
                            succeeded);
                }
                add(
                        group,
                        Rule.Action.ACQUIRE,
                        name,
                        position < 0 ? "return" : "arg" + position,
                        position < 0 ? succeeded : storedIf(name));
                if (memory && position < 0) {
                    allocators.put(name, call);
                }
            }
            case "dealloc" -> add(group, Rule.Action.RELEASE, name, "arg" + Math.max(0, position), null);
            case "use" -> add(group, Rule.Action.TRANSFER, name, "arg" + Math.max(0, position), null);
            default -> omissions.add("<" + call.name() + "> in a group", name);
        }
    }

    /** When a call that gives its handle through an argument has succeeded. Only the type of its result can tell. */
    private @Nullable String storedIf(String name) {
        String type = resultTypes.getOrDefault(name, "").strip();
        if (type.equalsIgnoreCase("void")) {
            return null;
        }
        if (type.matches("(?i)g?_?bool(ean)?|.*\\*")) {
            return "return != 0";
        }
        omissions.add("how an <alloc arg> fails (a result of 0 is taken for success)", name);
        return "return == 0";
    }

    private void add(Group group, Rule.Action action, String name, String value, @Nullable String when) {
        // Two steps for one call would release twice.
        boolean known = bundledStep(name, action) != null
                || (action == Rule.Action.TRANSFER && bundledStep(name, Rule.Action.RELEASE) != null);
        if (known) {
            omissions.add("resource calls that the bundled packs already have", name);
        } else if (stated.add(action + " " + name + " " + value)) {
            YamlMap step = new YamlMap()
                    .put("call", name)
                    .put("mode", name.contains("::") ? null : "function")
                    .put("value", value)
                    .put("when", when)
                    .put("kind", action == Rule.Action.TRANSFER ? null : group.kinds());
            steps.computeIfAbsent(group.resource(), id -> new LinkedHashMap<>())
                    .computeIfAbsent(action.name().toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                    .add(step);
        }
    }

    private Rule.@Nullable ResourceStep bundledStep(String name, Rule.Action action) {
        String plain = name.startsWith("std::") ? name.substring("std::".length()) : name;
        for (Rule rule : bundled.named(plain)) {
            if (rule instanceof Rule.ResourceStep step
                    && step.action() == action
                    && step.call().name().size() == 1) {
                return step;
            }
        }
        return null;
    }
}
