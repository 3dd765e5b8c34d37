package dev.proviso.driver.audit;

import com.google.re2j.Pattern;
import dev.proviso.checkers.match.CallMatcher;
import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Unit;
import dev.proviso.rules.document.Diagnostics;
import dev.proviso.rules.document.Spelling;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the analysed code declares, indexed by name. */
final class CodeNames {
    private static final int NEAREST = 3;
    /** Each search for near names reads every name, so a huge file of idle rules gets them for its first rules only. */
    private static final int MOST_SEARCHES = 200;

    final Map<String, BigInteger> constants = new HashMap<>();

    private final List<Declaration> declarations = new ArrayList<>();
    private final SortedMap<String, List<Declaration>> byName = new TreeMap<>();
    private final Set<String> defined = new HashSet<>();
    private final Set<String> macros = new HashSet<>();
    private final SortedSet<String> variables = new TreeSet<>();
    private int searches;
    private final Map<String, String> definitions = new HashMap<>();
    private final List<Unit> units;
    private @Nullable CodeMembers members;

    /** Whether the units list all that they declare and define, and not only what they use. */
    private final boolean complete;

    CodeNames(List<Unit> units, boolean complete) {
        this.units = units;
        this.complete = complete;
        Set<String> seen = new HashSet<>();
        for (Unit unit : units) {
            for (Declaration declaration : unit.declarations()) {

                // Of a system header's function one copy does; elsewhere another unit may see more of a struct.
                if (seen.add(declaration.key() + declaration.otherNames()) || !declaration.systemHeader()) {
                    add(declaration);
                }
            }
            unit.functions()
                    .forEach(function -> defined.add(function.declaration().key()));
            unit.constants().forEach(constants::putIfAbsent);
            macros.addAll(unit.macros());
            if (!complete) {
                unit.functions().forEach(this::addUsedMacros);
            }
            unit.macroDefinitions().forEach(definitions::putIfAbsent);
            for (Global variable : unit.variables()) {
                variables.add(variable.displayName());
                variables.add(last(variable.name()));
            }
        }
    }

    /** The uses of the macros that rules name are calls. */
    private void addUsedMacros(Function function) {
        for (Block block : function.blocks()) {
            for (Instruction instruction : block.instructions()) {
                if (instruction instanceof Instruction.Call call
                        && call.callee() instanceof Callee.Direct direct
                        && direct.function().isMacro()) {
                    macros.add(direct.function().simpleName());
                }
            }
        }
    }

    private void add(Declaration declaration) {
        declarations.add(declaration);
        String name = declaration.simpleName();
        Set<String> names = new LinkedHashSet<>(List.of(name));
        declaration.otherNames().forEach(other -> names.add(last(other)));
        names.forEach(
                one -> byName.computeIfAbsent(one, unused -> new ArrayList<>()).add(declaration));
    }

    private static String last(List<String> name) {
        return name.get(name.size() - 1);
    }

    private List<Declaration> candidates(CallPattern call) {
        if (call.pattern() != null) {
            return declarations;
        }
        String name = last(call.name());
        Stream<String> spellings = call.mode() == CallPattern.Mode.C_LIBRARY
                ? Stream.of(name, "__builtin_" + name, "__" + name + "_chk", "__builtin___" + name + "_chk")
                : Stream.of(name);
        return spellings
                .flatMap(one -> byName.getOrDefault(one, List.of()).stream())
                .toList();
    }

    List<Declaration> matching(CallPattern call) {
        return candidates(call).stream()
                .filter(declaration -> CallMatcher.mismatch(call, declaration, -1) == null)
                .toList();
    }

    boolean isDefined(Declaration declaration) {
        return defined.contains(declaration.key());
    }

    boolean hasTaintAttributes() {
        return declarations.stream()
                .flatMap(declaration -> declaration.attributes().stream())
                .anyMatch(attribute -> (attribute.name() + attribute.arguments()).contains("taint"));
    }

