package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Node;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.symbol.ClassInfo;
import dev.proviso.frontend.code.Unsupported;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers the operations within a block. */
final class Steps {
    private final Body body;

    Steps(Body body) {
        this.body = body;
    }

    /** What cannot be lowered forgets the stack memory that it names, and is counted. */
    void lower(Op op) {
        try {
            step(op);
        } catch (Unsupported unsupported) {
            List<Expr> touched = op.operands().stream()
                    .map(body.listing::root)
                    .filter(root -> body.listing.definition(root, "alloca") != null)
                    .map(body.values::of)
                    .toList();
            body.code.emit(
                    new Instruction.Unknown(String.valueOf(unsupported.getMessage()), touched, body.at(op, "(")));
        }
    }

    private void step(Op op) {
        switch (op.code()) {
            case "store" -> body.stores.store(op);
            case "call" -> body.calls.lower(op);
            case "alloca" -> allocate(op);
            case "atomicrmw", "cmpxchg" -> atomic(op);
            case "landingpad", "fence" -> {}
            case "va_arg" -> body.calls.keep(op, body.values.unknown(op.type(), List.of()));
            case Op.DECLARE -> declare(op);
            case Codes.SET_CLASS -> body.stores.setClass(op);
            case Codes.CLOBBER, Codes.RESUMED -> clobber(op);
            case Codes.FRAME -> {
                body.calls.keep(op, new Expr.Opaque(List.of(), body.types.pointerTo(Type.VOID)));
                body.frame.bind(Codes.FRAME, body.values.of(Listing.result(op)));
            }
            default -> evaluate(op);
        }
    }

    private void clobber(Op op) {
        List<Expr> addresses = op.operands().stream()
                .map(body.values::of)
                .filter(address -> op.is(Codes.CLOBBER) || !holdsOnlyHandles(body.types.target(address)))
                .toList();
        if (!addresses.isEmpty()) {
            body.code.emit(new Instruction.Clobber(addresses, body.at(op, "")));
        }
    }

    /** Such an awaiter, as that of a task is, has no room for a result. */
    private static boolean holdsOnlyHandles(@Nullable ClassInfo awaiter) {
        return awaiter != null
                && awaiter.fields().stream()
                        .allMatch(field -> field.type() instanceof RecordType type
                                && type.name().endsWith("::coroutine_handle"));
    }

    private void evaluate(Op op) {
        boolean scalar = Type.isScalar(body.types.of(op.type()));
        if (body.schedule.isKept(op) && scalar) {
            Expr value = body.values.compute(op);
            Expr.LocalAddress temporary = body.frame.temporary(op, value.type());
            body.code.emit(new Instruction.Store(
                    temporary, body.values.cast(value, temporary.local().type()), body.at(op, "")));
        } else if (body.schedule.isKept(op) && op.is("load")) {
            Expr from = body.values.pointer(op.operand(0));
            body.code.emit(new Instruction.Copy(
                    body.frame.temporary(op, null), from, body.layout.size(op.type()), body.at(op, "")));
        } else if (body.schedule.isDiscarded(op) && scalar) {
            body.code.emit(new Instruction.Evaluate(body.values.compute(op), body.at(op, "")));
        }
    }

    private void declare(Op op) {
        Op slot = body.listing.definition(op.operand(0), "alloca");
        Node variable = Frame.variable(body.symbols.module, op);
        if (slot != null
                && variable != null
                && slot.operands().isEmpty()
                && op.operand(2) instanceof Operand.Note how
                && how.text().endsWith("()")
                && variable.name().equals(body.frame.name(slot.result()))
                && !variable.name().isEmpty()
                && body.frame.slot(slot) instanceof Expr.LocalAddress address
                && address.local().kind() == Local.Kind.VARIABLE) {
            body.code.emit(
                    new Instruction.Declare(address.local(), address.local().location()));
            body.emptyCopies.initialize(address, body.place(op));
        }
    }

    /** {@code alloca}, or an array of variable length, which rules can describe as a call. */
    private void allocate(Op op) {
        if (op.operands().isEmpty()) {
            return;
        }
        Location location = body.at(op, "(");
        Type.Int size = body.types.sizeType();
        Expr count = body.values.as(op.operand(0), size);
        long scale = body.layout.size(op.element());
        Expr bytes = body.code.spill(
                scale == 1
                        ? count
                        : body.fold.binary(Operator.MULTIPLY, count, body.values.constant(scale, size), size, location),
                location);
        Type element = body.frame.declaredType(op.result()) instanceof Type.Array array ? array.element() : Type.VOID;
        body.calls.implicit("__builtin_variable_length_array", Type.VOID, List.of(bytes), location);
        Local result = body.frame.temporary(op, body.types.pointerTo(element)).local();
        body.code.emit(new Instruction.Allocate(result, bytes, body.frame.name(op.result()), location));
    }

    /** Other threads may change the object, so neither its old value nor its new one is known. */
    private void atomic(Op op) {
        LlvmType type = op.operand(1).type();
        Expr address = body.addresses.toScalar(body.values.pointer(op.operand(0)), type, op);
        Expr value =
                body.values.unknown(type, op.operands().subList(1, op.operands().size()));
        body.code.emit(
                new Instruction.Store(address, body.values.cast(value, Addresses.target(address)), body.at(op, "(")));
        if (op.is("atomicrmw")) {
            body.calls.keep(op, body.values.unknown(type, List.of()));
        }
    }
}
