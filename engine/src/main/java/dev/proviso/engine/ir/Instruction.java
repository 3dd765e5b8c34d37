package dev.proviso.engine.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step within a block. */
public sealed interface Instruction {
    Location location();

    /** A variable's life begins, and its bytes are uninitialized. */
    record Declare(Local local, Location location) implements Instruction {}

    /**
     * Tells checkers of a moment in an object's life, and changes nothing. A marker does not count as taking a local's
     * address.
     */
    record Marker(Kind kind, Expr address, Location location) implements Instruction {
        /** What happens to the object at the address. */
        public enum Kind {
            /**
             * A variable's block is left, or a C++ temporary's life ends, after the destructors that run there. It is
             * marked only for a local whose address is kept, and neither on the way out of the function nor while
             * unwinding. A {@link Declare} starts the next life.
             */
            END_OF_LIFE,
            /** {@code va_start} or {@code va_copy} has set a list. */
            LIST_START,
            /** {@code va_end}. */
            LIST_END
        }
    }

    /** Stores a scalar of {@code value}'s type. */
    record Store(Expr address, Expr value, Location location) implements Instruction {}

    /** Copies an aggregate, or a string literal into an array. */
    record Copy(Expr to, Expr from, long bytes, Location location) implements Instruction {}

    /** Sets bytes to zero, as an initializer does before it stores its members. */
    record Clear(Expr address, long bytes, Location location) implements Instruction {}

    /** Evaluates an expression whose value is unused, for the faults that it may have. */
    record Evaluate(Expr value, Location location) implements Instruction {}

    /** Stack memory of a computed size; {@code name} is the variable-length array's, or empty. */
    record Allocate(Local result, Expr bytes, String name, Location location) implements Instruction {}

    /**
     * A call. Of a method, {@code arguments} starts with {@code this}.
     *
     * @param argumentTypes where one is an aggregate, the argument is its address and the callee gets a copy
     * @param result the scalar temporary that takes the result
     * @param resultAddress where an aggregate result goes
     * @param resultUsed false where the call is a statement of its own, with no cast to void
     * @param unwind the block that an exception from the callee goes to, or {@link Block#NONE} to leave the function
     * @param guarded a handler of this function may catch such an exception
     */
    record Call(
            Callee callee,
            List<Expr> arguments,
            List<Type> argumentTypes,
            Type resultType,
            @Nullable Local result,
            @Nullable Expr resultAddress,
            boolean resultUsed,
            int unwind,
            boolean guarded,
            Location location)
            implements Instruction {}

    /** A constructor or destructor sets the dynamic type of the (sub)object at {@code object}. */
    record SetClass(Expr object, VirtualTable table, Location location) implements Instruction {}

    /**
     * A {@code dynamic_cast} of a pointer to the class with this key. {@code result} already holds an unknown pointer,
     * which stands where the dynamic type is not known; {@link VirtualTable#casts} has the answer where it is.
     */
    record DynamicCast(Local result, Expr object, String classKey, Location location) implements Instruction {}

    /** Forgets all that the pointers among {@code touched} can reach, as inline assembly needs. Not a gap in lowering. */
    record Clobber(List<Expr> touched, Location location) implements Instruction {}

    /** Code that could not be lowered. It acts as a {@link Clobber}, and is counted and reported. */
    record Unknown(String reason, List<Expr> touched, Location location) implements Instruction {}
}
