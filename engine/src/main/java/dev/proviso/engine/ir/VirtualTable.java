package dev.proviso.engine.ir;

import java.util.Map;

/** The final overriders for one subobject of a class, by the key of every method that each overrides or is. */
public record VirtualTable(String className, Map<String, Slot> slots) {
    /** The slot of the call operator, in the table of a function object that is handed to a library. */
    public static final String CALL = "()";

    /** {@code adjustment} is added to the subobject's address to give the overrider's {@code this}. */
    public record Slot(Declaration method, long adjustment) {}
}
