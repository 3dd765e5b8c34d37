package dev.proviso.frontend.type;

import dev.proviso.engine.ir.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source-level type. Unlike the IR's, it knows qualifiers, ranks, function signatures and variable lengths. */
public sealed interface CType
        permits CType.Nothing,
                CType.Int,
                CType.Real,
                CType.Pointer,
                CType.Reference,
                CType.Array,
                CType.Signature,
                CType.Qualified,
                Struct {

    /** {@code void}, what the type of {@code nullptr} points to, or one of C++'s placeholders for a type. */
    record Nothing(String name) implements CType {}

    /** An integer. {@code enumeration} identifies the enum that it is the representation of. */
    record Int(
            String name,
            int bits,
            boolean signed,
            int rank,
            @Nullable Object enumeration) implements CType {
        public boolean isBool() {
            return bits == 1;
        }

        public Int asEnumeration(Object identity) {
            return new Int(name, bits, signed, rank, identity);
        }
    }

    /** A scalar whose value is not tracked. {@code lane} is the element of a vector. */
    record Real(
            String name,
            long size,
            long alignment,
            @Nullable CType lane) implements CType {}

    record Pointer(CType target) implements CType {}

    record Reference(CType target, boolean rvalue) implements CType {}

    /** {@code count} is -1 where it is not constant; {@code length} then reads that of a variable-length array. */
    record Array(CType element, long count, @Nullable Expr length) implements CType {}

    /** Without a {@code prototype}, arguments get only the default promotions. */
    record Signature(CType result, List<CType> parameters, boolean variadic, boolean prototype) implements CType {}

    /** {@code base} is not itself qualified. {@code alignment} is 0 unless an attribute states one. */
    record Qualified(CType base, boolean constant, boolean changing, long alignment) implements CType {}

    default CType bare() {
        return this instanceof Qualified qualified ? qualified.base() : this;
    }

    default boolean isConst() {
        return bare() instanceof Array array ? array.element().isConst() : this instanceof Qualified q && q.constant();
    }

    default boolean isVolatile() {
        return bare() instanceof Array array
                ? array.element().isVolatile()
                : this instanceof Qualified q && q.changing();
    }

    default boolean isVoid() {
        return bare().equals(Types.VOID) || bare().equals(Types.NULL);
    }

    default boolean isArithmetic() {
        return bare() instanceof Int || bare() instanceof Real;
    }

    default boolean isScalar() {
        return isArithmetic() || bare() instanceof Pointer || this instanceof Reference;
    }

    default boolean isAggregate() {
        return bare() instanceof Struct || bare() instanceof Array;
    }

    /** What a reference refers to, or else this type. */
    default CType referent() {
        return this instanceof Reference reference ? reference.target() : this;
    }

    /** The element of an array of any rank, or else this type. */
    default CType innermost() {
        return bare() instanceof Array array ? array.element().innermost() : this;
    }

    /** Adds qualifiers; those of an array go to its elements. */
    default CType qualified(boolean constant, boolean changing) {
        if ((!constant && !changing) || this instanceof Reference || this instanceof Signature) {
            return this;
        }
        if (bare() instanceof Array array) {
            return new Array(array.element().qualified(constant, changing), array.count(), array.length());
        }
        long alignment = this instanceof Qualified q ? q.alignment() : 0;
        return new Qualified(bare(), constant || isConst(), changing || isVolatile(), alignment);
    }

    default CType aligned(long alignment) {
        return new Qualified(bare(), isConst(), isVolatile(), alignment);
    }

    /** The type of a value or parameter that is declared with this type. */
    default CType decayed() {
        if (bare() instanceof Array array) {
            return new Pointer(array.element());
        }
        return bare() instanceof Signature ? new Pointer(bare()) : bare();
    }
}
