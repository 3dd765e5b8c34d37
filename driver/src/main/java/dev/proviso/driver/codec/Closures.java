package dev.proviso.driver.codec;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Digests each vertex of a graph with all that it reaches, cycles included, by Tarjan's components. The digests don't
 * depend on the order of asking. Vertices are told apart by identity.
 */
public final class Closures<V> {
    /** A vertex's own digest, and where its edges lead. */
    public record Vertex<V>(long digest, List<V> successors) {}

    private static final class Visit {
        final List<Visit> successors = new ArrayList<>();
        long digest;
        int lowest;
        boolean open = true;
    }

    private final Function<V, Vertex<V>> graph;
    private final IdentityHashMap<V, Visit> visits = new IdentityHashMap<>();
    private final Deque<Visit> stack = new ArrayDeque<>();

    private final Deque<V> unindexed = new ArrayDeque<>();
    private final Map<Long, V> byDigest = new HashMap<>();

    public Closures(Function<V, Vertex<V>> graph) {
        this.graph = graph;
    }

    public synchronized long of(V vertex) {
        return visit(vertex).digest;
    }

    /** A vertex that was digested or reached before, if one has this digest. */
    public synchronized @Nullable V withDigest(long digest) {
        for (V vertex = unindexed.poll(); vertex != null; vertex = unindexed.poll()) {
            byDigest.putIfAbsent(of(vertex), vertex);
        }
        return byDigest.get(digest);
    }

    private Visit visit(V key) {
        Visit visit = visits.get(key);
        if (visit != null) {
            return visit;
        }
        Vertex<V> vertex = graph.apply(key);
        int number = visits.size();
        visit = new Visit();
        visit.digest = vertex.digest;
        visit.lowest = number;
        visits.put(key, visit);
        stack.push(visit);
        unindexed.add(key);
        for (V successor : vertex.successors) {
            Visit next = visit(successor);
            visit.successors.add(next);
            visit.lowest = next.open ? Math.min(visit.lowest, next.lowest) : visit.lowest;
        }
        if (visit.lowest == number) {
            close(visit);
        }
        return visit;
    }

    private void close(Visit first) {
        List<Visit> members = new ArrayList<>();
        long whole = 0;
        do {
            Visit member = Objects.requireNonNull(stack.poll());
            long digest = member.digest;
            for (Visit successor : member.successors) {
                digest = Hash.mix(digest, successor.digest);
            }
            whole += Hash.mix(0, digest);
            members.add(member);
        } while (first != members.get(members.size() - 1));
        for (Visit member : members) {
            member.digest = Hash.mix(member.digest, whole);
            member.open = false;
            member.successors.clear();
        }
    }
}
