package dev.proviso.frontend.clang.symbol;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.c.Attributes;
import dev.proviso.frontend.clang.llvm.Node;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.llvm.Procedure;
import dev.proviso.frontend.clang.llvm.Variable;
import dev.proviso.frontend.clang.text.Declarator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Describes each function once, under the name and the key that the built-in front end gives it. */
public final class Routines {
    /** Is in the name of the function that Clang makes to call an awaiter's {@code await_suspend}. */
    public static final String AWAIT_WRAPPER = ".__await_suspend_wrapper";

    private static final Pattern SPECIAL = Pattern.compile("([CD])I?([012])(?:B\\d+\\w+?)?[EIN]");

    private final Symbols symbols;
    private final DebugTypes debug;
    private final Signatures signatures;
    private final Map<String, Routine> bySymbol = new HashMap<>();
    private final Map<Node, Routine> byMethod = new HashMap<>();
    private final Map<String, String> instances = new HashMap<>();
    private final Map<String, Declaration> variants = new HashMap<>();

    /** What the ways of finding a function have in common. */
    private record Sketch(
            String key,
            List<String> name,
            Declaration.Kind kind,
            boolean constThis,
            boolean internal,
            boolean noreturn,
            List<Node> nodes) {}

    Routines(Symbols symbols) {
        this.symbols = symbols;
        this.debug = symbols.types.debug;
        this.signatures = new Signatures(symbols);
    }

    /** The function behind a symbol, which may be an alias; null if it is none. */
    public @Nullable Routine of(String symbol) {
        Routine known = bySymbol.get(symbol);
        Variable alias = known != null ? null : symbols.module.variable(symbol);
        Operand target = alias != null && alias.alias() ? alias.initializer() : null;
        Procedure procedure =
                known != null ? null : symbols.module.procedure(target == null ? symbol : target.symbol());
        if (procedure != null) {
            known = describe(symbol, procedure);
            bySymbol.put(symbol, known);
        }
        return known;
    }

    private Routine describe(String symbol, Procedure procedure) {
        if (symbol.contains(AWAIT_WRAPPER)) {
            SourceType.Code type = signatures.type(procedure, null, false);
            Sketch sketch =
                    new Sketch(symbol, List.of("co_await"), Declaration.Kind.FUNCTION, false, true, false, List.of());
            return finish(sketch, type, null, "");
        }
        Mangled mangled = symbols.demangle(symbol);
        Node node = symbols.module.node(procedure.debug());
        node = node != null && !node.name().isEmpty() ? node : signatures.declaration(symbol, mangled);
        Matcher variant = SPECIAL.matcher(symbol);
        String special = mangled != null ? mangled.special() : "";
        while (mangled == null && node != null && isSpecial(node) && variant.find()) {
            special = variant.group(1) + variant.group(2);
        }
        if (node != null) {
            return described(node, symbol, special, procedure.noreturn(), procedure.internal());
        }
        boolean hasThis = mangled != null && signatures.hasThis(procedure, mangled);
        SourceType.Code type = signatures.type(procedure, mangled, hasThis);
        ClassInfo owner = mangled == null ? null : symbols.types.classOf(mangled.owner());
        String key = mangled == null || mangled.type() == null
                ? symbol
                : mangled.name().key() + type.parameterKey() + mangled.qualifiers();
        Sketch sketch = new Sketch(
                key,
                mangled == null ? List.of(symbol) : mangled.name().name(),
                kind(special, hasThis, owner),
                mangled != null && mangled.qualifiers().startsWith("const"),
                procedure.internal(),
                procedure.noreturn(),
                List.of());
        return finish(sketch, type, owner, special);
    }

    private boolean isSpecial(Node function) {
        Node scope = function.node("scope");
        String name = DebugTypes.simpleName(function);
        return name.startsWith("~")
                || (scope != null
                        && scope.kind().equals("DICompositeType")
                        && name.equals(DebugTypes.simpleName(scope)));
    }

