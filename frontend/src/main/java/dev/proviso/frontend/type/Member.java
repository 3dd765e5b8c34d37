package dev.proviso.frontend.type;

/**
 * A member in its place. The name is empty for an anonymous struct or union and for a base class.
 *
 * @param owner the type whose definition has it
 * @param hidden a library's own business, which the IR's type leaves out
 */
public record Member(
        Struct owner, String name, CType type, long offset, int bitOffset, int bitWidth, boolean open, boolean hidden) {
    Member within(Member outer) {
        return new Member(
                owner,
                name,
                type.qualified(outer.type.isConst(), outer.type.isVolatile()),
                outer.offset + offset,
                bitOffset,
                bitWidth,
                open && outer.open,
                hidden || outer.hidden);
    }
}
