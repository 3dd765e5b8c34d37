package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Unit;
import dev.proviso.frontend.code.Fold;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.source.Locations;
import dev.proviso.frontend.source.ParsedSource;
import dev.proviso.frontend.source.Problem;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.IrTypes;
import dev.proviso.frontend.type.Struct;
import dev.proviso.frontend.type.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.jspecify.annotations.Nullable;

/** What the functions of one translation unit share, and what their lowering yields. */
public final class UnitContext {
    public final String file;
    public final IASTTranslationUnit ast;
    public final boolean cxx;
    public final Types types;
    public final IrTypes ir;
    public final Fold fold = new Fold();
    public final Scope fileScope = new Scope(null);

    final List<Function> functions = new ArrayList<>();
    final List<String> startup = new ArrayList<>();
    final List<Unit.FieldAttribute> fieldAttributes = new ArrayList<>();
    final Map<String, Global.Definition> definitions = new LinkedHashMap<>();
    final Map<String, Declaration> declarations = new LinkedHashMap<>();
    final Map<String, Global> variables = new LinkedHashMap<>();

    /** Functions and variables with linkage, wherever they were declared. */
    final Map<String, Symbol> linked = new LinkedHashMap<>();

    /** What {@link Snippets} has parsed, by its text. */
    final Map<String, IASTDeclaration[]> snippets = new HashMap<>();

    private final ParsedSource source;
    private final List<Problem> problems;
    private final Deque<Runnable> work = new ArrayDeque<>();
    private final IdentityHashMap<Object, Expr> constants = new IdentityHashMap<>();
    private final Map<String, Integer> serials = new HashMap<>();

    public UnitContext(String file, ParsedSource source, IASTTranslationUnit ast, List<Problem> problems) {
        this.file = file;
        this.source = source;
        this.ast = ast;
        this.problems = problems;
        cxx = source.cxx();
        types = new Types(source.target(), cxx);
        ir = new IrTypes(types);
    }

    public Locations locations() {
        return source.locations();
    }

    ParsedSource source() {
        return source;
    }

    /** The value of {@code __cplusplus} or {@code __STDC_VERSION__}. */
    public long standard() {
        return source.target().standard();
    }

    public Location at(IASTNode node) {
        return source.locations().of(node);
    }

    public String text(IASTNode node) {
        return source.locations().text(node);
    }

    public boolean inSystemHeader(IASTNode node) {
        return source.locations().isSystem(node);
    }

    public long packLimit(IASTNode node) {
        int stated = source.locations().packing(node);
        return stated > 0 ? stated : source.target().abi().packLimit();
    }

    /** The key of something that no other unit can name. */
    public String privateKey(String name) {
        return name + "@" + file;
    }

    /** As {@link #privateKey}, for a name that the unit may use more than once. */
    public String freshKey(String name) {
        return privateKey(name + "#" + serials.merge(name, 1, Integer::sum));
    }

    public Declaration use(Declaration function) {
        declarations.putIfAbsent(function.key(), function);
        return function;
    }

    /** Lists a function once more, under the further names that one use of it has. */
    public void useVariant(Declaration function, String variant) {
        declarations.putIfAbsent(variant, function);
    }

    public Value use(Global variable, CType type, Location location) {
        variables.putIfAbsent(variable.key(), variable);
        return Value.object(type, new Expr.GlobalAddress(variable, ir.pointerTo(type)), location);
    }

    public Global global(String key, List<String> name, CType type, boolean external, Location location) {
        boolean constant = type.isConst() && !type.isVolatile();
        return new Global(key, name, ir.stored(type), external, constant, type.isVolatile(), location);
    }

    /** Notes that the const variable at {@code address} has a constant value, so that reading it is a constant. */
    public void fix(Expr address, Expr value) {
        Object variable = variableAt(address);
        if (variable != null) {
            constants.put(variable, value);
        }
    }

    public @Nullable Expr fixed(Expr address) {
        return constants.get(variableAt(address));
    }

    private static @Nullable Object variableAt(Expr address) {
        if (address instanceof Expr.LocalAddress local) {
            return local.local();
        }
        return address instanceof Expr.GlobalAddress global ? global.global() : null;
    }

    public void runsAtStart(Declaration function) {
        startup.add(function.key());
    }

    public void add(Function function) {
        if (function.declaration().parameters().isEmpty()
                && !function.declaration().hasThis()
                && function.declaration().attributes().stream()
                        .anyMatch(attribute -> attribute.name().equals("constructor"))) {
            runsAtStart(function.declaration());
        }
        functions.add(function);
        declarations.put(function.declaration().key(), function.declaration());
        for (Instruction.Unknown unknown : function.unknowns()) {
            if (!unknown.reason().startsWith(Recovery.SYNTAX)
                    && !unknown.reason().startsWith(Recovery.INTERNAL)) {
                String name = function.declaration().displayName();
                report(new Problem(Problem.Kind.UNSUPPORTED, unknown.location(), unknown.reason(), name));
                break;
            }
        }
    }

    public void report(Problem problem) {
        problems.add(problem);
    }

    /** Queues the lowering of something that turned out to be used. */
    public void later(Runnable task) {
        work.add(task);
    }

    void finishWork() {
        while (!work.isEmpty()) {
            work.poll().run();
        }
    }

    /** Runs the lowering of one file-scope declaration, so that its failure costs nothing else. */
    public void isolate(IASTNode node, String function, Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | StackOverflowError | AssertionError failure) {
            if (!inSystemHeader(node)) {
                report(failure(failure, at(node), function));
            }
        }
    }

    public static Problem failure(Throwable failure, Location location, String function) {
        if (failure instanceof Unsupported unsupported) {
            Problem.Kind kind = unsupported.isSyntax() ? Problem.Kind.SYNTAX : Problem.Kind.UNSUPPORTED;
            return new Problem(kind, location, String.valueOf(failure.getMessage()), function);
        } else if (failure instanceof StackOverflowError) {
            return new Problem(Problem.Kind.LIMIT, location, "the code is nested too deeply", function);
        }
        StackTraceElement[] trace = failure.getStackTrace();
        String origin = trace.length == 0 ? "" : " at " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
        return new Problem(Problem.Kind.INTERNAL, location, failure + origin, function);
    }

    /** Keeps the attributes of a field, if it holds a function pointer. */
    public void noteField(Struct owner, CType type, IASTDeclSpecifier specifier, IASTDeclarator declarator) {
        if (type.bare() instanceof CType.Pointer pointer && pointer.target().bare() instanceof CType.Signature) {
            String name = TypeReader.name(declarator).toString();
            Attributes.of(specifier, declarator)
                    .export(this)
                    .forEach(attribute -> fieldAttributes.add(new Unit.FieldAttribute(owner.name(), name, attribute)));
        }
    }
}
