package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.VirtualTable;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Node;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.llvm.Procedure;
import dev.proviso.frontend.clang.symbol.ClassInfo;
import dev.proviso.frontend.clang.symbol.Routine;
import dev.proviso.frontend.clang.symbol.Routines;
import dev.proviso.frontend.clang.symbol.SourceType;
import dev.proviso.frontend.clang.symbol.Symbols;
import dev.proviso.frontend.clang.text.Place;
import dev.proviso.frontend.code.Fold;
import dev.proviso.frontend.code.Unsupported;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A library's bodies are not followed: rules describe them. This prepares what they would run of the program, and reads
 * those that only compute with their arguments.
 */
final class Library {
    private static final int LONGEST_LEAF = 60;

    final Symbols symbols;
    final Statics statics;
    final Functions functions = new Functions(this);

    /** The functions that turned out to be needed, by their keys. */
    final Map<String, Supplier<Function>> wanted = new LinkedHashMap<>();

    private final Map<String, List<Op>> bodies = new HashMap<>();
    private final Map<Node, List<String>> callOperators = new HashMap<>();
    private final Set<String> initializedByCode = new HashSet<>();
    private @Nullable Set<ClassInfo> innerBases;

    Library(Symbols symbols) {
        this.symbols = symbols;
        this.statics = new Statics(this, symbols);
    }

    /** The operations of a function of the module; none if it is only declared, or cannot be read. */
    List<Op> ops(String symbol) {
        return bodies.computeIfAbsent(symbol, unused -> {
            Procedure procedure = symbols.module.procedure(symbol);
            try {
                return procedure == null || !procedure.isDefined()
                        ? List.of()
                        : symbols.module.body(procedure).stream()
                                .flatMap(block -> block.ops().stream())
                                .filter(op -> !op.is(Op.DECLARE) && !op.callee().startsWith("llvm.lifetime"))
                                .toList();
            } catch (Unsupported unreadable) {
                return List.of();
            }
        });
    }

    void noteCallOperator(Node owner, String symbol) {
        callOperators.computeIfAbsent(owner, unused -> new ArrayList<>()).add(symbol);
    }

    void noteInitializer(String symbol) {
        ops(symbol)
                .forEach(op -> op.operands().forEach(operand -> {
                    Operand root = operand instanceof Operand.Computed computed
                            ? computed.op().operand(0)
                            : operand;
                    if (!op.is("load")) {
                        initializedByCode.add(root.symbol());
                    }
                }));
    }

    boolean isInitializedByCode(String variable) {
        return initializedByCode.contains(variable)
                || symbols.module.variable("_ZGV" + variable.substring(Math.min(2, variable.length()))) != null;
    }

    /** Whether one of the program's classes has it as a base that is not the first. */
    boolean isInnerBase(ClassInfo base) {
        if (innerBases == null) {
            innerBases = new HashSet<>();
            for (Node step : symbols.module.nodes("!DIDerivedType(tag: DW_TAG_inheritance")) {
                ClassInfo inner = step.number("offset") == 0 || !symbols.sources.isOwn(step)
                        ? null
                        : symbols.types.classOf(symbols.types.debug.of(step.node("baseType")));
                innerBases.addAll(inner == null ? Set.of() : inner.lineage());
            }
        }
        return innerBases.contains(base);
    }

    Declaration implicit(String name, Type result, List<Type> parameters) {
        String key = name.startsWith("operator delete")
                ? name + "(void*)"
                : name.startsWith("operator new")
                        ? name + (parameters.size() == 1 ? "(unsigned long)" : "(unsigned long,void*)")
                        : name;
        return symbols.use(symbols.routines.made(key, List.of(name), result, parameters), key);
    }

    /**
     * The result of a library's getter that is a constant, as the size of a fixed array is. Within a library's own code,
     * also that of a cast such as {@code forward}. Otherwise null.
     */
    @Nullable
    Expr result(Op call, Routine callee, Body body) {
        Type type = callee.declaration().returnType();
        if (!callee.declaration().systemHeader()
                || !Type.isScalar(type)
                || call.operands().size() > 2) {
            return null;
        }
        List<Op> ops = ops(call.callee());
        Op last = ops.isEmpty() ? null : ops.get(ops.size() - 1);
        if (last == null || !last.is("ret") || last.operands().isEmpty()) {
            return null;
        } else if (body.fixed != null && isIdentity(call.callee(), 0)) {
            return body.values.as(call.operand(1), type);
        }
        boolean idle = ops.stream().limit(ops.size() - 1L).allMatch(op -> op.is("alloca") || isOfArgument(op));
        return idle && callee.declaration().parameters().isEmpty() && last.operand(0) instanceof Operand.Literal number
                ? Fold.constant(number.value(), type, body.here())
                : null;
    }

