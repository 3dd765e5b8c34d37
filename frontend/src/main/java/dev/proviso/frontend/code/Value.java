package dev.proviso.frontend.code;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Types;

/**
 * What an expression gives. {@code expr} is the value itself for a scalar prvalue, means nothing for void, and is the
 * object's address otherwise.
 */
public record Value(CType type, Expr expr, Category category, Location location) {
    /** The value categories of C++; C has no xvalues. */
    public enum Category {
        LVALUE,
        XVALUE,
        PRVALUE
    }

    public static Value of(CType type, Expr expr, Location location) {
        return new Value(type, expr, Category.PRVALUE, location);
    }

    public static Value object(CType type, Expr address, Location location) {
        return new Value(type, address, Category.LVALUE, location);
    }

    public static Value none(Location location) {
        return of(Types.VOID, Fold.constant(0, Type.INT, location), location);
    }

    public boolean isPrvalue() {
        return category == Category.PRVALUE;
    }

    /** The width of the bit-field that this designates, or 0. */
    public int bitWidth() {
        return !isPrvalue() && expr instanceof Expr.FieldAddress address
                ? address.field().bitWidth()
                : 0;
    }

    public Value with(Expr other) {
        return new Value(type, other, category, location);
    }

    public Value as(Category other) {
        return new Value(type, expr, other, location);
    }

    public Value at(Location other) {
        return new Value(type, expr, category, other);
    }
}
