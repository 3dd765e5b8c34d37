package dev.proviso.engine.ir;

import java.math.BigInteger;
import java.util.List;

/**
 * A scalar expression without side effects or control flow, evaluated when its instruction runs. Every conversion is
 * explicit. An object is reached through its address, so {@code &p->f} has no load of {@code *p}.
 */
public sealed interface Expr {
    Type type();

    /** An integer within its type's range, or, of a pointer type, that address. */
    record Constant(BigInteger value, Type type, Location location) implements Expr {}

    /** The address of a string literal. Its {@code units} leave out the terminator; narrow text is UTF-8 bytes. */
    record Text(List<Integer> units, Type.Ptr type, Location location) implements Expr {}

    record LocalAddress(Local local, Type.Ptr type) implements Expr {}

    record GlobalAddress(Global global, Type.Ptr type) implements Expr {}

    record FunctionAddress(Declaration function, Type.Ptr type) implements Expr {}

    /** Where a function that returns an aggregate must put it. */
    record ResultAddress(Type.Ptr type) implements Expr {}

    /**
     * The address of the function's variadic arguments, each at the start of a slot of {@link #SLOT} bytes. An aggregate's
     * slot holds its address. A {@code va_list} is a pointer that walks over these.
     */
    record VariadicArguments(Type.Ptr type) implements Expr {
        public static final int SLOT = 16;
    }

    /** The address of a member. A load or store directly through the address of a bit-field moves only its bits. */
    record FieldAddress(Expr base, Field field, Type.Ptr type) implements Expr {}

    /** {@code base + index * scale} bytes; the index is of any integer type and the scale may be negative. */
    record ElementAddress(Expr base, Expr index, long scale, Type.Ptr type) implements Expr {}

    record Load(Expr address, Type type, boolean isVolatile, Location location) implements Expr {}

    /**
     * Both operands have one type, except for a shift's count. A comparison gives 0 or 1 of {@code type}. Pointers may be
     * compared, and subtracted, which gives bytes. {@code -x}, {@code ~x} and {@code !x} are {@code 0 - x}, {@code x ^ -1}
     * and {@code x == 0}.
     */
    record Binary(Operator operator, Expr left, Expr right, Type type, Location location) implements Expr {}

    /** Converts between any two scalar types; to {@link Type#BOOL} it tests for non-zero. */
    record Cast(Expr operand, Type type) implements Expr {}

    /** A value that is not modelled (a floating constant, a builtin's result) and derives from {@code inputs}. */
    record Opaque(List<Expr> inputs, Type type) implements Expr {}

    /** Whether the exception in flight can be caught as the type with this key. */
    record Catches(String typeKey, Type type) implements Expr {}

    /** The address of the exception in flight, or of the one last caught. */
    record Thrown(Type.Ptr type) implements Expr {}
}