    private static boolean isOfArgument(Op op) {
        return (op.is("store") || op.is("load")) && Listing.last(op).register().endsWith(".addr");
    }

    private boolean isIdentity(String symbol, int depth) {
        List<Op> ops = ops(symbol);
        return depth < 4
                && ops.stream().filter(op -> op.is("store")).count() == 1
                && ops.stream()
                        .allMatch(op -> op.is("alloca")
                                || isOfArgument(op)
                                || (op.is("ret")
                                        && op.type() instanceof LlvmType.Pointer
                                        && op.operand(0) instanceof Operand.Register)
                                || (op.is("call") && isIdentity(op.callee(), depth + 1)));
    }

    /** Runs before each call of a library's function. */
    void prepare(String symbol, Routine callee, List<Expr> arguments, Body body, Location location) {
        List<SourceType> parameters = callee.type().parameters();
        int first = callee.declaration().hasThis() ? 1 : 0;
        boolean takesObject = false;
        for (int i = 0; i < parameters.size(); i++) {
            SourceType type = parameters.get(i);
            ClassInfo info =
                    symbols.types.classOf(type instanceof SourceType.Reference reference ? reference.target() : type);
            takesObject |= info != null && !(type instanceof SourceType.Reference);
            List<VirtualTable.Slot> operators = info == null ? List.of() : callOperators(info);
            if (!operators.isEmpty()) {
                VirtualTable table = VirtualTable.ofCallOperators(operators);
                body.code.emit(new Instruction.SetClass(arguments.get(first + i), table, location));
            }
        }
        Procedure procedure = symbols.module.procedure(symbol);
        if (procedure != null
                && (symbol.contains(Routines.AWAIT_WRAPPER) || (takesObject && first == 0 && isLeaf(symbol)))) {
            wanted.putIfAbsent(
                    callee.declaration().key(), () -> functions.lower(procedure, callee, new Place(location)));
        } else if (procedure != null && body.fixed == null) {
            new Creator(this, callee, location).request(symbol);
        }
    }

    /** A visitor has several: as overloads, as the instances of a generic one, or in the lambdas that are its bases. */
    private List<VirtualTable.Slot> callOperators(ClassInfo info) {
        if (info.isLibrary() || info.isDynamic()) {
            return List.of();
        }
        List<VirtualTable.Slot> slots = new ArrayList<>(callOperators(info, 0));
        for (ClassInfo.Base base : slots.isEmpty() ? info.bases() : List.<ClassInfo.Base>of()) {
            slots.addAll(callOperators(base.info(), base.offset()));
        }
        slots.forEach(slot -> symbols.use(slot.method(), slot.method().key()));
        return slots;
    }

    private List<VirtualTable.Slot> callOperators(ClassInfo owner, long offset) {
        Set<String> found = new LinkedHashSet<>(callOperators.getOrDefault(owner.node, List.of()));
        owner.methods().stream()
                .filter(method -> method.name().equals("operator()"))
                .forEach(method -> found.add(method.string("linkageName")));
        return found.stream()
                .map(symbols.routines::of)
                .filter(Objects::nonNull)
                .map(operator -> new VirtualTable.Slot(operator.declaration(), offset))
                .toList();
    }

    /** Whether it calls nothing, and touches only its own stack memory. */
    private boolean isLeaf(String symbol) {
        List<Op> ops = ops(symbol);
        Set<String> own = new HashSet<>();
        for (Op op : ops) {
            if (op.is("alloca")
                    || (op.is("getelementptr") && own.contains(op.operand(0).register()))) {
                own.add(op.result());
            } else if (op.is("call")
                    || ((op.is("load") || op.is("store"))
                            && !own.contains(Listing.last(op).register()))) {
                return false;
            }
        }
        return !ops.isEmpty() && ops.size() <= LONGEST_LEAF;
    }
}
