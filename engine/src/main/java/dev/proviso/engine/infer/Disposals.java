package dev.proviso.engine.infer;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Place;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the members that the destructors of their objects, or the functions that free those, overlook. */
final class Disposals {
    private static final int MAX_VISITED = 300;

    private final CallGraph graph;
    private final Map<Routine, Observations> observed;

    private Disposals(CallGraph graph, Map<Routine, Observations> observed) {
        this.graph = graph;
        this.observed = observed;
    }

    /** Each such member, with the place of one disposal. */
    static Map<Place, Location> overlooked(CallGraph graph, Map<Routine, Observations> observed, Exposure exposure) {
        Map<RecordType, List<Routine>> disposers = new LinkedHashMap<>();
        Set<Place> shared = new HashSet<>();
        Map<Routine, List<Routine>> callers = new HashMap<>();
        observed.forEach((routine, seen) -> {
            RecordType own = routine.declaration().kind() == Declaration.Kind.DESTRUCTOR
                            && !routine.parameters().isEmpty()
                    ? Layouts.target(routine.parameters().get(0).type())
                    : null;
            Stream.concat(Stream.ofNullable(own), seen.disposed.stream())
                    .forEach(record -> disposers
                            .computeIfAbsent(record, key -> new ArrayList<>())
                            .add(routine));
            shared.addAll(seen.handedOn);
            seen.duplicated.forEach(record -> Layouts.members(record, field -> shared.add(Place.of(field))));
            graph.callees(routine)
                    .forEach(callee -> callers.computeIfAbsent(callee, key -> new ArrayList<>())
                            .add(routine));
        });
        Map<Place, Location> found = new HashMap<>();
        Disposals disposals = new Disposals(graph, observed);
        disposers.forEach((record, routines) -> {
            Routine owner = routines.stream()
                    .filter(routine -> disposals.ownsMembers(routine, record))
                    .findFirst()
                    .orElse(null);
            Set<Place> looked = owner == null ? null : disposals.read(routines, record);
            if (owner == null || looked == null) {
                return;
            }
            routines.forEach(routine -> callers.getOrDefault(routine, List.of())
                    .forEach(caller -> looked.addAll(disposals.of(caller).freed)));
            for (Field field : record.fields()) {
                Place place = Place.of(field);
                if (!looked.contains(place)
                        && !shared.contains(place)
                        && !exposure.isExposed(place)
                        && field.owner().name().equals(record.name())) {
                    found.put(place, owner.function().location());
                }
            }
        });
        return found;
    }

    private Observations of(Routine routine) {
        return Objects.requireNonNull(observed.get(routine));
    }

    /** Whether the function is meant to release what the object holds: it is a destructor that was written, or it does so for some member. */
    private boolean ownsMembers(Routine routine, RecordType record) {
        Declaration function = routine.declaration();
        return function.kind() == Declaration.Kind.DESTRUCTOR
                ? !function.systemHeader()
                        && record.fields().stream()
                                .anyMatch(field -> of(routine).read.contains(Place.of(field)))
                : routine.parameters().stream()
                                .anyMatch(parameter -> Objects.equals(record, Layouts.target(parameter.type())))
                        && record.fields().stream()
                                .anyMatch(field -> of(routine).freed.contains(Place.of(field)));
    }

    /** The places that these functions and their callees read; null if code out of sight may get the object. */
    private @Nullable Set<Place> read(List<Routine> roots, RecordType record) {
        Set<Place> read = new HashSet<>();
        Set<Place> numbers = record.fields().stream()
                .filter(field -> field.type() instanceof Type.Int)
                .map(Place::of)
                .collect(Collectors.toSet());
        Set<Routine> seen = new HashSet<>(roots);
        Deque<Routine> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Routine routine = pending.poll();
            if (seen.size() > MAX_VISITED || of(routine).lent.contains(record)) {
                return null;
            }
            // A descriptor is a number, which takes a call that releases it; a pointer may be released in many ways.
            Observations own = of(routine);
            own.read.stream().filter(place -> !numbers.contains(place)).forEach(read::add);
            read.addAll(own.freed);

            graph.callees(routine).stream().filter(seen::add).forEach(pending::add);
        }
        return read;
    }
}
