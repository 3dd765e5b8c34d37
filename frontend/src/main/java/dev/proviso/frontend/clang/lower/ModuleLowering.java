package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.c.UnitContext;
import dev.proviso.frontend.clang.llvm.Node;
import dev.proviso.frontend.clang.llvm.Procedure;
import dev.proviso.frontend.clang.llvm.Variable;
import dev.proviso.frontend.clang.symbol.Routine;
import dev.proviso.frontend.clang.symbol.SourceType;
import dev.proviso.frontend.clang.symbol.Symbols;
import dev.proviso.frontend.clang.text.Place;
import dev.proviso.frontend.source.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lowers the user's functions of a module, and what they need of the rest. */
public final class ModuleLowering {
    private static final String INITIALIZERS = "(initializers of globals)";

    private final Symbols symbols;
    private final Library library;
    private final List<Problem> problems;
    private final Map<String, Function> functions = new LinkedHashMap<>();
    private final List<String> startup = new ArrayList<>();

    public ModuleLowering(Symbols symbols, List<Problem> problems) {
        this.symbols = symbols;
        this.library = new Library(symbols);
        this.problems = problems;
    }

    public List<Function> functions() {
        List<String> own = new ArrayList<>();
        List<String> initializers = new ArrayList<>();
        for (String symbol : symbols.module.functionNames()) {
            Node node = symbols.module.definition(symbol);
            Node scope = node == null ? null : node.node("scope");
            if (symbol.startsWith("__cxx_global_var_init")) {
                library.noteInitializer(symbol);
                initializers.add(symbol);
            } else if (node != null
                    && !node.name().isEmpty()
                    && symbols.sources.isOwn(node)
                    && !symbol.matches("_ZT[hvcHW].*|__(cxx_global|tls_init|clang|dtor).*")) {
                own.add(symbol);
                if (scope != null && node.name().startsWith("operator()")) {
                    library.noteCallOperator(scope, symbol);
                }
            }
        }
        lowerOwn(own);
        lowerInitializers(initializers);
        Set<String> done = new HashSet<>();
        while (done.size() < library.wanted.size()) {
            for (Map.Entry<String, Supplier<Function>> entry : List.copyOf(library.wanted.entrySet())) {
                if (done.add(entry.getKey())) {
                    attempt(null, entry.getValue());
                }
            }
        }
        return List.copyOf(functions.values());
    }

    /** A constructor or destructor may come in two forms that do the same, of which the first only calls the second. */
    private void lowerOwn(List<String> own) {
        Map<String, String> chosen = new LinkedHashMap<>();
        for (String symbol : own) {
            Routine routine = routine(symbol);
            if (!routine.deletes()
                    && (routine.special().endsWith("2")
                            || !chosen.containsKey(routine.declaration().key()))) {
                chosen.put(routine.declaration().key(), symbol);
            }
        }
        List<String> ordered = new ArrayList<>(chosen.values());
        ordered.sort(
                Comparator.comparing(symbol -> routine(symbol).declaration().location()));
        for (String symbol : ordered) {
            Declaration declaration = routine(symbol).declaration();
            attempt(declaration, () -> library.functions.lower(procedure(symbol), routine(symbol), null));
            if (declaration.attributes().stream()
                            .anyMatch(attribute -> attribute.name().equals("constructor"))
                    && declaration.parameters().isEmpty()) {
                startup.add(declaration.key());
            }
        }
    }

    private Routine routine(String symbol) {
        return Objects.requireNonNull(symbols.routines.of(symbol));
    }

    private Procedure procedure(String symbol) {
        return Objects.requireNonNull(symbols.module.procedure(symbol));
    }

    /** Leaves out the variables of headers, which every unit would initialize again. */
    private void lowerInitializers(List<String> all) {
        List<Procedure> parts = new ArrayList<>();
        Location first = null;
        for (String symbol : all) {
            Place place = library.ops(symbol).stream()
                    .filter(op -> !op.is("ret") && !op.callee().contains("atexit"))
                    .map(op -> symbols.sources.place(symbols.module.node(op.place())))
                    .filter(own -> own != null && own.point().file().equals(symbols.file))
                    .findFirst()
                    .orElse(null);
            if (place != null) {
                parts.add(procedure(symbol));
                first = first == null ? place.point() : first;
            }
        }
        if (first != null) {
            Declaration declaration = new Declaration(
                    INITIALIZERS + "@" + symbols.file,
                    List.of(INITIALIZERS),
                    List.of(),
                    List.of(),
                    Declaration.Kind.FUNCTION,
                    Type.VOID,
                    List.of(),
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    List.of(),
                    first);
            Routine routine = new Routine(
                    declaration, new SourceType.Code(SourceType.Basic.VOID, List.of(), false), null, "", null);
            attempt(declaration, () -> library.functions.sequence(parts, routine));
            startup.add(declaration.key());
        }
    }

    /** A failure costs one function. That of a library's is no gap, since it then counts as unknown like all others. */
    private void attempt(@Nullable Declaration own, Supplier<Function> lowering) {
        try {
            Function function = lowering.get();
            Declaration declaration = function.declaration();
            List<Instruction.Unknown> unknowns = function.unknowns();
            if (own != null || unknowns.isEmpty()) {
                functions.put(declaration.key(), function);
                symbols.define(declaration);
            }
            if (own != null && !unknowns.isEmpty()) {
                Instruction.Unknown first = unknowns.get(0);
                problems.add(
                        new Problem(Problem.Kind.UNSUPPORTED, first.location(), first.reason(), own.displayName()));
            }
        } catch (RuntimeException | StackOverflowError failure) {

            if (own != null) {
                problems.add(UnitContext.failure(failure, own.location(), own.displayName()));
            }
        }
    }

    /** The keys of the functions that run before {@code main}. */
    public List<String> startup() {
        return startup.stream().filter(functions::containsKey).toList();
    }

    /** Of the user's variables, and of the others that are used. */
    public List<Global.Definition> definitions() {
        for (String symbol : symbols.module.variableNames()) {
            Variable variable = symbol.startsWith(".") || symbol.matches("_Z[TG].*|llvm\\..*|__proviso.*")
                    ? null
                    : symbols.module.variable(symbol);
            Node node = variable == null ? null : symbols.variables.node(variable);
            if (variable != null && node != null && !variable.unnamed() && symbols.sources.isOwn(node)) {
                symbols.variables.of(variable);
            }
        }
        return library.statics.definitions();
    }
}
