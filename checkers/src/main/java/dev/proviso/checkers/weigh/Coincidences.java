package dev.proviso.checkers.weigh;

import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.value.Symbol;
import java.util.List;
import java.util.Set;

/**
 * Code ties conditions together in ways that no single path shows ("it is null only if the flag is off"), and each further
 * choice makes that likelier.
 */
final class Coincidences {
    private static final int MAX_FURTHER_CHOICES = 1;

    private Coincidences() {}

    /** Whether, after the choice that left a value faulty, the path needed several unrelated ones to get to its use. */
    static boolean isNeeded(Path path, Fault fault) {
        Note made = fault.origin();
        if (made == null
                || made.kind() == Note.Kind.OUTCOME
                || (fault.shape() == Fault.Shape.BROKEN && !made.isGuess())) {
            return false;
        }
        Scope now = path.frame().scope();
        // A caller that passes null on purpose knows when its callee needs no more.
        boolean chosen = made.isTest()
                || isAvoidable(path, made)
                || (fault.shape() == Fault.Shape.NULL && made.scope().depth() < now.depth());
        Set<Symbol> counted = Symbol.leavesOf(made.about());
        int choices = 0;
        for (Note note : Trail.guesses(path, made)
                .filter(each -> each.scope().encloses(now) && !each.isUntrusted(path))
                .toList()) {
            // Any branch of a callee may be the one that tells it whether it was given a pointer.
            if (note.decides(path.frame().blockIn(note.scope()))
                    || (!note.scope().encloses(made.scope()) && fault.shape() == Fault.Shape.NULL)) {
                if (!note.scope().encloses(made.scope()) && comparesTwo(note) && note.isAboutOnePointer()) {
                    // The other pointer was null, and the test is its guard.
                    return true;
                }
                // A callee's test is what usually tells it whether to use a value that it may or may not be given.
                choices += note.concerns(counted)
                        ? 0
                        : note.scope().encloses(made.scope())
                                        && (isAboutParameter(made)
                                                || (fault.shape() == Fault.Shape.UNSET && !isAboutState(note)))
                                ? 1
                                : MAX_FURTHER_CHOICES + 1;
                counted.addAll(Symbol.leavesOf(note.about()));
            } else if (!chosen) {
                // This may be where the path went around the assignment that would have mended the value.
                return choices > MAX_FURTHER_CHOICES;
            }
        }
        return chosen && choices > MAX_FURTHER_CHOICES;
    }

    /** A function that tests its parameter says that callers may pass such a value, whatever else holds. */
    private static boolean isAboutParameter(Note test) {
        return test.isTest()
                && !test.about().isEmpty()
                && Symbol.leavesOf(test.about()).stream()
                        .allMatch(leaf -> test.scope().at(0).isParameter(leaf));
    }

    /** Whether, after a test found a member null, a callee that could have set it chose not to. */
    static boolean wasLeftNull(Path path, Fault fault) {
        Note made = fault.origin();
        Scope now = path.frame().scope();
        return made != null
                && made.isGuess()
                && isAboutState(made)
                && Trail.guesses(path, made).anyMatch(note -> !note.scope().encloses(now) && !note.isUntrusted(path));
    }

    /** The members of objects keep invariants among each other, which parameters and the results of calls seldom do. */
    private static boolean isAboutState(Note guess) {
        return Symbol.leavesOf(guess.about()).stream()
                .anyMatch(leaf -> leaf.isRead() || leaf.widening() == Symbol.Widening.LOST);
    }

    /** Whether the code can get to where the path is without passing the note's place. */
    private static boolean isAvoidable(Path path, Note note) {
        return !note.scope().encloses(path.frame().scope())
                || note.scope()
                        .routine()
                        .flow()
                        .reachable(List.of(0), note.block())
                        .get(path.frame().blockIn(note.scope()));
    }

    static boolean isByComparison(Path path, Fault fault) {
        return fault.origin() != null && comparesTwo(fault.origin());
    }

    private static boolean comparesTwo(Note note) {
        return note.isGuess()
                && note.terminator() instanceof Terminator.Branch branch
                && Walk.comparedWithZero(branch.condition()) == null;
    }

    /** Whether the path took a branch that ends in code which was not understood, as in {@code exit(UNDECLARED)}. */
    static boolean passedUnknownEnd(Path path, Fault fault) {
        return fault.origin() != null
                && Trail.since(path, fault.origin()).anyMatch(note -> {
                    List<Instruction> block =
                            note.scope().routine().block(note.block()).instructions();
                    return !block.isEmpty()
                            && block.get(block.size() - 1) instanceof Instruction.Unknown last
                            && last.location().equals(note.location())
                            && note.terminator() instanceof Terminator.Jump;
                });
    }
}
