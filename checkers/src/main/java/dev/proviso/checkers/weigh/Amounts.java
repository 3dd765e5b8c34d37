package dev.proviso.checkers.weigh;

import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Symbol;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Judges an access that untrusted data may take out of bounds. Its fault's first two values are the access's end and the buffer's size. */
final class Amounts {
    private Amounts() {}

    static boolean isMerelyUnknown(Path path, Fault fault) {
        if (!(fault.subject() instanceof Pointer pointer) || !(fault.values().get(0) instanceof Num end)) {
            return false;
        }
        if (end.isConstant()) {
            // Code that has seen a string's first characters knows that there is room for them.
            boolean forString =
                    Symbol.leavesOf(List.of(fault.values().get(1))).stream().anyMatch(Amounts::isLength);
            return forString
                    && pointer.region().room() == null
                    && Trail.guesses(path, null)
                            .anyMatch(note -> note.isUntrusted(path)
                                    && !Symbol.leavesOf(note.about()).stream().allMatch(Amounts::isLength));
        }
        return IntStream.range(0, end.terms()).noneMatch(i -> isUntrusted(path, end.symbol(i), fault.check()));
    }

    private static boolean isUntrusted(Path path, Symbol symbol, String check) {
        return Tainting.ofAmount(path.memory(), symbol.value()).marks().stream()
                .anyMatch(mark -> !mark.blurred() && mark.countsFor(check, path.facts()));
    }

    private static boolean isLength(Symbol leaf) {
        return leaf.derivation() instanceof Derivation.LengthOf;
    }

    /** Only a write to a buffer of fixed size, while the loop still runs, is sure to outgrow it. */
    static boolean isOpenEnded(Path path, Fault fault) {
        if (fault.subject() == null) {
            return false;
        }
        Set<Symbol> leaves = Symbol.leavesOf(List.of(fault.values().get(0)));
        boolean growing =
                leaves.size() == 1 && path.frame().rounds().stream().anyMatch(round -> leaves.contains(round.trips()));
        return leaves.stream().anyMatch(leaf -> leaf.widening() == Symbol.Widening.OPEN_ROUNDS)
                && !(growing && fault.writes() && fault.values().get(1) instanceof Num size && size.isConstant());
    }
}
