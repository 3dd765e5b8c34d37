package dev.proviso.engine.ir;

/** A type with its layout. Typedefs are resolved, enums are integers and references are pointers. */
public sealed interface Type permits Type.None, Type.Int, Type.Real, Type.Ptr, Type.Array, Type.Code, RecordType {
    None VOID = new None();
    Code CODE = new Code();
    Int BOOL = new Int(1, false);
    Int INT = new Int(32, true);

    /** The size in bytes, or -1 where it is not known. */
    long size();

    /** Whether a value of the type is an expression's result; all others are handled through their address. */
    static boolean isScalar(Type type) {
        return type instanceof Int || type instanceof Real || type instanceof Ptr;
    }

    /** {@code void}. */
    record None() implements Type {
        @Override
        public long size() {
            return -1;
        }
    }

    /** An integer; one unsigned bit is {@code bool}. */
    record Int(int bits, boolean signed) implements Type {
        @Override
        public long size() {
            return (bits + 7L) / 8;
        }

        // This and the other records that the engine compares at every step spell it out, as the JVM's quick compiler
        // makes the generated methods slow.
        @Override
        public boolean equals(Object other) {
            return other instanceof Int that && bits == that.bits && signed == that.signed;
        }

        @Override
        public int hashCode() {
            return bits * 31 + Boolean.hashCode(signed);
        }
    }

    /** A scalar whose value is not tracked, though its taint is: floating, complex, vector, pointer to member. */
    record Real(long size) implements Type {}

    /** {@code reference} marks a C++ reference, or a class object that is passed by its address. */
    record Ptr(Type target, boolean constTarget, boolean reference, long size) implements Type {}

    /** {@code count} is -1 for an unknown or variable length. */
    record Array(Type element, long count) implements Type {
        @Override
        public long size() {
            return count < 0 || element.size() < 0 ? -1 : count * element.size();
        }
    }

    /** What a function pointer points to. */
    record Code() implements Type {
        @Override
        public long size() {
            return -1;
        }
    }
}
