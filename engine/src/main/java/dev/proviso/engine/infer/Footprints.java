package dev.proviso.engine.infer;

import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.IntSet;
import dev.proviso.engine.summary.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The places that each function writes and tests, with those of all that it calls. */
final class Footprints {
    /** A function that touches more is taken to touch all. */
    private static final int LIMIT = 3000;

    /** {@code exported}: code out of sight may run, and write any variable with external linkage. */
    record Footprint(IntSet written, IntSet tested, boolean exported, boolean globals) {}

    /** The numbers of the places within a record, and the records that those point to. */
    private record Members(IntSet places, List<RecordType> targets) {}

    private final Map<Place, Integer> numbers = new HashMap<>();
    private final Map<RecordType, BitSet> behind = new HashMap<>();
    private final IdentityHashMap<RecordType, Members> members = new IdentityHashMap<>();
    private final Map<Routine, Footprint> footprints = new HashMap<>();

    /** The components must come callees first. */
    void add(List<Routine> component, CallGraph graph, java.util.function.Function<Routine, Observations> observed) {
        BitSet written = new BitSet();
        BitSet tested = new BitSet();
        boolean writesAll = false;
        boolean testsAll = false;
        boolean exported = false;
        boolean globals = false;
        for (Routine routine : component) {
            Observations seen = observed.apply(routine);
            writesAll |= seen.opaque;
            testsAll |= seen.opaque;
            exported |= seen.callsUnknownCode;
            globals |= seen.written.stream().anyMatch(Place::isGlobal);
            seen.written.forEach(place -> written.set(number(place)));
            seen.tested.forEach(place -> tested.set(number(place)));
            Stream.concat(seen.copied.stream(), seen.clobbered.stream()).forEach(record -> addMembers(record, written));
            seen.lent.forEach(record -> {
                written.or(behind(record));
                tested.or(behind(record));
            });
            for (Routine callee : graph.callees(routine)) {
                Footprint own =
                        footprints.getOrDefault(callee, new Footprint(IntSet.EMPTY, IntSet.EMPTY, false, false));
                writesAll |= !addTo(written, own.written);
                testsAll |= !addTo(tested, own.tested);
                exported |= own.exported;
                globals |= own.globals;
            }
        }
        Footprint all = new Footprint(
                writesAll ? IntSet.ALL : IntSet.of(written, LIMIT),
                testsAll ? IntSet.ALL : IntSet.of(tested, LIMIT),
                exported,
                globals);
        component.forEach(routine -> footprints.put(routine, all));
    }

    private static boolean addTo(BitSet all, IntSet some) {
        if (!some.isAll()) {
            some.addTo(all);
        }
        return !some.isAll();
    }

    private int number(Place place) {
        return numbers.computeIfAbsent(place, key -> numbers.size());
    }

    private void addMembers(RecordType record, BitSet places) {
        members(record).places.addTo(places);
    }

    private Members members(RecordType record) {
        return members.computeIfAbsent(record, key -> {
            BitSet places = new BitSet();
            List<RecordType> targets = new ArrayList<>();
            Layouts.members(record, field -> {
                places.set(number(Place.of(field)));
                Optional.ofNullable(Layouts.target(Place.element(field.type()))).ifPresent(targets::add);
            });
            return new Members(IntSet.of(places, Integer.MAX_VALUE), targets);
        });
    }

    private BitSet behind(RecordType record) {
        return behind.computeIfAbsent(record, key -> {
            Set<RecordType> seen = new HashSet<>();
            Deque<RecordType> pending = new ArrayDeque<>(List.of(record));
            BitSet places = new BitSet();
            while (!pending.isEmpty()) {
                RecordType next = pending.pop();
                if (seen.add(next)) {
                    addMembers(next, places);
                    members(next).targets.forEach(pending::push);
                }
            }
            return places;
        });
    }

    Footprint of(Routine routine) {
        return Objects.requireNonNull(footprints.get(routine));
    }

    boolean holds(IntSet places, Place place) {
        return places.contains(numbers.getOrDefault(place, Integer.MAX_VALUE));
    }
}
