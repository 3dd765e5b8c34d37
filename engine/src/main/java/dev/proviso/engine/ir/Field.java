package dev.proviso.engine.ir;

/**
 * A member at a byte offset. A bit-field has {@code bitWidth > 0} and starts {@code bitOffset} (0 to 7) bits into that
 * byte. {@code open} marks a trailing array, which code may use beyond its declared length.
 */
public record Field(String name, Type type, long offset, int bitOffset, int bitWidth, boolean open, Owner owner) {
    /**
     * The record type that declares a member; for a member of an anonymous struct or union, the one around that.
     *
     * @param key the same in every unit that defines the type alike, and different for a type of another name or layout
     * @param name the tag, or the typedef name where there is none; qualified in C++
     * @param overlaid the member lies in a union, so a store to another member may change it
     */
    public record Owner(String key, String name, boolean overlaid) {
        /** Of a field that no source declares. */
        public static final Owner NONE = new Owner("", "", false);
    }

    public Field(String name, Type type, long offset, int bitOffset, int bitWidth, boolean open) {
        this(name, type, offset, bitOffset, bitWidth, open, Owner.NONE);
    }
}
