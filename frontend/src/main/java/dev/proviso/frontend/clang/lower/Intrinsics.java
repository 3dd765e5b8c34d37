package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.run.Prelude;
import dev.proviso.frontend.clang.symbol.SourceType;
import java.math.BigInteger;
import java.util.List;

/** The calls that are no calls in the source: LLVM's intrinsics, the C++ runtime's functions and inline assembly. */
final class Intrinsics {
    private final Body body;
    private final Op op;
    private final Location location;

    Intrinsics(Body body, Op op) {
        this.body = body;
        this.op = op;
        this.location = body.at(op, "(");
    }

    /** False if the call is an ordinary one. */
    boolean lower() {
        String callee = op.callee();
        if (op.operand(0) instanceof Operand.Note) {
            body.code.emit(new Instruction.Clobber(scalars(), location));
            unknownResult();
        } else if (callee.startsWith("llvm.")) {
            intrinsic(callee.split("\\.", -1));
        } else if (callee.equals("__dynamic_cast")) {
            Expr source = body.code.spill(body.values.pointer(op.operand(1)), location);
            SourceType wanted = body.symbols.typeKeys.type(op.operand(3).symbol());
            Type type = body.types.pointerTo(wanted == null ? Type.VOID : body.types.of(wanted));
            body.calls.keep(op, new Expr.Opaque(List.of(), type));
            String key = body.symbols.typeKeys.key(op.operand(3).symbol());
            body.code.emit(
                    new Instruction.DynamicCast(body.frame.temporary(op, type).local(), source, key, location));
        } else if (callee.contains(Prelude.PLACEMENT)) {
            place(callee.endsWith("&"));
        } else if (callee.equals(Prelude.VARIADIC)) {
            body.calls.keep(op, new Expr.VariadicArguments(body.types.pointerTo(new Type.Int(8, true))));
        } else if (callee.equals(Prelude.LIST_START) || callee.equals(Prelude.LIST_END)) {
            Instruction.Marker.Kind kind = callee.equals(Prelude.LIST_END)
                    ? Instruction.Marker.Kind.LIST_END
                    : Instruction.Marker.Kind.LIST_START;
            body.code.emit(new Instruction.Marker(kind, body.values.pointer(op.operand(1)), location));
        } else {
            return callee.equals("__clang_call_terminate");
        }
        return true;
    }

    private void place(boolean byReference) {
        Type.Ptr block = body.types.pointerTo(Type.VOID);
        Expr buffer = byReference
                ? new Expr.Load(body.values.as(op.operand(2), body.types.pointerTo(block)), block, false, location)
                : body.values.as(op.operand(2), block);
        Expr size = body.values.as(op.operand(1), body.types.sizeType());
        body.calls.keep(op, body.calls.implicit("operator new", block, List.of(size, buffer), location));
    }

    private List<Expr> scalars() {
        return op.operands().stream()
                .skip(1)
                .filter(operand -> Type.isScalar(body.types.of(operand.type())))
                .map(body.values::of)
                .toList();
    }

    private void unknownResult() {
        if (Type.isScalar(body.types.of(op.type()))) {
            body.calls.keep(
                    op,
                    body.values.unknown(
                            op.type(), op.operands().subList(1, op.operands().size())));
        }
    }

    private void intrinsic(String[] name) {
        switch (name[1]) {
            case "lifetime" -> lifetime(name[2].equals("start"));
            case "memcpy", "memmove", "memset" -> memory(name[1]);
            case "bswap" -> {
                Type type = new Type.Int(((LlvmType.Int) op.type()).bits(), false);
                String function = "__builtin_bswap" + name[2].substring(1);
                body.calls.keep(
                        op,
                        body.calls.implicit(function, type, List.of(body.values.as(op.operand(1), type)), location));
            }
            case "ctlz", "cttz", "ctpop" -> {
                Type.Int type = new Type.Int(((LlvmType.Int) op.type()).bits(), false);
                Expr any = new Expr.Opaque(List.of(body.values.of(op.operand(1))), type);
                Expr limit = body.values.constant(type.bits() + (name[1].equals("ctpop") ? 1 : 0), type);
                body.calls.keep(op, new Expr.Binary(Operator.REMAINDER, any, limit, type, location));
            }
            default -> unknownResult();
        }
    }

    /** A variable's life starts with its declaration. Nothing is marked on the way out of the function. */
    private void lifetime(boolean starts) {
        Operand slot = Listing.last(op);
        if (body.listing.isPlainSlot(slot.register()) || !(body.values.of(slot) instanceof Expr.LocalAddress address)) {
            return;
        }

        boolean variable = address.local().kind() == Local.Kind.VARIABLE;

        boolean leaves =
                body.frame.isOutermost(slot.register()) || body.place(op).word().endsWith("return");
        if (!starts) {
            body.emptyCopies.constructed(address);
        }
        if (starts && !variable) {
            body.code.emit(new Instruction.Declare(address.local(), location));
            body.emptyCopies.begin(address);
        } else if (!starts && !leaves && !body.unwinding) {
            body.code.emit(new Instruction.Marker(Instruction.Marker.Kind.END_OF_LIFE, address, body.at(op, "")));
        }
    }

    private void memory(String name) {
        BigInteger size = op.operand(3).constant();
        boolean written = body.place(op).word().startsWith("__builtin_mem");
        if (size != null && !written && name.equals("memcpy")) {
            body.stores.copy(op, size.longValue());
        } else if (size != null
                && !written
                && name.equals("memset")
                && BigInteger.ZERO.equals(op.operand(2).constant())) {
            Expr start = body.addresses.spanning(body.values.pointer(op.operand(1)), size.longValue());
            body.code.emit(new Instruction.Clear(start, size.longValue(), body.at(op, "")));
        } else {
            Type.Ptr bytes = body.types.pointerTo(Type.VOID);
            Type second =
                    name.equals("memset") ? Type.INT : new Type.Ptr(Type.VOID, true, false, body.types.pointerSize);
            List<Expr> arguments = List.of(
                    body.values.as(op.operand(1), bytes),
                    body.values.as(op.operand(2), second),
                    body.values.as(op.operand(3), body.types.sizeType()));
            body.calls.implicit("__builtin_" + name, bytes, arguments, location);
        }
    }
}
