package dev.proviso.checkers.weigh;

import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Judges an access whose place is measured in the input, by a length, a search or a count of rounds, and is no number that
 * the input states. The code that measures also sizes its buffers by those measures, in ways that the engine loses. A fault's
 * first two values are the access's end and the buffer's size.
 */
final class Scans {
    private Scans() {}

    static boolean isMerelyMeasured(Path path, Fault fault) {
        if (!(fault.subject() instanceof Pointer buffer)
                || !(fault.values().get(0) instanceof Num end)
                || !(fault.values().get(1) instanceof Num size)) {
            return false;
        }
        Set<Symbol> leaves = Symbol.leavesOf(List.of(end, size));
        if (leaves.stream().anyMatch(leaf -> isStated(path, leaf))) {
            return false;
        }
        Set<Symbol> moving = Symbol.leavesOf(List.of(end));
        boolean scanning = path.frame().rounds().stream().anyMatch(round -> round.count() > 0);
        // The last character of a string that may be empty is a fault of its own.
        if (end.asSymbol() != null && end.symbol(0).derivation() instanceof Derivation.LengthOf && !scanning) {
            return false;
        }
        if (fault.writes()) {
            return size.isConstant()
                    ? !moving.isEmpty() && moving.stream().allMatch(leaf -> isLengthOf(leaf, buffer.region()))
                    : path.frame().scope().depth()
                                    > scopeOf(buffer.region(), path).depth()
                            && !isAboutOne(leaves, buffer);
        }
        boolean far =
                path.frame().scope().depth() > scopeOf(buffer.region(), path).depth() + 1;
        if (Symbol.leavesOf(List.of(size)).stream().anyMatch(Scans::isPosition)
                || (far
                        && size.isConstant()
                        && moving.stream().anyMatch(leaf -> leaf.widening() != Symbol.Widening.NONE))) {
            return true;
        }
        // A scan shows by its own rounds whether it steps over the terminator, unless several measures have moved it.
        moving.removeIf(leaf -> path.frame().rounds().stream().anyMatch(round -> Objects.equals(leaf, round.trips())));
        return moving.size() > 1
                || (!scanning
                        && moving.stream()
                                .anyMatch(leaf -> isPosition(leaf)
                                        || leaf.widening() != Symbol.Widening.NONE
                                        || isLengthOf(leaf, buffer.region())));
    }

    /** The running function that made the buffer or was the last to be running when it was made. */
    private static Scope scopeOf(Region buffer, Path path) {
        Scope scope = path.frame().scope();
        while (scope.depth() > 0
                && !(buffer.origin() instanceof Note made
                        ? scope.encloses(made.scope())
                        : scope.regions().contains(buffer))) {
            scope = scope.at(scope.depth() - 1);
        }
        return scope;
    }

    private static boolean isAboutOne(Set<Symbol> leaves, Pointer buffer) {
        return buffer.region().room() != null || leaves.size() == 1;
    }

    /** Whether the input gives the number itself: it was read from it or converted, and is no count of what was read. */
    private static boolean isStated(Path path, Symbol leaf) {
        List<Taint.Mark> marks = Tainting.of(path.memory(), leaf.value()).marks();
        if (marks.isEmpty()
                || leaf.widening() != Symbol.Widening.NONE
                || leaf.derivation() instanceof Derivation.LengthOf
                || isPosition(leaf)
                || isSpan(path, leaf)) {
            return false;
        }
        return !(leaf.derivation() instanceof Derivation.Described result
                && leaf.bounds().max().bitLength() > Integer.SIZE
                && marks.get(0).source().location().equals(result.location()));
    }

    /** A call's result that is at most the length of a string. */
    private static boolean isSpan(Path path, Symbol leaf) {
        return leaf.derivation() instanceof Derivation.Described
                && leaf.bounds().max().bitLength() == Long.SIZE
                && path.facts().constraints().relations().upperLimits(leaf).stream()
                        .anyMatch(limit -> limit.derivation() instanceof Derivation.LengthOf);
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
