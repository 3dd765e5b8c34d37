package dev.proviso.engine.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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

    /** The table of a function object. The first operator is under {@link #CALL}, and the others go on with a number. */
    public static VirtualTable ofCallOperators(List<Slot> operators) {
        Map<String, Slot> slots = new TreeMap<>();
        operators.forEach(slot -> slots.put(slots.isEmpty() ? CALL : CALL + slots.size(), slot));
        return new VirtualTable("", slots);
    }

    public List<Slot> callOperators() {
        List<Slot> operators = new ArrayList<>(1);
        for (Slot slot = slots.get(CALL); slot != null; slot = slots.get(CALL + operators.size())) {
            operators.add(slot);
        }
        return operators;
    }

    /** {@code adjustment} is added to the subobject's address to give the overrider's {@code this}. */
    public record Slot(Declaration method, long adjustment) {}
}
