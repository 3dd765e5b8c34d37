package dev.proviso.frontend.cxx.type;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Member;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Converts between a class and its bases. All parts of a library's object count as lying at its start, so that what a rule
 * notes about {@code this} in one method is there for the methods of its other bases.
 */
public final class Hierarchy {
    private final CxxBody body;

    public Hierarchy(CxxBody body) {
        this.body = body;
    }

    /** Where a base lies in a complete object. */
    public static long offset(ClassInfo complete, List<ClassInfo.Base> path) {
        long offset = 0;
        ClassInfo at = complete;
        for (ClassInfo.Base base : path) {
            offset = base.shared() ? complete.parts().sharedOffset(base.info()) : offset + step(at, base);
            at = base.info();
        }
        return offset;
    }

    private static long step(ClassInfo derived, ClassInfo.Base base) {
        return derived.isLibrary() ? 0 : derived.parts().offset(base.info());
    }

    public Value follow(Value object, List<ClassInfo.Base> path) {
        Location location = object.location();
        Value part = object;
        for (ClassInfo.Base base : path) {
            CType type = base.info()
                    .struct
                    .qualified(object.type().isConst(), object.type().isVolatile());
            Expr address = base.shared()
                    ? body.conversions
                            .rvalue(body.storage.member(part, ClassLayout.link(base.info()), location))
                            .expr()
                    : body.storage.displaced(
                            part.expr(), step(CxxTypes.requireClass(part.type()), base), type, location);
            part = new Value(type, address, object.isPrvalue() ? Value.Category.XVALUE : object.category(), location);
        }
        return part;
    }

    /** The object as one of a base or a derived class; where the two are unrelated, the same address. */
    public Value as(Value object, CType type) {
        ClassInfo from = CxxTypes.info(object.type());
        ClassInfo to = CxxTypes.info(type);
        if (object.type().bare().equals(type.bare())) {
            return object;
        }
        List<ClassInfo.Base> up = from == null || to == null ? null : from.pathTo(to);
        if (up != null) {
            return follow(object, up);
        }
        List<ClassInfo.Base> down = from == null || to == null ? null : to.pathTo(from);
        long distance = down == null || to == null ? 0 : -offset(to, down);
        return new Value(
                type,
                body.storage.displaced(object.expr(), distance, type, object.location()),
                object.category(),
                object.location());
    }

    /** Converts a pointer to a class; a null one stays null. */
    public Expr pointer(Value pointer, CType.Pointer type) {
        Location location = pointer.location();
        Type wanted = body.ir.of(type);
        Expr moved = as(body.storage.target(pointer, location), type.target()).expr();
        Expr source = pointer.expr();
        Expr plain = body.fold.cast(source, wanted, location);
        if (source instanceof Expr.Constant
                || body.fold.cast(moved, wanted, location).equals(plain)) {
            return plain;
        } else if (cannotBeNull(source)) {
            return body.fold.cast(moved, wanted, location);
        }
        Value present = body.operators.arithmetic(
                Operator.NOT_EQUAL, pointer, body.literals.of(0, pointer.type(), location), location);
        Expr count = body.conversions.to(present, body.types.plainInt());
        ClassInfo from = CxxTypes.requireClass(((CType.Pointer) pointer.type()).target());
        ClassInfo to = CxxTypes.requireClass(type.target());
        List<ClassInfo.Base> up = from.pathTo(to);
        if (up != null && up.stream().anyMatch(ClassInfo.Base::shared)) {
            return body.fold.cast(moved, wanted, location);
        }
        long distance = up != null ? offset(from, up) : -offset(to, Objects.requireNonNull(to.pathTo(from)));
        return new Expr.ElementAddress(source, count, distance, (Type.Ptr) wanted);
    }

    private boolean cannotBeNull(Expr address) {
        if (address instanceof Expr.Cast cast) {
            return cannotBeNull(cast.operand());
        } else if (address instanceof Expr.Load load) {
            return (load.type() instanceof Type.Ptr pointer && pointer.reference())
                    || (body.self != null && body.self.expr().equals(address));
        }
        return true;
    }

    /** A data member by name, wherever in the hierarchy it is; null if there is none. */
    public @Nullable Value field(Value object, String name, Location location) {
        ClassInfo info = CxxTypes.info(object.type());
        Member member = body.storage.layout(object.type()).member(name);
        if (member == null) {
            return null;
        }
        if (info != null
                && !info.sharedBases().isEmpty()
                && info.parts().fields().stream().noneMatch(own -> own.name().equals(name))) {
            for (ClassInfo.Base base : info.bases()) {
                if (body.storage.layout(base.info().struct).member(name) != null) {
                    return field(follow(object, List.of(base)), name, location);
                }
            }
        }
        return body.storage.referent(body.storage.member(object, member, location));
    }
}
