package dev.proviso.checkers.taint;

import dev.proviso.checkers.term.Peek;
import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Spelling;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Round;
import dev.proviso.engine.program.Loop;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.Value;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the number that bounds a loop: what an exit test compares a counter with, or the start of a counter that runs to a constant. */
final class LoopBounds {
    /** For each block whose branch is such a test, the expression of its bound. */
    private final Map<Routine, Map<Integer, Expr>> bounds = new ConcurrentHashMap<>();

    /** Null unless the path stands at such a test. */
    @Nullable
    Value tested(Path path) {
        Expr bound = bounds.computeIfAbsent(path.frame().routine(), LoopBounds::find)
                .get(path.frame().block());
        List<Round> rounds = path.frame().rounds();
        // Later on, a counter has the taint of whatever has kept the loop going.
        boolean late = !rounds.isEmpty() && rounds.get(rounds.size() - 1).trips() != null;
        return bound == null || late ? null : Peek.at(path, bound);
    }

    private static Map<Integer, Expr> find(Routine routine) {
        Map<Integer, Expr> found = new HashMap<>();
        List<Block> blocks = routine.function().blocks();
        for (int header = 0; header < blocks.size(); header++) {
            Loop loop = routine.flow().loopAt(header);
            if (loop == null) {
                continue;
            }
            Set<String> counters = counters(loop, blocks);
            Map<Integer, Expr> own = new HashMap<>();
            boolean capped = false;
            for (int block = 0; block < blocks.size(); block++) {
                if (loop.contains(block)
                        && loop.canLeaveAt(block)
                        && blocks.get(block).terminator() instanceof Terminator.Branch branch) {
                    Expr bound = bound(Walk.withoutCasts(branch.condition()), counters);
                    if (bound != null) {
                        own.put(block, bound);
                        capped |= loop.runsOncePerRound(block)
                                && isCap(Walk.withoutCasts(branch.condition()), loop.contains(branch.whenTrue()));
                    }
                }
            }
            found.putAll(capped && own.size() > 1 ? Map.of() : own);
        }
        return found;
    }

    /** Whether the loop goes on only while a counter is below a constant. */
    private static boolean isCap(Expr condition, boolean staysIfTrue) {
        return condition instanceof Expr.Binary test
                && Walk.withoutCasts(test.right()) instanceof Expr.Constant
                && (staysIfTrue
                                ? Set.of(Operator.LESS, Operator.LESS_EQUAL)
                                : Set.of(Operator.GREATER, Operator.GREATER_EQUAL, Operator.EQUAL))
                        .contains(test.operator());
    }

    private static @Nullable Expr bound(Expr condition, Set<String> counters) {
        if (!(condition instanceof Expr.Binary test && test.operator().isComparison())) {
            return reads(condition, counters) ? condition : null;
        }
        boolean left = reads(test.left(), counters);
        if (left == reads(test.right(), counters)) {
            return null;
        }
        Expr other = left ? test.right() : test.left();
        return Walk.withoutCasts(other) instanceof Expr.Constant ? (left ? test.left() : test.right()) : other;
    }

    /** The places that the loop moves by adding or subtracting, and the temporaries that hold their values. */
    private static Set<String> counters(Loop loop, List<Block> blocks) {
        List<Instruction.Store> stores = IntStream.range(0, blocks.size())
                .filter(loop::contains)
                .boxed()
                .flatMap(block -> blocks.get(block).instructions().stream())
                .filter(Instruction.Store.class::isInstance)
                .map(Instruction.Store.class::cast)
                .toList();
        Set<String> counters = new HashSet<>();
        for (Instruction.Store store : stores) {
            Set<String> own = new HashSet<>(Set.of(name(store.address())));
            for (Instruction.Store other : stores) {
                if (isTemporary(other.address()) && reads(other.value(), own)) {
                    own.add(name(other.address()));
                }
            }
            if (!isTemporary(store.address())
                    && store.value().type() instanceof Type.Int
                    && reads(store.value(), own)) {
                counters.addAll(own);
            }
        }
        return counters;
    }

    private static boolean isTemporary(Expr address) {
        return address instanceof Expr.LocalAddress local && local.local().kind() == Local.Kind.TEMPORARY;
    }

    private static String name(Expr address) {
        return address instanceof Expr.LocalAddress local
                ? "#" + local.local().index()
                : String.valueOf(Spelling.object(address));
    }

    /** Whether a sum has one of the places among its terms. */
    private static boolean reads(Expr value, Set<String> places) {
        Expr plain = Walk.withoutCasts(value);
        if (plain instanceof Expr.Binary sum) {
            return (sum.operator() == Operator.ADD || sum.operator() == Operator.SUBTRACT)
                    && (reads(sum.left(), places) || reads(sum.right(), places));
        }
        return plain instanceof Expr.Load load && places.contains(name(load.address()));
    }
}
