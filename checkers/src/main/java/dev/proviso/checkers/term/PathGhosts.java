package dev.proviso.checkers.term;

import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Value;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** The ghosts that have no object, such as {@code $depth}. Each starts at 0, and only rules change it. */
public final class PathGhosts {
    private static final Key<SortedMap<String, Value>> VALUES = new Key<>(Collections.emptySortedMap());

    private PathGhosts() {}

    /** Those that some rule has set on this path. */
    public static SortedMap<String, Value> all(Path path) {
        return path.get(VALUES);
    }

    static Value get(Path path, String name) {
        return all(path).getOrDefault(name, Num.ZERO);
    }

    static void set(Path path, String name, Value value) {
        SortedMap<String, Value> values = new TreeMap<>(all(path));
        values.put(name, value);
        path.put(VALUES, values);
    }
}
