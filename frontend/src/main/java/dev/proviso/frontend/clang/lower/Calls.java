package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.symbol.ClassInfo;
import dev.proviso.frontend.clang.symbol.Routine;
import dev.proviso.frontend.clang.symbol.SourceType;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.code.Unsupported;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers calls, with the arguments and the result that the source's function has. */
final class Calls {
    private final Body body;
    private final Set<String> defaults = new HashSet<>();

    /** Where an exception from the call that is being lowered goes. */
    int unwind = Block.NONE;

    boolean guarded;

    Calls(Body body) {
        this.body = body;
    }

    void lower(Op op) {
        if (new Intrinsics(body, op).lower()) {
            return;
        }
        Arguments arguments = new Arguments(body, op);
        Op slot = body.listing.definition(op.operand(0), Codes.SLOT);
        Routine routine = slot != null ? virtual(slot, arguments) : body.symbols.routines.of(op.callee());
        if (routine == null) {
            indirect(op, slot != null);
            return;
        }
        if (isDefaultArgument(op, routine)) {
            return;
        }
        Expr known = slot != null ? null : body.library.result(op, routine, body);
        if (known != null) {
            keep(op, known);
            return;
        }
        Expr receiver = routine.declaration().hasThis() ? arguments.receiver() : null;
        Declaration declaration =
                body.symbols.routines.through(routine, receiver == null ? null : staticClass(receiver));
        arguments.takeFor(routine);
        if (declaration.kind() == Declaration.Kind.CONSTRUCTOR) {
            body.emptyCopies.constructed(arguments.values.get(0));
        }
        Location location = body.at(op, "(");
        if (declaration.systemHeader()) {
            body.library.prepare(op.callee(), routine, arguments.values, body, location);
        }
        boolean releases = op.callee().startsWith("_Zd") && op.callee().matches("_Zd[la]Pv[mjy]");
        if (releases) {
            // Whether the size goes with the block is the compiler's choice, which rules need not follow.
            implicit(declaration.simpleName(), Type.VOID, arguments.values.subList(0, 1), location);
            return;
        }
        emit(
                op,
                slot != null ? new Callee.Virtual(declaration) : new Callee.Direct(declaration),
                declaration.returnType(),
                arguments);
        if (routine.deletes()) {
            release(arguments.values.get(0), routine.owner(), location);
        }
    }

    /** A library's empty default object, such as an allocator, is not worth a call. The source does not name its class. */
    private boolean isDefaultArgument(Op op, Routine routine) {
        ClassInfo owner = routine.owner();
        String object = op.operands().size() == 2 ? op.operand(1).register() : "";
        if (routine.declaration().kind() == Declaration.Kind.CONSTRUCTOR
                && owner != null
                && object.startsWith("ref.tmp")
                && owner.isLibrary()
                && owner.isEmpty()
                && !body.place(op).spells(routine.declaration().simpleName())) {
            defaults.add(object);
        }
        return !routine.special().isEmpty() && defaults.contains(object);
    }

    private @Nullable ClassInfo staticClass(Expr receiver) {
        Expr object = receiver;
        while (object instanceof Expr.Cast
                || (object instanceof Expr.ElementAddress part
                        && part.scale() == 1
                        && body.types.target(part.base()) != null)) {
            object = object instanceof Expr.Cast cast ? cast.operand() : ((Expr.ElementAddress) object).base();
        }
        return body.types.target(object);
    }

    /** The complete object may start elsewhere than a base that is not its first. */
    private void release(Expr object, @Nullable ClassInfo owner, Location location) {
        if (owner != null && body.library.isInnerBase(owner)) {
            body.code.emit(new Instruction.Clobber(List.of(object), location));
        } else {
            implicit(
                    "operator delete",
                    Type.VOID,
                    List.of(body.values.cast(object, body.types.pointerTo(Type.VOID))),
                    location);
        }
    }

    private @Nullable Routine virtual(Op slot, Arguments arguments) {
        String named = ((Operand.Note) slot.operand(1)).text();
        long index = Objects.requireNonNull(slot.operand(0).constant()).longValue();
        ClassInfo owner = named.startsWith("!\"")
                ? body.types.classOf(body.symbols.typeKeys.type(named.substring(2, named.length() - 1)))
                : null;
        Expr receiver = arguments.receiver();
        owner = owner == null && receiver != null ? body.types.target(receiver) : owner;
        return owner == null ? null : body.symbols.virtuals.at(owner, index);
    }

