package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Struct;
import dev.proviso.frontend.type.Types;

/** The implicit conversions. */
public class Conversions {
    private final Body body;

    protected Conversions(Body body) {
        this.body = body;
    }

    /** Reads a scalar, and lets an array or a function decay. A struct stays where it is. */
    public Value rvalue(Value value) {
        CType type = value.type().bare();
        Location location = value.location();
        if (type instanceof CType.Array || type instanceof CType.Signature) {
            CType pointer = value.type().decayed();
            return Value.of(pointer, body.fold.cast(value.expr(), body.ir.of(pointer), location), location);
        } else if (!type.isScalar() || (value.isPrvalue() && !(value.type() instanceof CType.Qualified))) {
            return value;
        } else if (value.isPrvalue()) {
            return Value.of(type, value.expr(), location);
        }
        Expr fixed = value.type().isConst() ? body.unit.fixed(value.expr()) : null;
        if (fixed != null) {
            return Value.of(type, relocated(fixed, location), location);
        }
        Expr load = new Expr.Load(value.expr(), body.ir.of(type), value.type().isVolatile(), location);
        int width = value.bitWidth();
        int intBits = body.types.plainInt().bits();
        if (width > 0 && width <= intBits && type instanceof CType.Int integer && integer.rank() >= Types.INT_RANK) {
            CType promoted = body.types.integer(Types.INT_RANK, width < intBits || integer.signed());
            return Value.of(promoted, body.fold.cast(load, body.ir.of(promoted), location), location);
        }
        return Value.of(type, load, location);
    }

    static Expr relocated(Expr value, Location location) {
        return value instanceof Expr.Constant constant
                ? new Expr.Constant(constant.value(), constant.type(), location)
                : value;
    }

    /** An operand of a built-in operator. */
    public Value scalar(Value value) {
        Value read = rvalue(value);
        if (read.type().isVoid()) {
            throw new Unsupported("a use of a void value");
        } else if (!read.type().isScalar()) {
            body.storage.layout(read.type());
            throw new Unsupported("a struct where a scalar is needed");
        }
        return read;
    }

    /** Converts to a scalar type. */
    public Expr to(Value value, CType type) {
        if (!type.isScalar()) {
            throw new Unsupported("a conversion to what is not a scalar");
        }
        Value source = type.bare() instanceof CType.Pointer ? body.calls.asPointer(value) : value;
        return body.fold.cast(scalar(source).expr(), body.ir.of(type), value.location());
    }

    /** A scalar that is non-zero where the value counts as true. */
    public Expr truth(Value value) {
        Value read = scalar(value);
        return read.type() instanceof CType.Real ? to(read, Types.BOOL) : read.expr();
    }

    /** The type of an argument that no prototype speaks of. */
    public CType promotedArgument(CType type) {
        return type.bare().equals(Types.FLOAT) ? body.types.doubleType() : body.types.promoted(type.decayed());
    }

    /** The type of {@code c ? left : right}. */
    public CType common(Value left, Value right) {
        CType first = left.type().decayed();
        CType second = right.type().decayed();
        if (first.isVoid() || second.isVoid()) {
            return Types.VOID;
        } else if (first.isArithmetic() && second.isArithmetic()) {
            return body.types.common(rvalue(left).type(), rvalue(right).type());
        } else if (first instanceof CType.Pointer a && second instanceof CType.Pointer b) {
            boolean useSecond = isNull(left) || (b.target().isVoid() && !isNull(right));
            CType target = useSecond ? b.target() : a.target();
            return new CType.Pointer(
                    target.qualified(a.target().isConst() || b.target().isConst(), false));
        }
        return second instanceof CType.Pointer && first.isScalar() ? second : first;
    }

    /** Whether it is a null pointer constant. */
    public boolean isNull(Value value) {
        CType type = value.type().bare();
        boolean fits = type instanceof CType.Int
                || (type instanceof CType.Pointer p && p.target().isVoid());
        return type.equals(Types.NULL_POINTER)
                || (fits
                        && value.isPrvalue()
                        && value.expr() instanceof Expr.Constant c
                        && c.value().signum() == 0);
    }

    /** Whether {@code c ? left : right} designates one of two objects, and does not make a value. */
    public boolean selectsObject(Value left, Value right) {
        return left.type().bare() instanceof Struct && right.type().bare() instanceof Struct;
    }
}
