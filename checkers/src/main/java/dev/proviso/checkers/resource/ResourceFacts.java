package dev.proviso.checkers.resource;

import dev.proviso.engine.check.Event;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.memory.Reachability;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a path knows of a value as a resource, for other checkers and for {@code explain}. */
public final class ResourceFacts {
    /** The call that released a resource; it did so only where {@code condition} holds. */
    public record Release(Note step, Condition condition) {}

    /** {@code escape} is where the path stopped answering for it, if it did. */
    public record Status(
            String words,
            @Nullable Location since,
            @Nullable Location escape) {}

    private record Escape(Symbol symbol, Location location) {}

    private static final int MAX_ESCAPES = 16;
    private static final Key<List<Escape>> ESCAPES = new Key<>(List.of());

    private ResourceFacts() {}

    private static List<Tracked> at(Path path, Value value) {
        Handle handle = Ledger.entries(path).isEmpty() ? null : Handle.of(path, value);
        if (handle == null) {
            return List.of();
        }
        return Ledger.at(path, handle.symbol()).stream()
                .filter(tracked -> tracked.handle().equals(handle)
                        || (!tracked.inPlace() && tracked.handle().offset().isZero()))
                .toList();
    }

    /** Null unless the value is, or lies in, a resource that was released. */
    public static @Nullable Release release(Path path, Value value) {
        for (Tracked tracked : at(path, value)) {
            if (tracked.released() && tracked.last() != null) {
                return new Release(tracked.last().note(), tracked.condition());
            }
        }
        return null;
    }

    /** Whether the path must still release the value, and can no longer get at it. */
    public static boolean isLost(Path path, Value value, Reachability live) {
        return at(path, value).stream()
                .anyMatch(tracked ->
                        tracked.owned() && !live.contains(tracked.handle().symbol()));
    }

    /** To run once the escape has had its effect. */
    static void noteEscape(Path path, Event.Escape event) {
        for (Tracked entry : Ledger.entries(path)) {
            Symbol symbol = entry.handle().symbol();
            if (!entry.owned()
                    && !entry.released()
                    && entry.acquired() != null
                    && (entry.last() == null || entry.last().step().action() != Rule.Action.TRANSFER)
                    && entry.count().own() > 0
                    && escape(path, symbol) == null) {
                Frame frame = path.frame();
                Block block = frame.routine().block(frame.block());
                Location where = frame.position() > 0
                        ? block.instructions().get(frame.position() - 1).location()
                        : block.terminator().location();
                path.put(
                        ESCAPES,
                        Stream.concat(Stream.of(new Escape(symbol, where)), path.get(ESCAPES).stream())
                                .limit(MAX_ESCAPES)
                                .toList());
            }
        }
    }

    private static @Nullable Location escape(Path path, Symbol symbol) {
        return path.get(ESCAPES).stream()
                .filter(escape -> escape.symbol.equals(symbol))
                .map(Escape::location)
                .findFirst()
                .orElse(null);
    }

    /** One for each resource that the value is. {@code counted} tells the resources whose references are counted. */
    public static List<Status> of(Path path, Value value, Predicate<String> counted) {
        List<Status> all = new ArrayList<>();
        for (Tracked tracked : at(path, value)) {
            Tracked.Change last = tracked.last();
            int own = tracked.count().own();
            boolean taken = last != null && last.step().action() == Rule.Action.TRANSFER && !tracked.owned();
            String standing = tracked.released()
                    ? "released"
                    : tracked.owned()
                            ? "to be released"
                            : taken
                                    ? "taken over"
                                    : tracked.count().loan() != null
                                            ? "only lent"
                                            : tracked.acquired() == null || tracked.inPlace() || own <= 0
                                                    ? "not this path's to release"
                                                    : "escaped";
            String words = "resource " + tracked.resource() + ", " + standing
                    + (tracked.state() == null ? "" : ", in state " + tracked.state())
                    + (counted.test(tracked.resource()) && own < Count.MANY.own() / 2 && !tracked.released()
                            ? ", with " + Math.max(own, 0) + (own == 1 ? " reference" : " references") + " of this path"
                            : "");
            Note since = last != null ? last.note() : tracked.origin();
            all.add(new Status(
                    words,
                    since == null ? null : since.location(),
                    standing.equals("escaped") ? escape(path, tracked.handle().symbol()) : null));
        }
        return all;
    }
}