    private void indirect(Op op, boolean virtual) {
        Expr pointer = virtual
                ? new Expr.Opaque(List.of(), body.types.pointerTo(Type.CODE))
                : body.values.pointer(op.operand(0));
        SourceType.Code declared = body.types.signature(Addresses.target(pointer));
        List<Type> parameters = declared == null
                ? List.of()
                : declared.parameters().stream().map(body.types::passed).toList();
        Arguments arguments = new Arguments(body, op);
        try {
            arguments.takeFor(parameters, declared == null || declared.variadic());
        } catch (Unsupported castToAnotherType) {
            declared = null;
            arguments = new Arguments(body, op);
            arguments.takeFor(List.of(), true);
        }
        Type result = declared != null ? body.types.of(declared.result()) : body.types.of(op.type());
        if (arguments.result != null && !(result instanceof RecordType)) {
            result = Addresses.target(body.values.pointer(arguments.result));
        }
        emit(op, new Callee.Indirect(pointer), result, arguments);
    }

    private void emit(Op op, Callee callee, Type stated, Arguments arguments) {
        Location location = body.at(op, "(");
        boolean returned = !(op.type() instanceof LlvmType.None);
        Type type = Type.isScalar(stated) && isStoredAsObject(op)
                ? body.types.of(new LlvmType.Array(stated.size(), new LlvmType.Int(8)))
                : stated;
        Local result = null;
        Expr address = null;
        if (Type.isScalar(type) && returned) {
            result = body.frame.temporary(op, type).local();
        } else if (!(type instanceof Type.None) && !Type.isScalar(type)) {
            Operand destination =
                    arguments.result != null ? arguments.result : returned ? body.stores.destination(op) : null;
            address = destination != null
                    ? body.values.pointer(destination)
                    : body.emptyCopies.destination(type, body.current);
            address = address != null
                    ? address
                    : body.code.temporary(type.size() < 0 ? new Type.Array(new Type.Int(8, false), 1) : type, location);
            body.frame.bindResult(op, address);
            type = type.size() < 0 ? Addresses.target(address) : type;
        } else if (returned && !arguments.values.isEmpty()) {
            // On some targets a constructor returns its object.
            body.frame.bind(op.result(), arguments.values.get(0));
        }
        boolean read = !body.listing.users(op.result()).isEmpty() && Type.isScalar(type);
        boolean used = read || !body.place(op).isStatement();
        body.code.emit(new Instruction.Call(
                callee,
                List.copyOf(arguments.values),
                List.copyOf(arguments.types),
                type,
                result,
                address,
                used,
                unwind,
                guarded,
                location));
    }

    /** For a function whose result is known only as LLVM has it. */
    private boolean isStoredAsObject(Op call) {
        return body.listing.users(call.result()).stream()
                .anyMatch(user -> user.is("store") && user.operand(1).register().startsWith("coerce.dive"));
    }

    /** Gives an operation its result. */
    void keep(Op op, Expr value) {
        if (value instanceof Expr.Constant) {
            body.frame.bind(op.result(), value);
        } else if (!op.result().isEmpty()) {
            Expr.LocalAddress temporary = body.frame.temporary(op, value.type());
            body.code.emit(new Instruction.Store(
                    temporary, body.values.cast(value, temporary.local().type()), body.at(op, "")));
        }
    }

    /** A call of a library's function that LLVM has an operation for. Gives the result, if it is a scalar. */
    Expr implicit(String name, Type type, List<Expr> arguments, Location location) {
        List<Type> types = arguments.stream().map(Expr::type).toList();
        Declaration function = body.library.implicit(name, type, types);
        Expr.LocalAddress result = Type.isScalar(type) ? body.code.temporary(type, location) : null;
        body.code.emit(new Instruction.Call(
                new Callee.Direct(function),
                List.copyOf(arguments),
                types,
                type,
                result == null ? null : result.local(),
                null,
                true,
                Block.NONE,
                false,
                location));
        return result == null ? new Expr.Opaque(List.of(), Type.INT) : Code.read(result, location);
    }
}
