package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Layout;
import dev.proviso.frontend.type.Member;
import dev.proviso.frontend.type.Struct;
import dev.proviso.frontend.type.Types;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;

/** Makes objects, finds their parts and sizes, and writes them. */
public final class Storage {
    private final Body body;

    Storage(Body body) {
        this.body = body;
    }

    public Value local(String name, CType type, Local.Kind kind, Location location) {
        Type held = kind == Local.Kind.VARIABLE ? body.ir.stored(type) : body.ir.of(type);
        return Value.object(type, body.code.local(name, held, kind, location), location);
    }

    /** A local whose life begins here. */
    public Value declare(String name, CType type, Local.Kind kind, Location location) {
        Expr.LocalAddress address = body.code.local(name, body.ir.stored(type), kind, location);
        body.code.emit(new Instruction.Declare(address.local(), location));
        return Value.object(type, address, location);
    }

    public Value temporary(CType type, Location location) {
        return type.isAggregate()
                ? declare("", type, Local.Kind.TEMPORARY, location)
                : local("", type, Local.Kind.TEMPORARY, location);
    }

    /** Makes an aggregate prvalue, at its destination if it has one. */
    public Value make(CType type, Destination destination, Location location, Consumer<Value> initialization) {
        Expr place = destination.place(type);
        Value object = place == null ? temporary(type, location) : Value.object(type, place, location);
        initialization.accept(object);
        if (place == null) {
            body.temporaryMade(object);
        }
        return object.as(Value.Category.PRVALUE);
    }

    /** Gives the address of new stack memory. */
    Expr allocate(Expr bytes, String name, CType type, Location location) {
        Expr.LocalAddress pointer = body.code.temporary(body.ir.pointerTo(type), location);
        // Rules can describe an array of variable length, and the builtin alloca, as a call.
        CType.Signature signature = new CType.Signature(Types.VOID, List.of(body.types.sizeType()), false, true);
        body.calls.emit(
                body.calls.implicit("__builtin_variable_length_array", signature, location),
                Types.VOID,
                List.of(new Calls.Argument(bytes)),
                Calls.Site.unused(location));
        body.code.emit(new Instruction.Allocate(pointer.local(), bytes, name, location));
        return Code.read(pointer, location);
    }

    public Value addressOf(Value object) {
        CType type = new CType.Pointer(object.type());
        return Value.of(type, body.fold.cast(object.expr(), body.ir.of(type), object.location()), object.location());
    }

    /** The object that a pointer value points to. */
    public Value target(Value pointer, Location location) {
        Value address = body.conversions.rvalue(pointer);
        if (!(address.type() instanceof CType.Pointer type)) {
            throw new Unsupported("a dereference of what is not a pointer");
        }
        return Value.object(type.target(), address.expr(), location);
    }

    /** What a reference is bound to; any other object is itself. */
    public Value referent(Value slot) {
        if (!(slot.type() instanceof CType.Reference reference)) {
            return slot;
        }
        Expr address = new Expr.Load(slot.expr(), body.ir.of(reference), false, slot.location());
        return Value.object(reference.target(), address, slot.location());
    }

    public Layout layout(CType type) {
        Layout layout = type.bare() instanceof Struct struct ? struct.layout() : null;
        if (layout == null) {
            throw new Unsupported(
                    type.bare() instanceof Struct struct
                            ? "the type '" + struct.name() + "' is not known"
                            : "a member of what is not a struct");
        }
        return layout;
    }

    public Value member(Value object, String name, Location location) {
        Member member = layout(object.type()).member(name);
        if (member == null) {
            throw new Unsupported("the member '" + name + "' is not known");
        }
        return member(object, member, location);
    }

    public Value member(Value object, Member member, Location location) {
        CType type =
                member.type().qualified(object.type().isConst(), object.type().isVolatile());
        Expr address = member.name().isEmpty()
                ? displaced(object.expr(), member.offset(), type, location)
                : new Expr.FieldAddress(object.expr(), body.ir.field(member), body.ir.pointerTo(type));
        return new Value(type, address, object.isPrvalue() ? Value.Category.XVALUE : object.category(), location);
    }

    /** The address of an object of {@code type} some bytes from another. */
    public Expr displaced(Expr address, long bytes, CType type, Location location) {
        Type.Ptr pointer = body.ir.pointerTo(type);
        return bytes == 0
                ? body.fold.cast(address, pointer, location)
                : new Expr.ElementAddress(
                        address,
                        body.literals
                                .of(bytes, body.types.differenceType(), location)
                                .expr(),
                        1,
                        pointer);
    }

    public Value element(Value array, long index, Location location) {
        Value position = body.literals.of(index, body.types.differenceType(), location);
        return target(advanced(body.conversions.rvalue(array), position.expr(), 1, location), location);
    }

    /** A pointer moved by {@code index} elements, forwards if {@code sign} is 1 and backwards if it is -1. */
    public Value advanced(Value pointer, Expr index, int sign, Location location) {
        CType element = ((CType.Pointer) pointer.type()).target();
        Type.Ptr type = body.ir.pointerTo(element);
        Expr size = sizeOf(element, location);
        if (size instanceof Expr.Constant constant) {
            long scale = sign * constant.value().longValue();
            return Value.of(pointer.type(), new Expr.ElementAddress(pointer.expr(), index, scale, type), location);
        }
        Type wide = body.ir.of(body.types.differenceType());
        Expr bytes = body.fold.binary(
                Operator.MULTIPLY,
                body.fold.cast(index, wide, location),
                body.fold.cast(size, wide, location),
                wide,
                location);
        return Value.of(pointer.type(), new Expr.ElementAddress(pointer.expr(), bytes, sign, type), location);
    }

    /** As in GNU C, void and functions have the size 1. */
    public Expr sizeOf(CType type, Location location) {
        long size = type.isVoid() || type instanceof CType.Signature ? 1 : body.types.size(type);
        if (size >= 0) {
            return body.literals.size(size, location).expr();
        }
        if (type.bare() instanceof CType.Array array && (array.length() != null || array.count() >= 0)) {
            Expr count = array.length() != null
                    ? array.length()
                    : body.literals.size(array.count(), location).expr();
            Expr each = sizeOf(array.element(), location);
            boolean bytes =
                    each instanceof Expr.Constant constant && constant.value().equals(BigInteger.ONE);
            return bytes ? count : body.fold.binary(Operator.MULTIPLY, count, each, count.type(), location);
        }
        throw new Unsupported(
                type.innermost().bare() instanceof Struct struct
                        ? "the type '" + struct.name() + "' is not known"
                        : "the size of an incomplete type");
    }

    public long fixedSize(CType type, Location location) {
        if (sizeOf(type, location) instanceof Expr.Constant size) {
            return size.value().longValue();
        }
        throw new Unsupported("an initializer for an array of variable length");
    }

    public void store(Value object, Expr value, Location location) {
        body.code.emit(new Instruction.Store(object.expr(), value, location));
    }

    public void copy(Value to, Value from, Location location) {
        if (!from.type().isAggregate()) {
            throw new Unsupported("a scalar assigned to an aggregate");
        }
        body.code.emit(new Instruction.Copy(to.expr(), from.expr(), fixedSize(to.type(), location), location));
    }

    public void clear(Value object, Location location) {
        if (object.type().isScalar()) {
            store(object, body.fold.zero(body.ir.of(object.type()), location), location);
        } else if (body.types.size(object.type()) > 0) {
            body.code.emit(new Instruction.Clear(object.expr(), body.types.size(object.type()), location));
        }
    }
}
