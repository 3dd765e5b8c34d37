package dev.proviso.checkers.term;

import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A term's value. That of an aggregate is its address.
 *
 * @param type {@link Type#VOID} where the term has none, as a ghost field or a sum
 * @param place where in memory the value was read from
 */
public record Operand(Value value, Type type, @Nullable Pointer place) {
    public static Operand of(Value value) {
        return new Operand(value, Type.VOID, null);
    }

    /** What it points to, or for an array its element. */
    public Type target() {
        if (type instanceof Type.Array array) {
            return array.element();
        }
        return type instanceof Type.Ptr pointer ? pointer.target() : type instanceof RecordType ? type : Type.VOID;
    }

    public boolean isNumberReference() {
        return type instanceof Type.Ptr pointer && pointer.reference() && pointer.target() instanceof Type.Int;
    }

    /** Whether it is an array, or a pointer or reference to what is not constant. */
    public boolean isWritable() {
        return type instanceof Type.Array || (type instanceof Type.Ptr pointer && !pointer.constTarget());
    }

    /** The step of pointer arithmetic on it. */
    public long stride() {
        return Math.max(target().size(), 1);
    }

    /** The size of a character, if it points to a string. */
    public int unit() {
        return target() instanceof Type.Int character && character.size() <= 4 ? (int) character.size() : 1;
    }
}
