package dev.proviso.engine.ir;

import java.util.List;

/**
 * A variable of static storage. {@code key} is the same in every unit that names the same variable: the qualified name
 * for external linkage, and unique in the program otherwise.
 *
 * @param name the qualified name
 * @param constant it is declared const and not volatile
 */
public record Global(
        String key,
        List<String> name,
        Type type,
        boolean external,
        boolean constant,
        boolean isVolatile,
        Location location) {

    /**
     * A variable's definition. Bytes that no part covers are zero if {@code complete}, and unknown otherwise (a dynamic
     * or oversized initializer).
     */
    public record Definition(Global variable, List<Part> parts, boolean complete) {}

    /**
     * A constant expression at a byte offset. Where {@code type} is an array, {@code value} is an {@link Expr.Text} whose
     * units fill it. Neighbouring bit-fields come packed into bytes.
     */
    public record Part(long offset, Type type, Expr value) {}

    public String displayName() {
        return String.join("::", name);
    }
}
