package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.symbol.ClassInfo;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The steps between a class and its bases that take more than a fixed offset. */
final class Bases {
    private final Body body;

    Bases(Body body) {
        this.body = body;
    }

    Expr stepUnlessNull(Op op) {
        Expr base = body.values.pointer(op.operand(0));
        Expr moved = body.addresses.within(
                base, Objects.requireNonNull(op.operand(1).constant()).longValue());
        if (!(moved instanceof Expr.ElementAddress step)
                || !(step.index() instanceof Expr.Constant distance)
                || !step.base().equals(base)) {
            return moved;
        }
        Expr present = body.fold.binary(
                Operator.NOT_EQUAL, base, body.values.constant(0, base.type()), Type.INT, body.at(op, ""));
        return new Expr.ElementAddress(base, present, distance.value().longValue(), step.type());
    }

    Expr sharedBase(Op op) {
        Expr object = body.values.pointer(op.operand(0));
        ClassInfo info = body.types.target(object);
        Expr library = info == null ? object : libraryPart(object, info);
        if (library != null) {
            return library;
        }
        Location location = body.at(op, "");
        Type.Int distance = new Type.Int(8 * body.types.pointerSize, true);
        Type.Ptr entry = body.types.pointerTo(distance);
        Expr table = new Expr.Load(body.values.cast(object, body.types.pointerTo(entry)), entry, false, location);
        Expr offset = new Expr.Load(
                new Expr.ElementAddress(table, body.values.of(op.operand(1)), 1, entry), distance, false, location);
        return new Expr.ElementAddress(object, offset, 1, body.types.pointerTo(Type.VOID));
    }

    /** The part of an object that is a library's and has virtual bases; null if there is none. */
    @Nullable
    Expr libraryPart(Expr object, ClassInfo info) {
        if (info.isLibrary()) {
            return object;
        }
        for (ClassInfo.Base base : info.bases()) {
            Expr part = !base.shared() && base.info().hasSharedBases()
                    ? libraryPart(body.addresses.displaced(object, base.offset(), base.info().record), base.info())
                    : null;
            if (part != null) {
                return part;
            }
        }
        return null;
    }
}
