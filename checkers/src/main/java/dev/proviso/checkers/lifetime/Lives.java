package dev.proviso.checkers.lifetime;

import dev.proviso.engine.check.Event;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Region;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of the stack's objects a path has left behind. */
final class Lives {
    private static final int MAX_ENDS = 24;

    /** The step that left an inner block's variable behind. */
    record End(Region region, Note step) {}

    private record Block(Location place, Scope scope) {}

    private static final Key<List<End>> ENDED = new Key<>(List.of());
    private static final Key<List<Block>> ALLOCATED = new Key<>(List.of());
    private static final Key<List<Region>> REPORTED = new Key<>(List.of());

    private Lives() {}

    static void end(Path path, Local local, Location location) {
        Region region = path.frame().scope().region(local, path.symbols());
        Note step = path.note(location, () -> "The life of " + Explainer.variable(local) + " ends");
        Stream<End> others = path.get(ENDED).stream().filter(end -> !end.region.equals(region));
        path.put(
                ENDED,
                Stream.concat(Stream.of(new End(region, step)), others)
                        .limit(MAX_ENDS)
                        .toList());
    }

    static void begin(Path path, Event.Declared event) {
        List<End> ended = path.get(ENDED);
        for (End end : ended) {
            if (end.step.scope().equals(path.frame().scope())
                    && end.region.kind() instanceof Region.Variable variable
                    && variable.local().index() == event.local().index()) {
                path.put(
                        ENDED,
                        ended.stream().filter(other -> !other.equals(end)).toList());
            }
        }
    }

    static void allocate(Path path, Event.StackAllocation event) {
        Block block = new Block(event.instruction().location(), path.frame().scope());
        List<Block> blocks = path.get(ALLOCATED);
        if (!blocks.contains(block)) {
            path.put(
                    ALLOCATED,
                    Stream.concat(Stream.of(block), blocks.stream())
                            .limit(MAX_ENDS)
                            .toList());
        }
    }

    /** Null while the region's block lasts. */
    static @Nullable End endOfBlock(Path path, Region region) {
        for (End end : path.get(ENDED)) {
            if (end.region.equals(region)) {
                return end;
            }
        }
        return null;
    }

    /** Whether the region goes when this activation returns. */
    static boolean belongsTo(Path path, Region region, Scope scope) {
        if (region.kind() instanceof Region.Variable) {
            return scope.regions().contains(region);
        }
        return region.kind() instanceof Region.Scratch
                && path.get(ALLOCATED).contains(new Block(region.location(), scope));
    }

    /** Whether it is a variable of a function that has returned. The engine forgets those, which makes the test quick. */
    static boolean isOfPastCall(Path path, Region region) {
        if (!(region.kind() instanceof Region.Variable) || path.memory().knows(region)) {
            return false;
        }
        for (Scope scope = path.frame().scope(); scope != null; scope = scope.caller()) {
            if (scope.regions().contains(region)) {
                return false;
            }
        }
        return true;
    }

    /** Returns false if the region has a finding on this path already, and notes that it now has one. */
    static boolean firstFault(Path path, Region region) {
        List<Region> reported = path.get(REPORTED);
        path.put(
                REPORTED,
                Stream.concat(reported.stream(), Stream.of(region)).distinct().toList());
        return !reported.contains(region);
    }
}
