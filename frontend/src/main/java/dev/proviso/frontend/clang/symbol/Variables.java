package dev.proviso.frontend.clang.symbol;

import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.Node;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.llvm.Variable;
import dev.proviso.frontend.code.Fold;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The variables of static storage, under the names and the keys that the built-in front end gives them. */
public final class Variables {
    private final Symbols symbols;
    private final Map<String, Global> known = new LinkedHashMap<>();
    private final Map<String, SourceType> declared = new HashMap<>();

    Variables(Symbols symbols) {
        this.symbols = symbols;
    }

    /** Gives the type of a variable that the unit only declares, and so does not describe. */
    public void declare(String symbol, SourceType type) {
        declared.put(symbol, type);
    }

    /** Those that were asked for so far, by their symbols. */
    public Map<String, Global> used() {
        return known;
    }

    public @Nullable Node node(Variable variable) {
        Node expression = symbols.module.node(variable.debug());
        return expression == null ? null : expression.node("var");
    }

    public Global of(Variable variable) {
        Global global = known.get(variable.name());
        if (global == null) {
            global = describe(variable);
            known.put(variable.name(), global);
        }
        return global;
    }

    private Global describe(Variable variable) {
        DebugTypes debug = symbols.types.debug;
        Node node = node(variable);
        node = node == null || node.name().isEmpty() || variable.name().startsWith("_ZTV") ? null : node;
        Mangled mangled = variable.name().matches("_Z[TG].*") ? null : symbols.demangle(variable.name());
        SourceType source = node != null ? debug.of(node.node("type")) : declaredType(variable, mangled);
        Type type = source == null ? Type.VOID : symbols.types.of(source);
        if (type.size() < 0 && !(type instanceof Type.Array)) {
            type = symbols.types.of(variable.type());
            type = type instanceof Type.Array array && array.count() == 0 ? new Type.Array(array.element(), -1) : type;
        }
        Node scope = node == null ? null : node.node("scope");
        boolean local = variable.name().startsWith("_ZZ")
                || (scope != null && scope.kind().equals("DISubprogram"));
        List<String> name =
                mangled != null ? mangled.name().name() : List.of(node != null ? node.name() : variable.name());
        String key = mangled == null || local ? variable.name() : mangled.name().key();
        return new Global(
                variable.internal() ? key + "@" + symbols.file : key,
                local ? name.subList(name.size() - 1, name.size()) : name,
                type,
                !variable.internal(),
                source == null ? variable.constant() : source.isConst() && !source.isVolatile(),
                source != null && source.isVolatile(),
                node == null
                        ? Location.NONE
                        : symbols.sources.named(node, node.name()).point());
    }

    private @Nullable SourceType declaredType(Variable variable, @Nullable Mangled mangled) {
        ClassInfo owner = mangled == null ? null : symbols.types.classOf(mangled.owner());
        if (mangled == null || owner == null) {
            return declared.get(variable.name());
        }
        return owner.node.list("elements").stream()
                .filter(member -> member.has("StaticMember") && member.name().equals(Basics.plain(mangled.name())))
                .findFirst()
                .map(member -> symbols.types.debug.of(member.node("baseType")))
                .orElse(null);
    }

    /**
     * The values of the enumerators and integer constants that rules name, which may skip qualifiers: where all that fit
     * agree, or one has just that name. Other variables of these names count as used.
     */
    public Map<String, BigInteger> constants(Set<String> wanted) {
        Map<String, Map<List<String>, BigInteger>> bySimpleName = new HashMap<>();
        wanted.forEach(name -> bySimpleName.put(name.substring(name.lastIndexOf(':') + 1), new HashMap<>()));
        BiConsumer<Node, Node> note = (node, scope) -> {
            Map<List<String>, BigInteger> values = bySimpleName.get(node.name());
            BigInteger value = values == null ? null : value(node);
            if (values != null && value != null) {
                values.put(DebugTypes.append(symbols.types.debug.scope(scope).name(), node.name()), value);
            }
        };
        for (Node type : symbols.module.nodes("!DICompositeType(tag: DW_TAG_enumeration_type")) {
            type.list("elements").forEach(enumerator -> note.accept(enumerator, type));
        }
        for (String tag : List.of("member", "variable")) {
            for (Node member : symbols.module.nodes("!DIDerivedType(tag: DW_TAG_" + tag + ",")) {
                if (member.has("StaticMember")) {
                    note.accept(member, Objects.requireNonNullElse(member.node("scope"), member));
                }
            }
        }
        for (String symbol : symbols.module.variableNames()) {
            Mangled mangled = symbol.matches("_Z[TGZ].*") ? null : symbols.demangle(symbol);
            List<String> name =
                    mangled == null ? List.of(symbol) : mangled.name().name();
            Map<List<String>, BigInteger> values = name.isEmpty() ? null : bySimpleName.get(name.get(name.size() - 1));
            Variable variable = values == null ? null : symbols.module.variable(symbol);
            BigInteger value = variable == null ? null : value(variable);
            if (values != null && value != null) {
                values.put(name, value);
            } else if (variable != null) {
                of(variable);
            }
        }
        Map<String, BigInteger> found = new TreeMap<>();
        for (String name : wanted) {
            List<String> parts = List.of(name.replaceFirst("^::", "").split("::"));
            Map<List<String>, BigInteger> values = bySimpleName.getOrDefault(parts.get(parts.size() - 1), Map.of());
            Set<BigInteger> fitting = new HashSet<>();
            values.forEach((full, value) -> fitting.addAll(denotes(parts, full) ? Set.of(value) : Set.of()));
            if (values.containsKey(parts) || fitting.size() == 1) {
                found.put(name, values.getOrDefault(parts, fitting.iterator().next()));
            }
        }
        return found;
    }

    /** The value of a constant integer or address; null for any other variable. */
    public @Nullable BigInteger value(Variable variable) {
        Node node = node(variable);
        Operand content = variable.initializer() instanceof Operand.Computed cast
                        && cast.op().is("inttoptr")
                ? cast.op().operand(0)
                : variable.initializer();
        Type type = node == null ? Type.VOID : symbols.types.of(symbols.types.debug.of(node.node("type")));
        return variable.constant()
                        && content instanceof Operand.Literal number
                        && (type instanceof Type.Int || type instanceof Type.Ptr)
                ? Fold.constant(number.value(), type, Location.NONE).value()
                : null;
    }

    private static @Nullable BigInteger value(Node node) {
        return node.value(node.kind().equals("DIEnumerator") ? "value" : "extraData");
    }

    /** Whether a rule's name, which may skip qualifiers, fits a full one. */
    public static boolean denotes(List<String> wanted, List<String> full) {
        int found = 0;
        for (String part : full) {
            found += found < wanted.size() && part.equals(wanted.get(found)) ? 1 : 0;
        }
        return found == wanted.size() && full.get(full.size() - 1).equals(wanted.get(wanted.size() - 1));
    }
}