    private static Declaration.Kind kind(String special, boolean hasThis, @Nullable ClassInfo owner) {
        if (!special.isEmpty()) {
            return special.startsWith("C") ? Declaration.Kind.CONSTRUCTOR : Declaration.Kind.DESTRUCTOR;
        }
        return hasThis
                ? Declaration.Kind.METHOD
                : owner != null ? Declaration.Kind.STATIC_METHOD : Declaration.Kind.FUNCTION;
    }

    /** A virtual method as its class declares it. */
    Routine method(Node node) {
        Routine known = byMethod.get(node);
        if (known == null) {
            boolean destroys = node.name().startsWith("~");
            String symbol = node.string("linkageName");
            known = destroys ? null : of(symbol);
            known = known != null ? known : described(node, symbol, destroys ? "D1" : "", false, false);
            byMethod.put(node, known);
        }
        return known;
    }

    private Routine described(Node node, String symbol, String special, boolean noreturn, boolean hidden) {
        SourceType.Named scope = debug.scope(node.node("scope"));
        ClassInfo owner = symbols.types.classOf(scope);
        SourceType.Code type = debug.signature(node);
        SourceType receiver = debug.receiver(node);
        String simple = DebugTypes.simpleName(node);
        if (!special.isEmpty() && owner != null) {
            simple = (special.startsWith("D") ? "~" : "") + (owner.isClosure() ? "(unnamed)" : Basics.plain(scope));
        } else if (simple.matches("operator (?!new|delete|co_await).*")) {
            simple = "operator " + Basics.plain(type.result());
        }
        List<SourceType> arguments = debug.templateArguments(node.list("templateParams"));
        boolean template = !node.raw("templateParams").isEmpty();
        String key = DebugTypes.within(scope, simple)
                + (template ? "<" + SourceType.keys(arguments) + ">" : "")
                + debug.overload(node);
        boolean plain = owner == null && !symbol.startsWith("_Z");
        if (plain) {
            key = node.has("Artificial") ? symbol : simple;
        } else if (template
                && !instances.computeIfAbsent(key + special, unused -> symbol).equals(symbol)) {
            key += "#" + symbol.replaceAll(SPECIAL.pattern(), "");
        }
        Node declared = node.node("declaration");
        Sketch sketch = new Sketch(
                key,
                DebugTypes.append(scope.name(), simple),
                kind(special, receiver != null, owner),
                receiver != null && receiver.isConst(),
                owner == null && (hidden || node.has("LocalToUnit")),
                noreturn || node.has("NoReturn"),
                declared == null ? List.of(node) : List.of(node, declared));
        return finish(sketch, type, owner, special);
    }

    private Routine finish(Sketch sketch, SourceType.Code stated, @Nullable ClassInfo owner, String special) {
        SourceType.Code type = special.isEmpty()
                ? stated
                : new SourceType.Code(SourceType.Basic.VOID, stated.parameters(), stated.variadic());
        Node node = sketch.nodes().isEmpty() ? null : sketch.nodes().get(0);
        List<Declarator> sites = symbols.annotations.of(
                sketch.nodes(), sketch.name(), type.parameters().size());
        List<Declaration.Attribute> attributes =
                sites.stream().flatMap(site -> site.attributes().stream()).toList();
        boolean baseForm = special.endsWith("2") && owner != null && owner.hasSharedBases();
        String key = sketch.key() + (sketch.internal() ? "@" + symbols.file : "") + (baseForm ? "#base" : "");
        String simple = sketch.name().get(sketch.name().size() - 1);
        Set<List<String>> names = new LinkedHashSet<>();
        List<String> overrides = new ArrayList<>();
        if (owner != null) {
            names.addAll(symbols.aliases.through(owner, simple, sketch.kind()));
            for (Routine base :
                    node == null || baseForm ? List.<Routine>of() : symbols.virtuals.overridden(owner, node)) {
                overrides.add(base.declaration().key());
                if (special.isEmpty()) {
                    names.add(base.declaration().name());
                    names.addAll(base.declaration().otherNames());
                }
            }
        }
        names.remove(sketch.name());
        boolean own =
                node != null ? symbols.sources.isOwn(node) : owner != null ? !owner.isLibrary() : !sites.isEmpty();
        Declaration declaration = new Declaration(
                key,
                sketch.name(),
                List.copyOf(names),
                overrides,
                sketch.kind(),
                symbols.types.of(type.result()),
                parameters(type, sites),
                type.variadic(),
                sketch.constThis(),
                !key.contains("@" + symbols.file),
                node != null && node.has("Definition") && !own,
                !own,
                sketch.noreturn() || attributes.stream().anyMatch(Attributes::isNoreturn),
                attributes,
                location(node, sites, simple));
        return new Routine(declaration, type, owner, special, node);
    }

