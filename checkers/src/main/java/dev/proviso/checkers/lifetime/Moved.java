package dev.proviso.checkers.lifetime;

import dev.proviso.engine.ir.Local;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An object that has been moved from, and not been given a new value since. */
record Moved(Pointer object, long size, Note step) {
    private static final int MAX_MOVED = 12;
    private static final Key<List<Moved>> MOVED = new Key<>(List.of());

    /** The latest comes first, so an object stands before its members. */
    static List<Moved> on(Path path) {
        return path.get(MOVED);
    }

    void add(Path path) {
        Stream<Moved> others = on(path).stream().filter(other -> !other.isAt(object));
        path.put(MOVED, Stream.concat(Stream.of(this), others).limit(MAX_MOVED).toList());
    }

    static void renew(Path path, Predicate<Moved> test) {
        List<Moved> all = path.get(MOVED);
        if (!all.isEmpty() && all.stream().anyMatch(test)) {
            path.put(MOVED, all.stream().filter(test.negate()).toList());
        }
    }

    boolean isAt(Pointer address) {
        return object.region().equals(address.region()) && object.offset().equals(address.offset());
    }

    /** Whether a change to {@code bytes} at an address may touch it; to all that follows, if they are not known. */
    boolean meets(Pointer address, long bytes) {
        Num distance = object.offset().minus(address.offset());
        return object.region().equals(address.region())
                && (!distance.isConstant()
                        || (distance.constant().longValue() > -Math.max(size, 1)
                                && (bytes <= 0 || distance.constant().longValue() < bytes)));
    }

    String name() {
        return object.region().kind() instanceof Region.Variable ? Explainer.place(object, size) : "the object";
    }

    /** A variable, an argument, or a member of one. An element's place may be another's by the time it is used. */
    static boolean isNamed(Pointer object) {
        Region region = object.region();
        Symbol address = region.address();
        boolean argument = region.kind() instanceof Region.Pointee
                && address != null
                && address.derivation() instanceof Derivation.Described described
                && described.words().startsWith("argument");
        return object.offset().isConstant()
                && (argument
                        || (region.kind() instanceof Region.Variable variable
                                && variable.local().kind() != Local.Kind.TEMPORARY));
    }
}
