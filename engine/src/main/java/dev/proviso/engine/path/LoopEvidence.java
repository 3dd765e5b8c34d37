package dev.proviso.engine.path;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.program.Loop;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Judges faults that rest on how often a loop runs. The engine lets a loop with an unknown bound run any number of
 * times, while the code around it usually knows better.
 */
public final class LoopEvidence {
    private static final int MAX_GUESSES = 1;

    private LoopEvidence() {}

    /** Whether what is known of the values is that a loop over them did not run at all. Any loop allows for that. */
    public static boolean restsOnSkippedLoop(Path path, List<? extends Value> values) {
        Set<Symbol> leaves = Evidence.leaves(values);
        Set<Round.Entry> run = new HashSet<>();
        for (Note note = path.trail(); note != null && !leaves.isEmpty(); note = note.before) {
            for (Round round : note.rounds) {
                if (round.count() > 0) {
                    run.add(round.entry());
                } else if (note.kind == Note.Kind.GUESS
                        && !run.contains(round.entry())
                        && round.loop().canLeaveAt(note.block)
                        && note.concerns(leaves)
                        && !note.isUntrusted(path)
                        && !isIn(path, note.scope, round)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a pointer is null only as the end of a list that a loop walked with another variable. */
    public static boolean isEndOfAnotherWalk(Path path, @Nullable Origin origin, List<Expr> uses) {
        if (!(origin instanceof Note note)
                || note.kind != Note.Kind.GUESS
                || !(note.terminator() instanceof Terminator.Branch branch)) {
            return false;
        }
        Expr tested = Walk.comparedWithZero(branch.condition());
        Local cursor = tested == null ? null : Walk.variable(tested);
        if (cursor == null
                || note.rounds.stream()
                        .noneMatch(round -> round.loop().canLeaveAt(note.block)
                                && round.loop().effects().assigned().get(cursor.index()))) {
            return false;
        }
        return !note.scope.equals(path.frame().scope())
                || uses.stream().noneMatch(use -> Objects.equals(cursor, Walk.variable(Walk.root(use))));
    }

    /**
     * Whether a callee did something in an earlier round of a loop that is still running. Code that takes the first node of a list
     * again and again relies on links that the engine does not follow back, as it takes unknown pointers not to overlap.
     */
    public static boolean isFromEarlierRound(Path path, @Nullable Origin origin) {
        if (!(origin instanceof Note note)) {
            return false;
        }
        for (Frame frame = path.frame(); frame != null; frame = frame.caller()) {
            if (note.scope.depth() > frame.scope().depth()
                    && frame.rounds().stream()
                            .anyMatch(round -> round.entry().notes() < note.sequence
                                    && note.sequence <= round.start().notes())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isIn(Path path, Scope scope, Round round) {
        for (Frame frame = path.frame(); frame != null; frame = frame.caller()) {
            if (frame.scope().equals(scope)) {
                return frame.rounds().stream().anyMatch(now -> now.entry().equals(round.entry()));
            }
        }
        return false;
    }

    /** Whether the forms hold a value that widening has lost. */
    public static boolean isLost(List<Num> forms) {
        return Evidence.leaves(forms).stream().anyMatch(leaf -> leaf.widening() == Symbol.Widening.LOST);
    }

    /** Whether a loop moves these addresses, and it took several guesses in it to get to this round and this place. */
    public static boolean isGuessedPosition(Path path, List<Expr> addresses) {
        for (Round round : path.frame().rounds()) {
            // In a widened loop the fault is certain by its bound, unless it takes the rounds after the assumed one.
            boolean bounded = round.trips() != null && (round.counted() || round.late() == 0);
            if (!bounded
                    && addresses.stream().anyMatch(address -> varies(round.loop(), address))
                    && guesses(path, round) > MAX_GUESSES) {
                return true;
            }
        }
        return false;
    }

    private static boolean varies(Loop loop, Expr address) {
        boolean[] varies = {false};
        Walk.all(address, expr -> {
            Local local = Walk.variable(expr);
            varies[0] |= local != null ? loop.effects().assigned().get(local.index()) : expr instanceof Expr.Load;
        });
        return varies[0];
    }

    private static int guesses(Path path, Round round) {
        int count = 0;
        Scope scope = path.frame().scope();
        for (Note note = path.trail();
                note != null && note.sequence > round.entry().notes();
                note = note.before) {
            if (note.kind == Note.Kind.GUESS
                    && note.scope.equals(scope)
                    && !(round.counted() && round.loop().canLeaveAt(note.block))) {
                // An interpreter's input is made to suit the state of its loop, whoever supplies it.
                count += !(note.terminator() instanceof Terminator.Branch) ? 2 : note.isUntrusted(path) ? 0 : 1;
            }
        }
        return count;
    }

    /** Whether, since some memory was made, a loop that may have been meant to fill it ended on a guess. */
    public static boolean mayHaveBeenFilled(Path path, @Nullable Origin since) {
        int first = since instanceof Note note ? note.sequence : 0;
        for (Note note = path.trail(); note != null && note.sequence > first; note = note.before) {
            for (Round round : note.kind == Note.Kind.GUESS ? note.rounds : List.<Round>of()) {
                if (round.loop().canLeaveAt(note.block)
                        && !round.loop().effects().stores().isEmpty()
                        && !isIn(path, note.scope, round)) {
                    return true;
                }
            }
        }
        return false;
    }
}
