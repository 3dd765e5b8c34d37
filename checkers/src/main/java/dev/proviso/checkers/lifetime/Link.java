package dev.proviso.checkers.lifetime;

import dev.proviso.engine.check.Event;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The address of one of the entry function's variables, stored in memory that outlasts it and not yet looked at. One that
 * has been read, or handed to a call with its holder, has served as an argument, and code often leaves those behind.
 *
 * @param location the store, or the entry function's call that led to it
 */
record Link(Pointer holder, Region target, Location location, Note step) {
    private static final int MAX_LINKS = 8;
    private static final Key<List<Link>> LINKS = new Key<>(List.of());

    static List<Link> on(Path path) {
        return path.get(LINKS);
    }

    static void bind(Path path, Event.Bind event) {
        Scope scope = path.frame().scope();
        Pointer holder = event.address();
        if (holder == null
                || !(event.value() instanceof Pointer value)
                || !(holder.region().isForeign() || holder.region().kind() instanceof Region.Heap)
                || !Lives.belongsTo(path, value.region(), scope.at(0))
                || isLinked(value.region().type())) {
            return;
        }
        CallSite call = scope.at(1).site();
        Note step = path.note(event.location(), () -> "The address is stored here");
        Link link = new Link(holder, value.region(), call == null ? event.location() : call.location(), step);
        Stream<Link> others = on(path).stream().filter(other -> !other.isAt(holder));
        path.put(LINKS, Stream.concat(Stream.of(link), others).limit(MAX_LINKS).toList());
    }

    /**
     * Whether it is or holds a node of a list. Its neighbours are unlinked through other pointers to them, which the engine takes
     * to lead elsewhere.
     */
    private static boolean isLinked(@Nullable Type type) {
        if (type instanceof Type.Array array) {
            return isLinked(array.element());
        }
        return type instanceof RecordType node
                && node.fields().stream()
                        .anyMatch(field -> field.type() instanceof Type.Ptr next
                                ? next.target().equals(node)
                                        || (next.target() instanceof Type.Ptr back
                                                && back.target().equals(node))
                                : isLinked(field.type()));
    }

    static void load(Path path, Event.Load event) {
        removeIf(path, link -> link.isAt(event.address()));
    }

    static void call(Path path, Event.BeforeCall event) {
        removeIf(
                path,
                link -> event.call().values().stream()
                        .anyMatch(value -> value instanceof Pointer given
                                && (given.region().equals(link.holder.region())
                                        || given.region().kind() instanceof Region.Code)));
    }

    /** The program's code that is not followed may read anything. */
    static void called(Path path, Event.AfterCall event) {
        Declaration callee = event.call().callee();
        removeIf(
                path, link -> event.handling() == Event.Handling.UNKNOWN && (callee == null || !callee.systemHeader()));
    }

    private static void removeIf(Path path, Predicate<Link> test) {
        List<Link> links = on(path);
        if (!links.isEmpty() && links.stream().anyMatch(test)) {
            path.put(LINKS, links.stream().filter(test.negate()).toList());
        }
    }

    private boolean isAt(Pointer address) {
        return holder.region().equals(address.region()) && holder.offset().equals(address.offset());
    }

    /** Whether the holder still has the address. */
    boolean holds(Path path) {
        Type pointer = new Type.Ptr(
                Type.VOID, false, false, path.symbols().addressType().size());
        return Loads.load(path.memory().fork(), holder, pointer) instanceof Pointer now
                && now.region().equals(target);
    }
}
