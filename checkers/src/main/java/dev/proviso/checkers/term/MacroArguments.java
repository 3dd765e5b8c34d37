package dev.proviso.checkers.term;

import dev.proviso.checkers.match.MacroUse;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Path;
import dev.proviso.rules.model.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Collects the values of a macro's arguments as its expansion evaluates them. */
public final class MacroArguments {
    private static final int MAX_USES = 4;

    private record Use(String name, Location location, Map<Integer, Operand> values) {}

    private static final Key<List<Use>> USES = new Key<>(List.of());

    private MacroArguments() {}

    public static void record(Path path, MacroUse use, CallSite marker) {
        Map<Integer, Operand> values =
                new HashMap<>(use.moment() == MacroUse.Moment.USE ? Map.of() : values(path, use, marker));
        if (use.moment() == MacroUse.Moment.ARGUMENT) {
            values.put(use.index(), new Operand(marker.arguments().get(0), marker.argumentType(0), null));
        }
        Stream<Use> others = path.get(USES).stream().filter(other -> !isSame(other, use, marker));
        path.put(
                USES,
                Stream.concat(Stream.of(new Use(use.name(), marker.location(), values)), others)
                        .limit(MAX_USES)
                        .toList());
    }

    private static boolean isSame(Use known, MacroUse use, CallSite marker) {
        return known.name.equals(use.name()) && known.location.equals(marker.location());
    }

    private static Map<Integer, Operand> values(Path path, MacroUse use, CallSite marker) {
        return path.get(USES).stream()
                .filter(known -> isSame(known, use, marker))
                .findFirst()
                .map(Use::values)
                .orElse(Map.of());
    }

    /** Arguments that have not been evaluated yet have no value. */
    public static Invocation invocation(Path path, Rule rule, MacroUse use, CallSite marker) {
        return Invocation.of(rule, marker, values(path, use, marker), Math.max(use.count(), 0));
    }
}
