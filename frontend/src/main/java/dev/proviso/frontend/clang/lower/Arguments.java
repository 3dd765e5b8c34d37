package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.symbol.ClassInfo;
import dev.proviso.frontend.clang.symbol.Routine;
import dev.proviso.frontend.code.Unsupported;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Leads from the arguments that the ABI passes back to the parameters that the source declares. An object may come in
 * several registers, by its address, or if it is empty not at all.
 */
final class Arguments {
    final List<Expr> values = new ArrayList<>();
    final List<Type> types = new ArrayList<>();
    private final Body body;

    private final Deque<Operand> rest = new ArrayDeque<>();
    private int receivers;

    /** Where the result goes, if an argument says so. */
    @Nullable
    Operand result;

    Arguments(Body body, Op call) {
        this.body = body;

        for (int i = 1; i < call.operands().size(); i++) {
            if (call.words().contains("sret" + i)) {
                result = call.operand(i);
            } else {
                rest.add(call.operand(i));
            }
        }
    }

    /** The object of a method as the caller has it, before any step to a base. */
    @Nullable
    Expr receiver() {
        return rest.isEmpty() || !(rest.peek().type() instanceof LlvmType.Pointer)
                ? null
                : body.values.pointer(rest.peek());
    }

    void takeFor(Routine routine) {
        Declaration declaration = routine.declaration();
        if (declaration.hasThis()) {
            Expr object = body.values.pointer(next());
            receivers = 1;
            ClassInfo owner = routine.owner();
            Type target = owner != null ? owner.record : Addresses.target(object);
            add(body.values.cast(object, new Type.Ptr(target, declaration.constThis(), false, body.types.pointerSize)));
        }
        if (routine.isBaseForm()) {
            next();
        }
        takeFor(
                declaration.parameters().stream()
                        .map(Declaration.Parameter::type)
                        .toList(),
                declaration.variadic());
    }

    void takeFor(List<Type> parameters, boolean variadic) {
        for (int i = 0; i < parameters.size(); i++) {
            take(parameters.get(i), rest.size() - (parameters.size() - i), variadic);
        }
        if (!rest.isEmpty() && !variadic) {
            throw mismatch();
        }
        takeRest();
    }

    /** Each argument is taken as it comes: the extra ones of a variadic function, or all of a call through a pointer. */
    void takeRest() {
        while (!rest.isEmpty()) {
            Operand operand = next();
            Expr value = body.values.of(operand);
            ClassInfo info = operand.register().startsWith("agg.tmp") ? body.types.target(value) : null;
            boolean object = body.listing.definition(operand, Codes.WHOLE) != null
                    || (info != null && !info.isPassedByAddress());
            values.add(value);
            types.add(object ? Addresses.target(value) : value.type());
        }
    }

    private Operand next() {
        if (rest.isEmpty()) {
            throw mismatch();
        }
        return rest.poll();
    }

    private Unsupported mismatch() {
        return new Unsupported("a call whose arguments could not be matched with its parameters");
    }

    private void add(Expr value) {
        values.add(value);
        types.add(value.type());
    }

    /** {@code spare} is by how many the arguments that are left outnumber the parameters. */
    private void take(Type type, int spare, boolean variadic) {
        ClassInfo info = body.types.classOf(type);
        boolean isWhole = !rest.isEmpty() && body.listing.definition(rest.peek(), Codes.WHOLE) != null;
        if (Type.isScalar(type)) {
            Operand operand = next();
            boolean indirect = isWhole || (!(type instanceof Type.Ptr) && operand.type() instanceof LlvmType.Pointer);
            add(
                    indirect
                            ? new Expr.Load(
                                    body.values.as(operand, body.types.pointerTo(type)), type, false, body.here())
                            : body.values.as(operand, type));
            return;
        }
        Type.Ptr pointer = body.types.pointerTo(type);
        boolean empty = info == null ? type.size() <= 1 : info.isEmpty();
        if (empty && (spare < 0 || (variadic && !isWhole))) {
            Expr named = body.frame.object(body.current.argument(values.size() - receivers), type);
            values.add(
                    named != null
                            ? named
                            : body.code.temporary(
                                    type.size() > 0 ? type : new Type.Array(new Type.Int(8, false), 1), body.here()));
        } else if (isWhole || isAddress(type)) {
            values.add(body.values.as(next(), pointer));
        } else {
            values.add(assembled(type, spare));
        }
        types.add(type);
    }

    /** A pointer that is loaded from an object's start may be the object's only member. */
    private boolean isAddress(Type type) {
        Operand operand = rest.peek();
        Op load = operand == null ? null : body.listing.definition(operand, "load");
        Op step = load == null ? null : body.listing.definition(load.operand(0), "getelementptr");
        return operand != null
                && operand.type() instanceof LlvmType.Pointer
                && (step == null || type.size() > 2L * body.types.pointerSize);
    }

    /** An object from the registers that hold its bytes. */
    private Expr assembled(Type type, int spare) {
        Expr object = body.code.temporary(type, body.here());
        long offset = 0;
        for (int taken = 0; taken == 0 || (offset < type.size() && taken <= Math.max(0, spare)); taken++) {
            Operand piece = next();
            Op load = body.listing.definition(piece, "load");
            long size = Math.min(body.layout.size(piece.type()), type.size() - offset);
            Expr to = body.addresses.displaced(object, offset, Type.VOID);
            if (load != null && !body.schedule.isKept(load)) {
                body.code.emit(new Instruction.Copy(to, body.values.pointer(load.operand(0)), size, body.here()));
            } else if (size == body.layout.size(piece.type())) {
                Expr value = body.values.of(piece);
                body.code.emit(new Instruction.Store(
                        body.values.cast(to, body.types.pointerTo(value.type())), value, body.here()));
            }
            offset += body.layout.size(piece.type());
        }
        return object;
    }
}
