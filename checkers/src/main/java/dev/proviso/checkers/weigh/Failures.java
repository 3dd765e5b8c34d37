package dev.proviso.checkers.weigh;

import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import java.util.Objects;
import java.util.stream.Stream;

/** Tells a null that reports a failure, which no caller can rule out, from one that answers a question. */
final class Failures {
    private Failures() {}

    /**
     * Whether a callee returned the null because an allocation failed or its input was malformed, and the program's other
     * calls of it expect that.
     */
    static boolean isSignalled(Path path, Note made) {
        Scope callee = made.scope();
        if (!(made.terminator() instanceof Terminator.Return)
                || !path.knowledge().isResultTested(callee.routine())) {
            return false;
        }
        Note cause = Stream.iterate(made, Objects::nonNull, Note::before)
                .filter(Note::isGuess)
                .findFirst()
                .orElse(null);
        return cause != null
                && callee.encloses(cause.scope())
                && Trail.guesses(path, made)
                        .allMatch(later -> !later.scope().encloses(path.frame().scope()))
                && Symbol.leavesOf(cause.about()).stream().allMatch(leaf -> isAllocation(path, leaf) || isText(leaf));
    }

    /** Whether the guess is that an allocation failed. */
    static boolean isOfAllocation(Path path, Note guess) {
        return guess.isAboutOnePointer()
                && isAllocation(path, guess.about().get(0).symbol(0));
    }

    private static boolean isAllocation(Path path, Symbol leaf) {
        return leaf.derivation() instanceof Derivation.AddressOf block
                && block.region().kind() instanceof Region.Heap
                && path.facts().constraints().isZero(leaf);
    }

    /** A character of a string that came from outside the path. */
    private static boolean isText(Symbol leaf) {
        return leaf.derivation() instanceof Derivation.Loaded loaded
                && loaded.width() == Byte.SIZE
                && loaded.source().region().type() instanceof Type.Int;
    }
}
