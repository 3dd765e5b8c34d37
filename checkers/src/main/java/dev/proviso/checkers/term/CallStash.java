package dev.proviso.checkers.term;

import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Carries a checker's data from before a call to after it, across whatever runs in between. */
public final class CallStash<T> {
    private record Entry<T>(
            CallSite call, T value, @Nullable Entry<T> below) {}

    private final Key<Optional<Entry<T>>> key = new Key<>(Optional.empty());

    public void put(Path path, CallSite call, T value) {
        path.put(key, Optional.of(new Entry<>(call, value, path.get(key).orElse(null))));
    }

    /** Null if nothing was put for this call. Entries of calls that never returned are dropped on the way. */
    @SuppressWarnings("ReferenceEquality") // Two calls may be equal, as in a recursion.
    public @Nullable T take(Path path, CallSite call) {
        for (Entry<T> entry = path.get(key).orElse(null); entry != null; entry = entry.below) {
            if (entry.call == call) {
                path.put(key, Optional.ofNullable(entry.below));
                return entry.value;
            }
        }
        return null;
    }
}