    private Location location(@Nullable Node node, List<Declarator> sites, String name) {
        String word = name.matches("operator\\W.*") ? "operator" : name.replace("~", "");
        Node scope = node == null ? null : node.node("scope");
        boolean lambda = scope != null
                && scope.kind().equals("DICompositeType")
                && scope.name().isEmpty();
        if (node != null) {
            return symbols.sources.named(node, lambda ? "[" : word).point();
        }
        Location site = sites.isEmpty() ? Location.NONE : sites.get(0).location();
        return symbols.sources.named(site.file(), site.line(), word).point();
    }

    private List<Declaration.Parameter> parameters(SourceType.Code type, List<Declarator> sites) {
        List<String> names = sites.stream()
                .map(Declarator::parameters)
                .filter(given -> !given.stream().allMatch(String::isEmpty))
                .findFirst()
                .orElse(List.of());
        List<Declaration.Parameter> parameters = new ArrayList<>();
        for (SourceType parameter : type.parameters()) {
            parameters.add(new Declaration.Parameter(
                    parameters.size() < names.size() ? names.get(parameters.size()) : "",
                    symbols.types.passed(parameter),
                    parameter instanceof SourceType.Reference reference && reference.rvalue()));
        }
        return parameters;
    }

    /** A method as it is called on an object of a class that may have inherited it. */
    public Declaration through(Routine method, @Nullable ClassInfo receiver) {
        Declaration own = method.declaration();
        ClassInfo owner = method.owner();
        if (receiver == null
                || owner == null
                || receiver.equals(owner)
                || !method.special().isEmpty()) {
            return symbols.use(own, own.key());
        }
        String variant = receiver.key() + " " + own.key();
        return symbols.use(variants.computeIfAbsent(variant, unused -> inherited(own, receiver, owner)), variant);
    }

    private Declaration inherited(Declaration own, ClassInfo receiver, ClassInfo owner) {
        Set<List<String>> names = new LinkedHashSet<>(own.otherNames());
        receiver.lineage().stream()
                .filter(between -> between.lineage().contains(owner))
                .forEach(between -> names.addAll(symbols.aliases.through(between, own.simpleName(), own.kind())));
        names.remove(own.name());
        return new Declaration(
                own.key(),
                own.name(),
                List.copyOf(names),
                own.overrides(),
                own.kind(),
                own.returnType(),
                own.parameters(),
                own.variadic(),
                own.constThis(),
                own.external(),
                own.inline(),
                own.systemHeader(),
                own.noreturn(),
                own.attributes(),
                own.location());
    }

    /** A function that the source does not spell. */
    public Declaration made(String key, List<String> name, Type result, List<Type> parameters) {
        List<Declaration.Parameter> unnamed = parameters.stream()
                .map(type -> new Declaration.Parameter("", type))
                .toList();
        return new Declaration(
                key,
                name,
                List.of(),
                List.of(),
                Declaration.Kind.FUNCTION,
                result,
                unnamed,
                false,
                false,
                !key.contains(symbols.file),
                false,
                true,
                false,
                List.of(),
                Location.NONE);
    }
}
