package dev.proviso.engine.infer;

import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Held;
import dev.proviso.engine.summary.Input;
import dev.proviso.engine.summary.Place;
import dev.proviso.engine.value.RangeSet;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what each parameter and each place holds, from all that is passed and stored, until nothing changes. */
final class Propagation {
    private static final int MAX_INTERVALS = 8;

    /** A parameter of a function, or a place. */
    private static final class Node {
        RangeSet possible = RangeSet.EMPTY;
        RangeSet seen = RangeSet.EMPTY;
        boolean fed;
        Held.@Nullable Untrusted untrusted;

        /** The data behind it is untrusted, and not a number in it. */
        boolean data;

        /** The edges that must all bring untrusted data before a place counts as holding some. */
        final Set<Edge> awaited = new HashSet<>();

        final List<Edge> readers = new ArrayList<>();
    }

    private static final class Edge {
        final Routine within;
        final Observations.Passing passing;
        final Node to;

        Edge(Routine within, Observations.Passing passing, Node to) {
            this.within = within;
            this.passing = passing;
            this.to = to;
        }
    }

    private record Parameter(Routine routine, int index) {}

    private final Map<Object, Node> nodes = new LinkedHashMap<>();
    private final Deque<Edge> pending = new ArrayDeque<>();
    private final Map<Place, RangeSet> accepted = new HashMap<>();
    private final Set<Place> advanced = new HashSet<>();
    private final Set<Place> pointers = new HashSet<>();

    private Node node(@Nullable Routine routine, Input input) {
        Object key = input instanceof Input.Parameter parameter
                ? new Parameter(Objects.requireNonNull(routine), parameter.index())
                : ((Input.Stored) input).place();
        return nodes.computeIfAbsent(key, unused -> new Node());
    }

    void add(Routine routine, Observations seen) {
        seen.accepted.forEach((place, values) -> accepted.merge(place, values, RangeSet::intersect));
        advanced.addAll(seen.advanced);
        pointers.addAll(seen.pointers);
        for (Observations.Passing passing : seen.passings) {
            Edge edge = new Edge(routine, passing, node(passing.callee(), passing.to()));
            edge.to.fed |= passing.range() != null;
            if (passing.callee() == null && !passing.neutral()) {
                edge.to.awaited.add(edge);
            }
            Stream.concat(Stream.ofNullable(passing.copyOf()), passing.unchecked().stream())
                    .filter(input -> !(input instanceof Input.Source))
                    .distinct()
                    .forEach(input -> node(routine, input).readers.add(edge));
            pending.add(edge);
        }
    }

    /** Adds values that no instruction names. */
    void allow(@Nullable Routine routine, Input input, RangeSet values) {
        Node node = node(routine, input);
        node.possible = node.possible.union(values);
        node.seen = node.seen.union(values);
        node.fed = true;
    }

    /** Code out of sight may put anything there. */
    void open(@Nullable Routine routine, Input input) {
        node(routine, input).possible = RangeSet.ALL;
    }

    void distrust(Routine routine, Local parameter, Input.Source source) {
        Node node = node(routine, new Input.Parameter(parameter.index()));
        node.untrusted = new Held.Untrusted(source, RangeSet.ALL);
        node.data = parameter.type() instanceof Type.Ptr;
    }

    /** The places that anything is stored in or copied from. */
    List<Place> places() {
        return nodes.keySet().stream()
                .filter(Place.class::isInstance)
                .map(Place.class::cast)
                .toList();
    }

    boolean isFed(Place place) {
        Node node = nodes.get(place);
        return node != null && node.fed;
    }

    void solve() {
        for (Node node : nodes.values()) {
            node.possible = node.fed ? node.possible : RangeSet.ALL;
            node.seen = node.fed ? node.seen : RangeSet.ALL;
        }
        for (Edge edge = pending.poll(); edge != null; edge = pending.poll()) {
            boolean grew = carryValues(edge);
            if (carryTaint(edge) || grew) {
                pending.addAll(edge.to.readers);
            }
        }
    }

    private boolean carryValues(Edge edge) {
        RangeSet range = edge.passing.range();
        Input copyOf = edge.passing.copyOf();
        if (range == null) {
            return false;
        }
        Node from = copyOf == null ? null : node(edge.within, copyOf);
        Node to = edge.to;
        List<RangeSet> before = List.of(to.possible, to.seen);
        to.possible = grown(to.possible, from == null ? range : range.intersect(from.possible));
        to.seen = grown(to.seen, from == null ? range : range.intersect(from.seen));
        return !before.equals(List.of(to.possible, to.seen));
    }

    private static RangeSet grown(RangeSet values, RangeSet more) {
        RangeSet all = values.containsAll(more) ? values : values.union(more);
        if (all.intervals() <= MAX_INTERVALS) {
            return all;
        }
        RangeSet hull = RangeSet.of(all.min(), all.max());
        return all.contains(BigInteger.ZERO) ? hull : hull.intersect(RangeSet.NON_ZERO);
    }

    /** A member stands for the same one in every object, so it is untrusted only if holding input is all that it does. */
    private boolean carryTaint(Edge edge) {
        Node to = edge.to;
        Held.Untrusted brought = to.untrusted == null ? brought(edge) : null;
        if (brought == null) {
            return false;
        }
        to.awaited.remove(edge);
        Observations.Passing passing = edge.passing;
        RangeSet reach = brought.reach();
        if (passing.to() instanceof Input.Stored stored) {
            to.data = passing.range() == null || pointers.contains(stored.place());
            // What a moving cursor has been tested on lies behind it.
            reach = advanced.contains(stored.place())
                    ? reach
                    : reach.intersect(accepted.getOrDefault(stored.place(), RangeSet.ALL));
        } else if (passing.callee() != null && passing.to() instanceof Input.Parameter parameter) {
            to.data = passing.callee().parameters().get(parameter.index()).type() instanceof Type.Ptr;
        }
        if (!to.awaited.isEmpty() || reach.isEmpty() || reach.single() != null) {
            return false;
        }
        to.untrusted = new Held.Untrusted(brought.source().via(passing.location(), passing.words()), reach);
        return true;
    }

    private Held.@Nullable Untrusted brought(Edge edge) {
        RangeSet range = Objects.requireNonNullElse(edge.passing.range(), RangeSet.ALL);
        for (Input input : edge.passing.unchecked()) {
            if (input instanceof Input.Source source) {
                return new Held.Untrusted(source, range);
            }
            Node from = node(edge.within, input);
            if (from.untrusted != null) {
                return new Held.Untrusted(
                        from.untrusted.source(), from.data ? range : range.intersect(from.untrusted.reach()));
            }
        }
        return null;
    }

    Held held(Place place) {
        return held(nodes.get(place));
    }

    Held held(Routine routine, int parameter) {
        return held(nodes.get(new Parameter(routine, parameter)));
    }

    /** A node that only dead code feeds has no values, which says nothing about what was meant. */
    private static Held held(@Nullable Node node) {
        return node == null || node.seen.isEmpty() ? Held.UNKNOWN : new Held(node.possible, node.seen, node.untrusted);
    }
}
