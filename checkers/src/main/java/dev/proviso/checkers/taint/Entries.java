package dev.proviso.checkers.taint;

import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Pointer;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where untrusted text went into buffers. A filter of the text at the one place where a buffer got any speaks for the whole
 * buffer, as when a request's path is read in behind a fixed folder.
 */
final class Entries {
    private static final int MAX_REMEMBERED = 8;
    private static final Key<List<Pointer>> KEY = new Key<>(List.of());

    private Entries() {}

    static void note(Path path, Pointer at) {
        if (!at.offset().isConstant()
                || path.get(KEY).stream().anyMatch(other -> other.region().equals(at.region()))) {
            path.put(
                    KEY,
                    Stream.concat(Stream.of(at), path.get(KEY).stream())
                            .limit(MAX_REMEMBERED)
                            .toList());
        }
    }

    static boolean isOnly(Path path, Pointer at) {
        List<Pointer> into = path.get(KEY).stream()
                .filter(other -> other.region().equals(at.region()))
                .toList();
        return !into.isEmpty() && into.stream().allMatch(other -> other.offset().equals(at.offset()));
    }
}
