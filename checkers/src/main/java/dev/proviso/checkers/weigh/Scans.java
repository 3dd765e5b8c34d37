package dev.proviso.checkers.weigh;

import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import java.util.List;
import java.util.Set;

/** Judges an access whose place is measured in text, and not a number that the input states. Its fault's first two values are the access's end and the buffer's size. */
final class Scans {
    private Scans() {}

    /** The engine knows little of what a search says about the characters around its result, so it loses sight of the terminator. */
    static boolean staysInOwnText(Path path, Fault fault) {
        if (!(fault.subject() instanceof Pointer buffer) || !(fault.values().get(0) instanceof Num end)) {
            return false;
        }
        Set<Symbol> leaves = Symbol.leavesOf(fault.values().subList(0, 2));
        if (!leaves.stream()
                .allMatch(leaf -> leaf.bounds().equals(RangeSet.SIZES)
                        || leaf.derivation() instanceof Derivation.LengthOf
                        || leaf.widening() != Symbol.Widening.NONE
                        || Tainting.of(path.memory(), leaf.value()).isEmpty())) {
            return false;
        }
        long positions = leaves.stream().filter(Scans::isPosition).count();
        if (!fault.writes() && positions > 0) {
            // A scan that goes on from one place shows by its own rounds whether it steps over the terminator.
            return positions > 1 || path.frame().rounds().stream().allMatch(round -> round.count() == 0);
        }
        // The last character of a string that may be empty is a fault of its own.
        boolean last = end.asSymbol() != null && path.frame().rounds().isEmpty();
        return !last
                && !end.isConstant()
                && Symbol.leavesOf(List.of(end)).stream().allMatch(leaf -> isLengthOf(leaf, buffer.region()));
    }

    private static boolean isPosition(Symbol leaf) {
        return leaf.derivation() instanceof Derivation.Described
                && leaf.bounds().equals(RangeSet.SIZES);
    }

    private static boolean isLengthOf(Symbol leaf, Region region) {
        return leaf.derivation() instanceof Derivation.LengthOf length
                && length.region().equals(region);
    }
}
