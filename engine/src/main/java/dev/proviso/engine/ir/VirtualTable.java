package dev.proviso.engine.ir;

import java.util.Map;

/**
 * What the dynamic type of one subobject of a class decides.
 *
 * @param slots the final overriders, by the key of every method that each overrides or is
 * @param casts the bytes from this subobject to each class of the whole object, by the class's key, and to the whole
 *     object under {@link #WHOLE}; empty where they are not known
 */
public record VirtualTable(String className, Map<String, Slot> slots, Map<String, Long> casts) {
    /** The key of {@code dynamic_cast<void *>}. */
    public static final String WHOLE = "void";

    public VirtualTable(String className, Map<String, Slot> slots) {
        this(className, slots, Map.of());
    }
    /** The slot of the call operator, in the table of a function object that is handed to a library. */
    public static final String CALL = "()";

    /** {@code adjustment} is added to the subobject's address to give the overrider's {@code this}. */
    public record Slot(Declaration method, long adjustment) {}
}