    /** Why no function matches, with the likely mend. */
    String whyNoMatch(CallPattern call) {
        Pattern pattern = call.pattern();
        String name = call.displayName();
        Declaration closest = candidates(call).stream()
                .filter(declaration -> pattern == null || pattern.matches(declaration.displayName()))
                .min(Comparator.comparing((Declaration d) -> !d.name().containsAll(call.name()))
                        .thenComparing(Declaration::systemHeader))
                .orElse(null);
        if (closest != null) {
            return "'" + name + "' matches nothing: " + Signatures.of(closest) + " is declared at "
                    + Signatures.place(closest.location()) + ", but " + CallMatcher.mismatch(call, closest, -1);
        }
        if (pattern != null) {
            return "the pattern '" + name + "' matches nothing"
                    + declarations.stream()
                            .filter(declaration -> !declaration.systemHeader()
                                    && pattern.matcher(declaration.displayName())
                                            .find())
                            .findFirst()
                            .map(declaration -> "; it must match the whole name, and matches only a part of '"
                                    + declaration.displayName() + "'")
                            .orElse(" in this code");
        }
        if (macros.contains(last(call.name()))) {
            return "'" + name + "' matches nothing: it is a macro" + expansion(last(call.name()))
                    + "; name the function that it calls, or in a source, filter, sink or ban write 'macro' for 'call'";
        }
        List<String> near = near(last(call.name()), byName.keySet()).stream()
                .map(found -> Objects.requireNonNull(byName.get(found)).get(0).displayName())
                .toList();
        return "'" + name + "' matches nothing: this code " + (complete ? "declares" : "uses") + " no such function"
                + hint(near);
    }

    private String expansion(String macro) {
        String definition = definitions.get(macro);
        if (definition == null) {
            return "";
        }
        String body = definition
                .substring(definition.startsWith("(") ? definition.indexOf(')') + 1 : 0)
                .strip();
        return " that expands to " + (body.isEmpty() ? "nothing" : Diagnostics.quote(body));
    }

    CodeMembers members() {
        if (members == null) {
            members = new CodeMembers(units);
        }
        return members;
    }

    /** Null if the code defines such a macro. */
    @Nullable
    String whyNoMacro(CallPattern form) {
        String name = form.displayName();
        String start = "'" + name + "' matches nothing: ";
        if (!macros.contains(name)) {
            return start
                    + (byName.containsKey(name)
                            ? "it is a function; write 'call' for 'macro'"
                            : "this code " + (complete ? "defines" : "uses") + " no such macro"
                                    + hint(near(name, new TreeSet<>(macros))));
        }
        String definition = definitions.getOrDefault(name, "(...)");
        String list = definition.startsWith("(")
                ? definition.substring(1, definition.indexOf(')')).strip()
                : "";
        int count = list.isEmpty() ? 0 : list.split(",", -1).length;
        boolean fits = form.arguments() < 0
                || list.endsWith("...")
                || count == form.arguments()
                || (form.variadic() && count > form.arguments());
        return fits
                ? null
                : start + "the macro takes " + count + (count == 1 ? " argument" : " arguments") + ", not "
                        + form.arguments();
    }

    /** Whether a name that matches nothing may be a slip for one of the program's own. Else the code just keeps to a ban of it. */
    boolean isSuspect(CallPattern call) {
        return call.pattern() == null
                && (!candidates(call).isEmpty()
                        || macros.contains(last(call.name()))
                        || near(last(call.name()), byName.keySet()).stream()
                                .flatMap(name -> byName.getOrDefault(name, List.of()).stream())
                                .anyMatch(found -> !found.systemHeader()));
    }

    /** Null if the code uses such a variable. */
    @Nullable
    String whyNoVariable(CallPattern name) {
        Pattern pattern = name.pattern();
        if (pattern != null ? variables.stream().anyMatch(pattern::matches) : variables.contains(last(name.name()))) {
            return null;
        }
        return "'" + name.displayName() + "' matches nothing: "
                + (macros.contains(name.displayName())
                        ? "it is a macro" + expansion(name.displayName()) + "; write 'macro' for 'variable'"
                        : "this code uses no such global variable")
                + hint(near(name.displayName(), variables));
    }

    /** Null if the name has a value. */
    @Nullable
    String whyNoConstant(Term.Name name) {
        if (name.fallback() != null || constants.containsKey(name.name()) || variables.contains(name.name())) {
            return null;
        }
        String start = "unknown constant '" + name.name() + "', so this condition is skipped: ";
        if (macros.contains(name.name())) {
            return start + "the macro's value is no whole number"
                    + (definitions.containsKey(name.name())
                            ? " but " + Diagnostics.quote(definitions.getOrDefault(name.name(), ""))
                            : "")
                    + "; give it one under 'constants'";
        }
        List<String> near = searches >= MOST_SEARCHES ? List.of() : near(name.name(), new TreeSet<>(macros));
        return start + "it is no parameter, macro, enumerator or global variable"
                + (near.isEmpty() ? "; define it under 'constants'" : hint(near));
    }

    private List<String> near(String name, Collection<String> names) {
        return searches++ < MOST_SEARCHES ? Spelling.nearest(name, names, NEAREST) : List.of();
    }

    private static String hint(List<String> near) {
        return near.isEmpty() ? "" : "; did you mean '" + String.join("' or '", near) + "'?";
    }
}
