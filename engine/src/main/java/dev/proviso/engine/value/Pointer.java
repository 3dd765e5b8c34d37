package dev.proviso.engine.value;

import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Type;
import org.jspecify.annotations.Nullable;

/**
 * An address.
 *
 * @param guard makes the pointer null where it is 0, so that "a place in this buffer, or null" needs no second path
 * @param member the field that the pointer was taken from
 */
public record Pointer(
        Region region,
        Num offset,
        @Nullable Symbol guard,
        @Nullable Member member) implements Value {
    /**
     * A field's bytes within the region. Only an array's are a limit that code must keep to.
     *
     * @param outer the nearest array member that it lies in
     */
    public record Member(Num start, Field field, @Nullable Member outer) {
        public Member(Num start, Field field) {
            this(start, field, null);
        }

        public long size() {
            return field.type().size();
        }

        public boolean isLimit() {
            return field.type() instanceof Type.Array;
        }
    }

    public static Pointer to(Region region) {
        return new Pointer(region, Num.ZERO, null, null);
    }

    public Pointer plus(long bytes) {
        return bytes == 0 ? this : at(offset.plus(bytes));
    }

    public Pointer plus(Num bytes) {
        return at(offset.plus(bytes));
    }

    /** Moving away from a field that is no array is how code finds the enclosing object, so the field is dropped. */
    public Pointer at(Num newOffset) {
        return new Pointer(region, newOffset, guard, member != null && member.isLimit() ? member : null);
    }

    public Pointer field(Field field) {
        Num start = offset.plus(field.offset());
        boolean sized = !field.open() && field.type().size() > 0;
        Member outer = member == null || member.isLimit() ? member : member.outer;
        boolean inside =
                outer != null && outer.field.type() instanceof Type.Array array && !Type.isScalar(array.element());
        return new Pointer(region, start, guard, sized ? new Member(start, field, inside ? outer : null) : null);
    }

    public boolean isAbsolute() {
        return region.kind() instanceof Region.Absolute;
    }

    /** The symbol that is 0 exactly where the pointer derives from null. */
    public @Nullable Symbol nullness() {
        if (guard != null) {
            return guard;
        }
        return region.mayBeNull() ? region.address() : null;
    }

    @Override
    public String toString() {
        return Explainer.explain(this);
    }
}
