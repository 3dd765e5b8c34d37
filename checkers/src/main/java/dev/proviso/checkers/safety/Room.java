package dev.proviso.checkers.safety;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Constraints;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Formula;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds untrusted accesses against the length that travels beside a pointer, where the buffer's real size is not known. */
record Room(Safety safety) {
    /** The positions that a loop's widening made, and whose first access was taken to fit as it did in the rounds before. */
    private static final Key<List<Symbol>> TRUSTED = new Key<>(List.of());

    private static final String OVERFLOW = "integer-overflow";

    /** Returns whether the access is dealt with: it fits, or it was reported. */
    boolean judges(Path path, Pointer pointer, Num count, Use use) {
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
        List<Symbol> widened = newlyWidened(path, end);
        if (widened.stream().anyMatch(leaf -> leaf.widening() == Symbol.Widening.LOST || isInFirstRound(path, leaf))) {
            path.facts().assume(fits);
            return true;
        } else if (!widened.isEmpty()) {
            path.facts().assume(Condition.atMost(pointer.offset().plus(1), room));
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
        // Text that the code holds against a pointer to its end does not end at a terminator.
        if (breach == null
                || breach.isCertain()
                || (room.terms() == 1
                        && room.symbol(0).derivation() instanceof Derivation.LengthOf
                        && ShortTest.latest(path, region.address()) != null)) {
            return false;
        }
        String length = Formula.of(room);
        String message = "Untrusted data can take what " + use.action() + " past the end of "
                + Explainer.buffer(pointer) + (length == null ? "" : ", whose size is " + length);
        Constraints plain = path.facts().constraints().relations().withoutWraps();
        boolean wraps = (plain.allows(part) && plain.proves(part)) || wasTestedAsSum(path, end, room);
        String check = wraps ? OVERFLOW : Catalog.OUT_OF_BOUNDS;
        String words = wraps ? message + ", by making the sum in the test before it wrap around" : message;
        safety.report(
                path,
                breach,
                () -> Bounds.fault(check, path, pointer, List.of(end, room), words, use)
                        .when(Condition.in(count, RangeSet.POSITIVE)));
        path.facts().assume(fits);
        return true;
    }

    /** Whether the code compared the very sum that gives the access's end with the length, so that only a wrap gets past. */
    private static boolean wasTestedAsSum(Path path, Num end, Num room) {
        Set<Symbol> both = Symbol.leavesOf(List.of(end, room));
        return Trail.guesses(path, null)
                .filter(note -> Symbol.leavesOf(note.about()).equals(both))
                .flatMap(note -> note.about().stream())
                .flatMap(form -> IntStream.range(0, form.terms()).mapToObj(form::symbol))
                .anyMatch(symbol -> symbol.derivation() instanceof Derivation.Wrapped sum
                        && sum.operand().terms() > 1
                        && Symbol.leavesOf(List.of(sum.operand())).equals(Symbol.leavesOf(List.of(end))));
    }

    /** Until one whole round has run, the tests at a loop's end have not bounded its counters. */
    private static boolean isInFirstRound(Path path, Symbol trips) {
        for (Frame frame = path.frame(); frame != null; frame = frame.caller()) {
            if (frame.rounds().stream().anyMatch(round -> Objects.equals(trips, round.trips()) && round.late() == 0)) {
                return true;
            }
        }
        return false;
    }

    private static List<Symbol> newlyWidened(Path path, Num end) {
        List<Symbol> known = path.get(TRUSTED);
        List<Symbol> fresh = Symbol.leavesOf(List.of(end)).stream()
                .filter(leaf -> leaf.widening() != Symbol.Widening.NONE && !known.contains(leaf))
                .toList();
        if (!fresh.isEmpty()) {
            path.put(TRUSTED, Stream.concat(known.stream(), fresh.stream()).toList());
        }
        return fresh;
    }
}
