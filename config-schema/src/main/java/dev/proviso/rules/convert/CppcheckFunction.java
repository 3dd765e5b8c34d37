package dev.proviso.rules.convert;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts one {@code <function>} into summaries: one for each number of arguments that it allows. */
final class CppcheckFunction {
    private static final Set<String> FUNCTION_TAGS =
            Set.of("arg", "noreturn", "use-retval", "leak-ignore", "pure", "const", "formatstr", "returnValue");
    private static final Set<String> ARGUMENT_TAGS = Set.of("not-null", "strz", "valid", "minsize", "formatstr");

    private final XmlElement function;
    private final Omissions omissions;
    private final String label;
    private final Map<Integer, XmlElement> arguments = new HashMap<>();
    private @Nullable XmlElement rest;
    private int most;
    private int least = Integer.MAX_VALUE;
    private int format = -1;

    CppcheckFunction(XmlElement function, Omissions omissions) {
        this.function = function;
        this.omissions = omissions;
        this.label = function.attribute("name").split(",", -1)[0];
        for (XmlElement child : function.children()) {
            if (child.name().equals("arg")) {
                argument(child);
            } else if (!FUNCTION_TAGS.contains(child.name())) {
                omissions.add("<" + child.name() + "> of a function", label);
            }
        }
    }

    private void argument(XmlElement argument) {
        int position = argument.position("nr");
        for (XmlElement child : argument.children()) {
            if (!ARGUMENT_TAGS.contains(child.name())) {
                omissions.add("<" + child.name() + ">", label);
            } else if (position < 0) {
                omissions.add("<" + child.name() + "> of variadic arguments", label);
            }
        }
        if (position >= 0) {
            arguments.put(position, argument);
            most = Math.max(most, position + 1);
            least = argument.attributes().containsKey("default") ? Math.min(least, position) : least;
            format = argument.has("formatstr") ? position : format;
        } else if (argument.attribute("nr").matches("any|variadic|-1")) {
            rest = argument;
        } else {
            omissions.add("<arg> with a faulty 'nr'", label);
        }
    }

    List<YamlMap> summaries(List<String> names, Map<String, XmlElement> allocators) {
        // Forms that come out the same share one entry.
        Map<String, List<String>> forms = new LinkedHashMap<>();
        Map<String, YamlMap> bodies = new HashMap<>();
        for (String name : names) {
            for (int count = Math.min(least, most); count <= most; count++) {
                boolean variadic = count == most && (rest != null || format >= 0);
                YamlMap body = body(name, count, variadic, allocators.get(name));
                if (body != null) {
                    Stream<String> list = IntStream.range(0, count).mapToObj(i -> "arg" + i);
                    String form = Stream.concat(list, variadic ? Stream.of("...") : Stream.empty())
                            .collect(Collectors.joining(", ", name + "(", ")"));
                    bodies.put(body.text(0), body);
                    forms.computeIfAbsent(body.text(0), text -> new ArrayList<>())
                            .add(form);
                }
            }
        }
        List<YamlMap> entries = new ArrayList<>();
        forms.forEach((text, calls) ->
                entries.add(new YamlMap().put("call", calls).putAll(Objects.requireNonNull(bodies.get(text)))));
        return entries;
    }

    /** Null where Cppcheck says nothing that an unknown call would not do as well. */
    private @Nullable YamlMap body(String name, int count, boolean variadic, @Nullable XmlElement allocator) {
        XmlElement noreturnTag = function.child("noreturn");
        boolean noreturn = noreturnTag != null && noreturnTag.text().equals("true");
        boolean mayBeMethod = name.replaceFirst("^std::", "").contains("::");
        boolean harmless = function.has("pure") || function.has("const");
        CppcheckConditions conditions = new CppcheckConditions(count, format, omissions, label);
        for (int i = 0; i < count; i++) {
            if (arguments.containsKey(i)) {
                conditions.add(i, Objects.requireNonNull(arguments.get(i)));
            }
        }
        YamlMap body = new YamlMap()
                .put("requires", conditions.requires)
                .put("strings", conditions.strings)
                .put("format", variadic && format >= 0 ? format() : null)
                .put("allocates", allocator == null ? null : conditions.allocation(allocator))
                .put("ensures", noreturn ? null : conditions.result(function.child("returnValue")))
                // Cppcheck's <pure> may read memory, and its <const> on a method may read the object.
                .flag(
                        "pure",
                        function.has("const") && !mayBeMethod && allocator == null && conditions.strings.isEmpty())
                .flag("noreturn", noreturn)
                .flag("must-use", function.has("use-retval"));
        boolean keeps = !harmless && !function.has("leak-ignore");
        if (body.isEmpty() && (keeps || (count == 0 && !variadic))) {
            return null;
        }
        List<String> kept = new ArrayList<>();
        List<String> changed = new ArrayList<>(mayBeMethod ? List.of("this") : List.of());
        for (int i = 0; i < count + (variadic && format < 0 ? 1 : 0); i++) {
            XmlElement argument = i < count ? arguments.get(i) : rest;
            String value = i < count ? "arg" + i : "varargs";
            if (!conditions.numbers.contains(i) && i != format) {
                kept.add(value);
                changed.addAll(
                        argument != null && argument.attribute("direction").equals("in") ? List.of() : List.of(value));
            }
        }
        return new YamlMap()
                .put("mode", name.contains("::") ? null : "function")
                .putAll(body)
                .put("keeps", keeps && !noreturn ? kept : null)
                .put("changes", harmless || noreturn ? null : changed);
    }

    private YamlMap format() {
        XmlElement style = function.child("formatstr");
        boolean scans = style != null && style.attribute("scan").equals("true");
        boolean sized = style != null && style.attribute("secure").equals("true");
        return new YamlMap().put(!scans ? "print" : sized ? "scan-sized" : "scan", "arg" + format);
    }
}
