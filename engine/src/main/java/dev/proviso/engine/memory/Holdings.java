package dev.proviso.engine.memory;

import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import java.util.ArrayList;
import java.util.List;

/** Finds what an object points to. */
public final class Holdings {
    private static final int MAX_REGIONS = 64;

    private Holdings() {}

    /** The regions that an object's pointers lead to, directly or through buffers that the path has allocated. */
    public static List<Region> within(Memory memory, Region object) {
        List<Region> found = new ArrayList<>(List.of(object));
        for (int i = 0; i < found.size() && i < MAX_REGIONS; i++) {
            Region region = found.get(i);
            Contents contents = i == 0 || region.kind() instanceof Region.Heap ? memory.stored(region) : null;
            if (contents != null) {
                contents.forEachValue(Span.EVERYTHING, memory.facts(), value -> {
                    if (value instanceof Pointer pointer && !found.contains(pointer.region())) {
                        found.add(pointer.region());
                    }
                });
            }
        }
        return found.subList(1, found.size());
    }
}
