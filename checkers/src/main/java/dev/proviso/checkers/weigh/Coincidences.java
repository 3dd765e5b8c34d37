package dev.proviso.checkers.weigh;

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
        if (made == null || made.kind() == Note.Kind.OUTCOME) {
            return false;
        }
        Scope now = path.frame().scope();
        boolean chosen = made.isTest() || isAvoidable(path, made);
        Set<Symbol> counted = Symbol.leavesOf(made.about());
        int choices = 0;
        for (Note note : Trail.guesses(path, made)
                .filter(each -> each.scope().encloses(now) && !each.isUntrusted(path))
                .toList()) {
            if (note.decides(path.frame().blockIn(note.scope()))) {
                if (!note.scope().encloses(made.scope()) && comparesTwo(note) && note.isAboutOnePointer()) {
                    // The other pointer was null, and the test is its guard.
                    return true;
                }
                // A callee's test is what usually tells it whether to use a value that it may or may not be given.
                choices +=
                        note.concerns(counted) ? 0 : note.scope().encloses(made.scope()) ? 1 : MAX_FURTHER_CHOICES + 1;
                counted.addAll(Symbol.leavesOf(note.about()));
            } else if (!chosen) {
                // This may be where the path went around the assignment that would have mended the value.
                return choices > MAX_FURTHER_CHOICES;
            }
        }
        return chosen && choices > MAX_FURTHER_CHOICES;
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
}
