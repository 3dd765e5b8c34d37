package dev.proviso.engine.memory;

import dev.proviso.engine.value.Value;
import java.util.SortedMap;
import java.util.TreeMap;

/** Lists the ghost fields that rules have given an object or a number, for those who explain a path. */
public final class GhostFields {
    private GhostFields() {}

    public static SortedMap<String, Value> of(Memory memory, Value owner) {
        SortedMap<String, Value> fields = new TreeMap<>();
        for (Contents contents : memory.store().values()) {
            for (Contents.Ghost ghost : contents.ghosts()) {
                if (ghost.name().startsWith("$") && Ghosts.get(memory, owner, ghost.name()) instanceof Value value) {
                    fields.put(ghost.name(), value);
                }
            }
        }
        return fields;
    }
}
