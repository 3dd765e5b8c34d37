package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.symbol.ClassInfo;
import dev.proviso.frontend.code.Fold;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Recognizes the masks and shifts that read or write a bit-field. Its neighbours may well be uninitialized. */
final class BitFields {
    private final Body body;

    BitFields(Body body) {
        this.body = body;
    }

    /** The load of the storage that a chain of masks and shifts starts from; null if the operation is none of them. */
    static @Nullable Op storage(Listing listing, @Nullable Op op) {
        Op step = op;
        while (step != null
                && step.result().startsWith("bf.")
                && step.result().matches("bf\\.(clear|lshr|ashr|shl)\\d*")) {
            step = listing.definition(step.operand(0));
        }
        return step != null && step.result().startsWith("bf.load") ? step : null;
    }

    /** The field's value, if that is what the operation gives. */
    @Nullable
    Expr read(Op op) {
        Op load = op.is("load") ? null : storage(body.listing, op);
        if (load == null || body.schedule.isKept(load)) {
            return null;
        }
        int bits = ((LlvmType.Int) load.type()).bits();
        int left = 0;
        int right = 0;
        int width = bits;
        for (Op step = op;
                !step.equals(load);
                step = Objects.requireNonNull(body.listing.definition(step.operand(0)))) {
            BigInteger number = Objects.requireNonNull(step.operand(1).constant());
            left += step.is("shl") ? number.intValue() : 0;
            right += step.is("lshr") || step.is("ashr") ? number.intValue() : 0;
            width = step.is("and") ? number.bitCount() : width;
        }
        Expr address = find(load, right - left, Math.min(width, bits - right));
        if (address == null) {
            return null;
        }
        Expr value =
                new Expr.Load(address, Addresses.target(address), load.words().contains("volatile"), body.at(op, ""));
        return body.fold.cast(value, new Type.Int(bits, op.is("ashr")), body.here());
    }

    /** Emits the store if it is one to a bit-field. */
    boolean write(Op store) {
        Op merge = body.listing.definition(store.operand(0), "or");
        Op clear = merge == null || !merge.result().startsWith("bf.set")
                ? null
                : body.listing.definition(merge.operand(0));
        Op load = storage(body.listing, clear);
        if (merge == null || clear == null || load == null) {
            return false;
        }
        int bits = ((LlvmType.Int) load.type()).bits();
        BigInteger mask = Objects.requireNonNull(clear.operand(1).constant())
                .not()
                .and(BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE));
        Expr address = find(load, mask.getLowestSetBit(), mask.bitCount());
        if (address == null) {
            return false;
        }
        Operand value = merge.operand(1);
        if (value instanceof Operand.Literal number) {
            boolean signed = Addresses.target(address) instanceof Type.Int integer && integer.signed();
            BigInteger own = number.value().and(mask).shiftRight(mask.getLowestSetBit());
            value = new Operand.Literal(
                    Fold.constant(own, new Type.Int(mask.bitCount(), signed), body.here())
                            .value(),
                    new LlvmType.Int(bits + 1));
        }
        for (Op step = body.listing.definition(value);
                step != null && step.result().matches("bf\\.(shl|value)\\d*");
                step = body.listing.definition(value)) {
            value = step.operand(0);
        }
        body.code.emit(
                new Instruction.Store(address, body.values.as(value, Addresses.target(address)), body.at(store, "")));
        return true;
    }

    private @Nullable Expr find(Op load, int lowest, int width) {
        Map.Entry<Expr, Long> storage = body.addresses.storage(body.values.pointer(load.operand(0)));
        int bits = ((LlvmType.Int) load.type()).bits();
        long bit = 8 * storage.getValue() + (body.layout.isBigEndian() ? bits - lowest - width : lowest);
        return find(storage.getKey(), bit, width);
    }

    private @Nullable Expr find(Expr object, long bit, int width) {
        ClassInfo info = body.types.target(object);
        for (Field field : info == null ? List.<Field>of() : info.fields()) {
            if (8 * field.offset() + field.bitOffset() == bit && field.bitWidth() == width) {
                return body.addresses.field(object, field);
            }
        }
        // The storage at offset 0 is reached without a step, also from a pointer of another type.
        return info != null || bit >= Long.SIZE
                ? null
                : body.addresses.field(
                        object,
                        new Field("(bits)", new Type.Int(Long.SIZE, false), bit / 8, (int) (bit % 8), width, false));
    }
}
