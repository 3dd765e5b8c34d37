package dev.proviso.engine.exec;

import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The paths that wait, most promising first: new blocks, then new signatures, then repeats, each shallow before deep. */
final class Worklist {
    private static final int REPEAT = 1000;
    private static final int PROMISING_VARIANTS = 6;

    /** Beyond this many waiting paths, one that is like a path that has run or waits already is not kept. */
    private static final int CROWD = 1000;

    private static final int MAX_WAITING = 20_000;

    private record Waiting(Path path, long key, int rank, long order) {}

    private final PriorityQueue<Waiting> queue = new PriorityQueue<>(
            (a, b) -> a.rank != b.rank ? Integer.compare(a.rank, b.rank) : Long.compare(b.order, a.order));
    private final Map<Long, Integer> taken = new HashMap<>();
    private final Map<Long, Integer> signatures = new HashMap<>();
    private final Set<Long> seen = new HashSet<>();
    private final Subscriptions events;
    private long order;
    private boolean novel = true;

    Worklist(Subscriptions events) {
        this.events = events;
    }

    /** {@code variant} tells apart the outcomes of one call, which all stand at the same place. */
    void add(Path path, int variant) {
        long key = (place(path) * 31 + variant) * 0x9E3779B97F4A7C15L + Signature.of(path, events);
        boolean fresh = seen.add(key);
        int rank = rank(path, key);
        if (rank == 0 || queue.size() < (fresh ? MAX_WAITING : CROWD)) {
            queue.add(new Waiting(path, key, rank, order++));
        }
    }

    private static long place(Path path) {
        return place(path.frame());
    }

    /** Tells apart the instructions, each under its chain of calls. */
    static long place(Frame frame) {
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
            return depth * 2 + 1 + 3 * magnitude(signatures.getOrDefault(place(path), 0));
        }
        return REPEAT + magnitude(repeats) + depth;
    }

    /** Ranks change in few steps, so that a waiting path is seldom sorted anew. */
    private static int magnitude(int count) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(count);
    }

    @Nullable
    Path next() {
        for (Waiting head = queue.poll(); head != null; head = queue.poll()) {
            int rank = rank(head.path, head.key);
            if (rank <= head.rank) {
                int variants = taken.merge(head.key, 1, Integer::sum) == 1
                        ? signatures.merge(place(head.path), 1, Integer::sum)
                        : Integer.MAX_VALUE;
                novel = variants <= PROMISING_VARIANTS;
                return head.path;
            }
            queue.add(new Waiting(head.path, head.key, rank, head.order));
        }
        return null;
    }

    /** Whether the path last handed out is among the first few that differ at its place. */
    boolean isNew() {
        return novel;
    }
}
