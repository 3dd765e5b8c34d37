package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.BasicBlock;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Node;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.llvm.Procedure;
import dev.proviso.frontend.clang.symbol.ClassInfo;
import dev.proviso.frontend.clang.symbol.Routine;
import dev.proviso.frontend.clang.symbol.SourceType;
import dev.proviso.frontend.clang.symbol.Symbols;
import dev.proviso.frontend.clang.text.Place;
import dev.proviso.frontend.code.Code;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * For a library's {@code f<T>(arguments)} that returns one of its objects, a function that does {@code new T(arguments)}.
 * The conversions of the arguments and the choice of the constructor are taken from the library's own code.
 */
final class Creator {
    private static final int MOST_VISITS = 200;

    private final Library library;
    private final Symbols symbols;
    private final Routine callee;
    private final Location location;
    private final Set<String> visited = new HashSet<>();

    Creator(Library library, Routine callee, Location location) {
        this.library = library;
        this.symbols = library.symbols;
        this.callee = callee;
        this.location = location;
    }

    void request(String symbol) {
        Node node = callee.node();
        ClassInfo result = symbols.types.classOf(callee.type().result());
        List<SourceType> arguments = node == null || result == null || !result.isLibrary() || callee.owner() != null
                ? List.of()
                : symbols.types.debug.templateArguments(node.list("templateParams"));
        if (arguments.isEmpty()
                || result == null
                || !result.key().contains("<" + arguments.get(0).key())) {
            return;
        }
        SourceType created = arguments.get(0).bare();
        String key = callee.declaration().creatorKey(location);
        Type.Ptr pointer = symbols.types.pointerTo(
                symbols.types.of(created instanceof SourceType.Array array ? array.element() : created));
        Declaration declaration = made(key, pointer);
        if (library.ops(symbol).stream().anyMatch(Creator::allocates)) {
            library.wanted.putIfAbsent(key, () -> allocating(symbol, declaration));
            return;
        }
        String constructor = constructor(symbol, new SourceType.Pointer(created).key());
        if (constructor != null) {
            library.wanted.putIfAbsent(key, () -> constructing(constructor, declaration));
        }
    }

    private Procedure procedure(String symbol) {
        return Objects.requireNonNull(symbols.module.procedure(symbol));
    }

    private static boolean allocates(Op op) {
        return op.callee().matches("_Zn[wa].*|_ZN.*n[wa]E[mjy]");
    }

    private Declaration made(String key, Type result) {
        return new Declaration(
                key,
                callee.declaration().name(),
                List.of(),
                List.of(),
                Declaration.Kind.FUNCTION,
                result,
                callee.declaration().parameters(),
                false,
                false,
                false,
                false,
                true,
                false,
                List.of(),
                location);
    }

    /** The innermost function that is given a place for the object and the caller's arguments; null if there is none. */
    private @Nullable String constructor(String symbol, String place) {
        for (Op op : visited.size() < MOST_VISITS && visited.add(symbol) ? library.ops(symbol) : List.<Op>of()) {
            Routine next = op.callee().startsWith("llvm.") ? null : symbols.routines.of(op.callee());
            List<SourceType> parameters = next == null || !next.declaration().systemHeader()
                    ? null
                    : next.type().parameters();
            int count = callee.type().parameters().size();
            if (parameters != null
                    && parameters.size() >= count
                    && parameters
                            .subList(parameters.size() - count, parameters.size())
                            .equals(callee.type().parameters())) {
                String inner = constructor(op.callee(), place);
                boolean fits = parameters.size() == count + 1
                        && parameters.get(0).key().replace(" const*", "*").equals(place);
                boolean builds = next != null
                        && next.special().isEmpty()
                        && next.declaration()
                                .simpleName()
                                .toLowerCase(Locale.ROOT)
                                .contains("construct");
                if (inner != null || (fits && builds)) {
                    return inner != null ? inner : op.callee();
                }
            }
        }
        return null;
    }

    /** The library's own body, which gives the new object and leaves out what it does with its result. */
    private Function allocating(String symbol, Declaration declaration) {
        Procedure procedure = procedure(symbol);
        Listing listing = new Listing(symbols.module.body(procedure));
        Operand result = procedure.resultParameter() >= 0
                ? procedure.parameters().get(procedure.resultParameter())
                : new Operand.Register("retval", LlvmType.POINTER);
        for (BasicBlock block : listing.blocks) {
            Op wrap = block.ops().stream()
                    .filter(op -> op.operands().size() > 2
                            && op.is("call")
                            && op.operand(1).register().equals(result.register()))
                    .findFirst()
                    .orElse(null);
            if (wrap != null) {
                Operand object = wrap.operands().stream()
                        .skip(2)
                        .filter(operand -> operand.type() instanceof LlvmType.Pointer)
                        .findFirst()
                        .orElseThrow();
                block.ops()
                        .set(
                                block.ops().indexOf(wrap),
                                Listing.op(
                                        "",
                                        "store",
                                        LlvmType.NONE,
                                        -1,
                                        object,
                                        new Operand.Register("made", LlvmType.POINTER)));
                block.ops()
                        .addAll(
                                wrap.labels().isEmpty()
                                        ? List.of()
                                        : List.of(Op.jump(wrap.labels().get(0), -1)));
            }
            if (block.last().is("ret")) {
                Op load = Listing.op(
                        "made value", "load", LlvmType.POINTER, -1, new Operand.Register("made", LlvmType.POINTER));
                block.replaceLast(load);
                block.ops().add(Listing.op("", "ret", LlvmType.POINTER, -1, Listing.result(load)));
            }
        }
        listing.blocks
                .get(0)
                .ops()
                .add(
                        0,
                        new Op(
                                "made",
                                "alloca",
                                LlvmType.POINTER,
                                LlvmType.POINTER,
                                List.of(),
                                List.of(),
                                List.of(),
                                -1));
        listing.changed();
        Routine routine = new Routine(declaration, callee.type(), null, "", callee.node());
        return library.functions.lower(Prepared.of(procedure, listing, symbols), routine, new Place(location));
    }

    /** The library's own body, on a place that is allocated before it and returned after it. */
    private Function constructing(String symbol, Declaration declaration) {
        Prepared prepared = Prepared.of(procedure(symbol), symbols);
        Routine routine = new Routine(declaration, callee.type(), null, "", callee.node());
        return library.functions.settled(List.of(prepared), () -> {
            Code code = new Code(symbols.types.pointerSize);
            Body body = new Body(library, prepared, routine, code, new Place(location));
            List<Op> leading = Parameters.declareLast(body, prepared);
            Type.Ptr pointer = (Type.Ptr) declaration.returnType();
            Expr size = body.values.constant(pointer.target().size(), symbols.types.sizeType());
            Expr block =
                    body.calls.implicit("operator new", symbols.types.pointerTo(Type.VOID), List.of(size), location);
            Expr.LocalAddress object = code.temporary(pointer, location);
            code.emit(new Instruction.Store(object, body.values.cast(block, pointer), location));
            leading.forEach(parameter -> body.frame.bind(parameter.operand(0).register(), object));
            new Flow(
                            body,
                            prepared.pieces(),
                            exit -> code.end(new Terminator.Return(Code.read(object, location), location)))
                    .lower();
            return code.finish(declaration, location);
        });
    }
}
