package dev.proviso.checkers.weigh;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A variable that the path takes to have changed only because some call might have changed it. */
final class Settings {
    private record Reading(Symbol value, Location location) {}

    private Settings() {}

    /** Whether two tests of one global variable, at two places, must have seen different values. */
    static boolean changed(Path path) {
        Map<List<Object>, List<Reading>> readings = new HashMap<>();
        for (Note guess : Trail.guesses(path, null).toList()) {
            for (Symbol leaf : Symbol.leavesOf(guess.about())) {
                if (leaf.derivation() instanceof Derivation.Loaded place
                        && place.source().region().kind() instanceof Region.Static) {
                    List<Reading> others = readings.computeIfAbsent(
                            List.of(place.source().region(), place.start()), key -> new ArrayList<>());
                    if (others.stream()
                            .anyMatch(other -> !other.location.equals(guess.location())
                                    && !path.facts().allows(Condition.equal(leaf.value(), other.value.value())))) {
                        return true;
                    }
                    others.add(new Reading(leaf, guess.location()));
                }
            }
        }
        return false;
    }
}
