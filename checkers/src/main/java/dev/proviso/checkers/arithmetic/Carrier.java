package dev.proviso.checkers.arithmetic;

import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A value that is wrong if one of its hazards came true. The latest hazard is last. */
record Carrier(Num value, List<Hazard> hazards) {
    /** Sizes are used soon after they are computed, so the oldest values are forgotten. */
    private static final int MAX_CARRIERS = 16;

    private static final int MAX_HAZARDS = 4;
    private static final Key<List<Carrier>> CARRIERS = new Key<>(List.of());

    static boolean anyOn(Path path) {
        return !path.get(CARRIERS).isEmpty();
    }

    static List<Hazard> hazardsOf(Path path, Num value) {
        for (Carrier carrier : path.get(CARRIERS)) {
            if (carrier.is(value)) {
                return carrier.hazards;
            }
        }
        return List.of();
    }

    /** Equal constants arise everywhere, so only its origin tells one from another. */
    private boolean is(Num other) {
        return value.equals(other) && (!value.isConstant() || Objects.equals(value.origin(), other.origin()));
    }

    static void add(Path path, Num value, List<Hazard> hazards) {
        if (hazards.isEmpty() || (value.isConstant() && value.origin() == null)) {
            return;
        }
        Carrier added = new Carrier(
                value, List.copyOf(hazards.subList(Math.max(0, hazards.size() - MAX_HAZARDS), hazards.size())));
        Stream<Carrier> others = path.get(CARRIERS).stream().filter(other -> !other.is(value));
        path.put(
                CARRIERS,
                Stream.concat(Stream.of(added), others).limit(MAX_CARRIERS).toList());
    }

    /** Forgets hazards that the code has tested for. */
    static void dismiss(Path path, List<Hazard> tested) {
        List<Carrier> kept = new ArrayList<>();
        for (Carrier carrier : path.get(CARRIERS)) {
            List<Hazard> rest =
                    carrier.hazards.stream().filter(h -> !tested.contains(h)).toList();
            if (!rest.isEmpty()) {
                kept.add(new Carrier(carrier.value, rest));
            }
        }
        path.put(CARRIERS, List.copyOf(kept));
    }
}
