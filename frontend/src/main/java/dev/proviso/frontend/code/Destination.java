package dev.proviso.frontend.code;

import dev.proviso.engine.ir.Expr;
import dev.proviso.frontend.type.CType;
import org.jspecify.annotations.Nullable;

/** The object that an expression initializes, so that an aggregate can be made in place and need not be copied. */
@FunctionalInterface
public interface Destination {
    Destination NONE = type -> null;

    /** The address at which to make an object of this type, or null if it must go into a temporary. */
    @Nullable
    Expr place(CType type);

    static Destination of(Value object) {
        return type -> type.bare().equals(object.type().bare()) ? object.expr() : null;
    }
}
