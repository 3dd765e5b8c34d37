package dev.proviso.checkers.resource;

import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The resources that a path tracks. */
final class Ledger {
    private static final Key<List<Tracked>> KEY = new Key<>(List.of());

    /** Beyond this the oldest is dropped, as a loop may acquire without end. */
    private static final int MAX_ENTRIES = 48;

    private static final int MAX_INCIDENTAL = 4;

    private Ledger() {}

    /** The entries as they were written; {@link Tracked#resolve} gives each one's truth. */
    static List<Tracked> entries(Path path) {
        return path.get(KEY);
    }

    /** What is known of the resources at one symbol, whatever their kind and offset. */
    static List<Tracked> at(Path path, @Nullable Symbol symbol) {
        List<Tracked> found = List.of();
        for (Tracked entry : entries(path)) {
            Tracked truth = Objects.equals(entry.handle().symbol(), symbol) ? entry.resolve(path.facts()) : null;
            if (truth != null) {
                found = Stream.concat(found.stream(), Stream.of(truth)).toList();
            }
        }
        return found;
    }

    static @Nullable Tracked find(Path path, String resource, Handle handle) {
        for (Tracked tracked : at(path, handle.symbol())) {
            if (tracked.resource().equals(resource) && tracked.handle().equals(handle)) {
                return tracked;
            }
        }
        return null;
    }

    static void put(Path path, Tracked tracked) {
        List<Tracked> entries = new ArrayList<>(entries(path));
        entries.removeIf(
                old -> old.resource().equals(tracked.resource()) && old.handle().equals(tracked.handle()));
        entries.add(tracked);
        List<Tracked> incidental =
                entries.stream().filter(Tracked::isIncidental).toList();
        if (incidental.size() > MAX_INCIDENTAL) {
            entries.remove(incidental.get(0));
        }
        path.put(KEY, entries.subList(Math.max(0, entries.size() - MAX_ENTRIES), entries.size()));
    }

    /** Replaces each entry; one for which the function gives null is dropped. */
    static void update(Path path, java.util.function.Function<Tracked, @Nullable Tracked> change) {
        List<Tracked> entries = new ArrayList<>();
        for (Tracked entry : entries(path)) {
            Tracked changed = change.apply(entry);
            if (changed != null) {
                entries.add(changed);
            }
        }
        path.put(KEY, entries);
    }
}
