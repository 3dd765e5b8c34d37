package dev.proviso.engine.exec;

import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The paths that wait, most promising first: new blocks, then new signatures, then repeats, each shallow before deep. */
final class Worklist {
    private static final int REPEAT = 1000;

    private record Waiting(Path path, long key, int rank, long order) {}

    private final PriorityQueue<Waiting> queue = new PriorityQueue<>(
            (a, b) -> a.rank != b.rank ? Integer.compare(a.rank, b.rank) : Long.compare(b.order, a.order));
    private final Map<Long, Integer> taken = new HashMap<>();
    private final Map<Long, Integer> signatures = new HashMap<>();
    private final Subscriptions events;
    private long order;
    private boolean repeating;

    Worklist(Subscriptions events) {
        this.events = events;
    }

    /** {@code variant} tells apart the outcomes of one call, which all stand at the same place. */
    void add(Path path, int variant) {
        long key = (place(path) * 31 + variant) * 0x9E3779B97F4A7C15L + Signature.of(path, events);
        queue.add(new Waiting(path, key, rank(path, key), order++));
    }

    private static long place(Path path) {
        Frame frame = path.frame();
        return ((long) frame.scope().context().id() << 40) + ((long) frame.block() << 16) + frame.position();
    }

    private int rank(Path path, long key) {
        Frame frame = path.frame();
        int depth = frame.scope().depth();
        if (frame.scope().context().visits(frame.block()) == 0) {
            return depth * 2;
        }
        int repeats = taken.getOrDefault(key, 0);
        if (repeats == 0) {
            return depth * 2 + 1 + Math.min(signatures.getOrDefault(place(path), 0), 100);
        }
        return REPEAT + repeats + depth;
    }

    @Nullable
    Path next() {
        for (Waiting head = queue.poll(); head != null; head = queue.poll()) {
            int rank = rank(head.path, head.key);
            if (rank <= head.rank) {
                if (taken.merge(head.key, 1, Integer::sum) == 1) {
                    signatures.merge(place(head.path), 1, Integer::sum);
                }
                repeating = rank >= REPEAT;
                return head.path;
            }
            queue.add(new Waiting(head.path, head.key, rank, head.order));
        }
        return null;
    }

    /** Whether the path last handed out only repeats an earlier one. */
    boolean isRepeating() {
        return repeating;
    }
}
