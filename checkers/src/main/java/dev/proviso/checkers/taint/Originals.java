package dev.proviso.checkers.taint;

import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Pointer;
import java.util.List;
import java.util.stream.Stream;

/** Remembers what a copy or a view was made from, so that a validator that accepts it cleans the original too. */
final class Originals {
    private static final int MAX_LINKS = 8;

    /** {@code taint} is what the original held then; what it has got since was not validated. */
    private record Link(Pointer copy, Tainting.Data original, Taint taint) {}

    private static final Key<List<Link>> LINKS = new Key<>(List.of());

    private Originals() {}

    static void note(Path path, Pointer copy, Tainting.Data original, Taint taint) {
        Stream<Link> others = path.get(LINKS).stream().filter(link -> !isSame(link.copy, copy));
        path.put(
                LINKS,
                Stream.concat(Stream.of(new Link(copy, original, taint)), others)
                        .limit(MAX_LINKS)
                        .toList());
    }

    private static boolean isSame(Pointer a, Pointer b) {
        return a.region().equals(b.region()) && a.offset().equals(b.offset());
    }

    /** The latest link comes first, so one pass follows a chain of copies. {@code seen} is the taint that was validated. */
    static void exempt(Path path, Pointer validated, Taint seen, Taint.Exemption exemption) {
        Pointer at = validated;
        for (Link link : path.get(LINKS)) {
            if (isSame(link.copy, at)) {
                at = link.original.pointer();
                Taint covered = link.taint.sharing(seen, true);
                Taint.Exemption own = Carriers.confined(path.memory(), link.original, exemption);
                Tainting.filter(
                        path.memory(),
                        link.original,
                        taint -> taint.sharing(covered, true).exempt(own).join(taint.sharing(covered, false)));
            }
        }
    }
}
