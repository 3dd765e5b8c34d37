package dev.proviso.checkers.weigh;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.Symbol;
import java.util.Set;
import java.util.stream.Stream;

/** A macro's tests are as cautious as a callee's. All its code stands at one place. */
final class Macros {
    private static final int MAX_HOPS = 4;

    private Macros() {}

    static boolean suggestNull(Path path, Fault fault) {
        Note origin = fault.origin();
        return origin != null && (origin.isGuess() ? isCautious(origin) : choseConstant(origin));
    }

    /** Whether an access goes wrong only for the value that a macro's own test suggests for its position or for the size. */
    static boolean suggestAmount(Path path, Fault fault) {
        Set<Symbol> leaves = Symbol.leavesOf(fault.values());
        if (fault.subject() == null && fault.origin() != null && choseConstant(fault.origin())) {
            return true;
        }
        return (fault.subject() != null || fault.location().macro())
                && Trail.guesses(path, null)
                        .anyMatch(note -> note.location().macro()
                                && (note.concerns(leaves)
                                        || (fault.subject() == null
                                                && note.location().equals(fault.location())))
                                && !note.isUntrusted(path));
    }

    static boolean isLeftOfAssertion(Path path, Fault fault) {
        Note test = fault.origin();
        return test != null
                && test.isTest()
                && test.terminator() instanceof Terminator.Branch branch
                && onward(test.scope().routine(), branch.whenTrue())
                        == onward(test.scope().routine(), branch.whenFalse());
    }

    /** The first block from this one on that does anything. */
    private static int onward(Routine routine, int start) {
        int at = start;
        for (int hops = 0; hops < MAX_HOPS && routine.block(at).terminator() instanceof Terminator.Jump jump; hops++) {
            if (!routine.block(at).instructions().stream().allMatch(Instruction.Evaluate.class::isInstance)) {
                break;
            }
            at = jump.target();
        }
        return at;
    }

    /** A macro's test speaks for its user only where the user's own code deals with the null, as after {@code unlikely(!p)}. */
    private static boolean isCautious(Note test) {
        if (!test.location().macro() || !(test.terminator() instanceof Terminator.Branch branch)) {
            return false;
        }
        Routine routine = test.scope().routine();
        int whenNull = holdsOfNull(branch.condition()) ? branch.whenTrue() : branch.whenFalse();
        Block next = routine.block(whenNull);
        return routine.flow().isReachedEitherWay(test.block(), onward(routine, whenNull))
                || test.rounds().stream().anyMatch(round -> !round.loop().contains(whenNull))
                || Stream.concat(
                                next.instructions().stream().map(Instruction::location),
                                Stream.of(next.terminator().location()))
                        .limit(1)
                        .anyMatch(branch.location()::equals);
    }

    private static boolean holdsOfNull(Expr condition) {
        return Walk.withoutCasts(condition) instanceof Expr.Binary test
                && (test.operator() == Operator.EQUAL)
                        != holdsOfNull(
                                Walk.withoutCasts(test.left()) instanceof Expr.Constant ? test.right() : test.left());
    }

    private static boolean choseConstant(Note made) {
        return made.kind() == Note.Kind.EVENT
                && Stream.iterate(
                                made.before(),
                                note -> note != null
                                        && (!note.scope().equals(made.scope())
                                                || note.location().equals(made.location())
                                                || (note.location().macro()
                                                        && note.location().line()
                                                                == made.location()
                                                                        .line())),
                                Note::before)
                        .anyMatch(note -> note.isGuess() && note.scope().equals(made.scope()));
    }
}
