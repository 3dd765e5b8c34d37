package dev.proviso.engine.summary;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Type;
import org.jspecify.annotations.Nullable;

/** A member, whatever object it is in, or a global variable. All the elements of an array are one place. */
public record Place(String owner, String name) {
    private static final String EXPORTED = "::";
    private static final String INTERNAL = "static::";

    public static Place of(Field field) {
        return new Place(field.owner().key(), field.name());
    }

    public static Place of(Global variable) {
        return new Place(variable.external() ? EXPORTED : INTERNAL, variable.key());
    }

    public boolean isGlobal() {
        return isExported() || owner.equals(INTERNAL);
    }

    /** Whether it is a variable with external linkage. */
    public boolean isExported() {
        return owner.equals(EXPORTED);
    }

    /** The place that an address names; null for a local, and for whatever a pointer leads to. */
    public static @Nullable Place at(Expr address) {
        if (address instanceof Expr.FieldAddress member) {
            return of(member.field());
        } else if (address instanceof Expr.ElementAddress element) {
            return at(element.base());
        } else if (address instanceof Expr.Cast cast) {
            return isDecay(cast) ? at(cast.operand()) : null;
        }
        return address instanceof Expr.GlobalAddress global ? of(global.global()) : null;
    }

    /** Whether the cast leads from an array to its first element, or changes only qualifiers. */
    public static boolean isDecay(Expr.Cast cast) {
        return cast.operand().type() instanceof Type.Ptr from
                && cast.type() instanceof Type.Ptr to
                && element(from.target()).equals(element(to.target()));
    }

    /** The type without its array dimensions. */
    public static Type element(Type type) {
        return type instanceof Type.Array array ? element(array.element()) : type;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Place that && name.equals(that.name) && owner.equals(that.owner);
    }

    @Override
    public int hashCode() {
        return owner.hashCode() * 31 + name.hashCode();
    }
}
