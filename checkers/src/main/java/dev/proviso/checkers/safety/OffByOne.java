package dev.proviso.checkers.safety;

import dev.proviso.engine.constraint.Constraints;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the access that the code's own test of its position lets go exactly one element too far. No untrusted data is needed. */
final class OffByOne {
    private OffByOne() {}

    /** The test that allows the access to end one element past {@code size} and no further, or null. */
    static @Nullable Note testBehind(Path path, Num end, Num count, Num size) {
        Num excess = end.minus(size);
        if (end.isConstant() || excess.isConstant()) {
            return null;
        }
        BigInteger most = path.facts().range(excess).max();
        BigInteger element = count.isConstant() ? count.constant() : BigInteger.ONE;
        if (most.signum() <= 0
                || most.compareTo(element.max(end.factor(0).abs())) > 0
                || Constraints.NONE.range(excess).max().equals(most)) {
            return null;
        }
        Set<Symbol> leaves = Symbol.leavesOf(List.of(excess));
        if (leaves.stream().anyMatch(leaf -> leaf.widening() != Symbol.Widening.NONE)) {
            return null;
        }
        // A callee's test is judged where the callee is the entry, and a macro's is an assertion or a general caution.
        List<Note> tests =
                Trail.guesses(path, null).filter(note -> note.concerns(leaves)).toList();
        Constraints tested = Constraints.NONE;
        for (Note test : tests) {
            tested = Objects.requireNonNullElse(tested.assume(test.condition()), tested);
        }
        // The limit may instead come from an earlier access, which was taken to fit.
        return tested.range(excess).max().equals(most)
                        && tests.stream().allMatch(note -> note.scope().depth() == 0 && !endsLoop(note))
                ? tests.stream()
                        .filter(note -> !note.location().macro() && isAbout(note, excess))
                        .findFirst()
                        .orElse(null)
                : null;
    }

    private static boolean endsLoop(Note test) {
        return test.rounds().stream().anyMatch(round -> round.loop().header() == test.block());
    }

    /** Whether the note is of an order between the very numbers in the excess. */
    private static boolean isAbout(Note note, Num excess) {
        return Symbol.leavesOf(note.about()).equals(Symbol.leavesOf(List.of(excess)))
                && note.terminator() instanceof Terminator.Branch branch
                && isOrder(branch.condition());
    }

    private static boolean isOrder(Expr condition) {
        Expr tested = Walk.withoutCasts(condition);
        return tested instanceof Expr.Binary binary
                && (binary.operator().compareTo(Operator.LESS) >= 0
                        || (binary.operator().compareTo(Operator.EQUAL) >= 0 && isOrder(binary.left())));
    }
}
