package dev.proviso.checkers.safety;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Formula;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import java.util.List;
import java.util.stream.Stream;

/** Holds untrusted accesses against the length that travels beside a pointer, where the buffer's real size is not known. */
record Room(Safety safety) {
    /** The positions that a loop's widening made, and whose first access was taken to fit as it did in the rounds before. */
    private static final Key<List<Symbol>> TRUSTED = new Key<>(List.of());

    boolean isOverrun(Path path, Pointer pointer, Num count, Use use) {
        Region region = pointer.region();
        Num room = region.room();
        if (room == null
                || Bounds.isFaulty(path, region)
                || path.facts().range(count).max().signum() <= 0) {
            return false;
        }
        Num end = pointer.offset().plus(count);
        boolean input = !Tainting.ofStored(path.memory(), Pointer.to(region), 1).isEmpty();
        Condition fits = Condition.or(Condition.atMost(end, room), Condition.in(count, RangeSet.ZERO));
        if (path.facts().proves(Condition.atMost(end, room))) {
            return true;
        }
        if (isFirstSinceWidening(path, end)) {
            path.facts().assume(fits);
            return true;
        }
        if (!input && Obligation.marks(path, end, Catalog.OUT_OF_BOUNDS).isEmpty()) {
            return false;
        }
        Condition part = Condition.atMost(end, room);
        boolean certain = !path.facts().allows(part);
        // Whoever writes a terminator just past a length has been given room for it.
        Obligation.Breach breach = !certain
                ? Obligation.breach(path, part, Catalog.OUT_OF_BOUNDS)
                : new Obligation.Breach(
                        part,
                        use.writes() && !path.facts().allows(Condition.atMost(room.plus(2), end))
                                ? List.of()
                                : Obligation.marks(path, end.plus(room), Catalog.OUT_OF_BOUNDS));
        if (breach == null || breach.isCertain()) {
            return false;
        }
        String length = Formula.of(room);
        String message = "Untrusted data can take what " + use.action() + " past the end of "
                + Explainer.buffer(pointer) + (length == null ? "" : ", whose size is " + length);
        safety.report(
                path,
                breach,
                () -> Bounds.fault(path, pointer, end, room, message, use)
                        .when(Condition.in(count, RangeSet.POSITIVE))
                        .causedBy("room " + Explainer.buffer(pointer) + " "
                                + use.location().line()));
        path.facts().assume(fits);
        return true;
    }

    private static boolean isFirstSinceWidening(Path path, Num end) {
        List<Symbol> known = path.get(TRUSTED);
        List<Symbol> fresh = Symbol.leavesOf(List.of(end)).stream()
                .filter(leaf -> leaf.widening() != Symbol.Widening.NONE && !known.contains(leaf))
                .toList();
        if (!fresh.isEmpty()) {
            path.put(TRUSTED, Stream.concat(known.stream(), fresh.stream()).toList());
        }
        return !fresh.isEmpty();
    }
}
