package dev.proviso.engine.path;

import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.Symbol;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges faults that need a choice at one place and further choices at others. Code ties such conditions together in
 * ways that no single path shows ("it is null only if the flag is off"), and each further choice makes that likelier.
 */
public final class Coincidence {
    private static final int MAX_FURTHER_CHOICES = 1;

    private Coincidence() {}

    /** Whether, after the choice that left a value faulty, the path needed several unrelated ones to get to its use. */
    public static boolean isNeeded(Path path, @Nullable Origin origin) {
        if (!(origin instanceof Note made) || made.kind == Note.Kind.OUTCOME) {
            return false;
        }
        boolean chosen = made.isTest() || isAvoidable(path, made);
        Set<Symbol> counted = Evidence.leaves(made.about);
        int choices = 0;
        for (Note note = path.trail(); note != null && note.sequence > made.sequence; note = note.before) {
            if (note.kind != Note.Kind.GUESS
                    || !note.scope.encloses(path.frame().scope())
                    || note.isUntrusted(path)) {
                continue;
            }
            if (note.decides(path.frame().blockIn(note.scope))) {
                if (!note.scope.encloses(made.scope) && isMeetingWithNull(note)) {
                    return true;
                }
                // A callee's test is what usually tells it whether to use a value that it may or may not be given.
                choices += note.concerns(counted) ? 0 : note.scope.encloses(made.scope) ? 1 : MAX_FURTHER_CHOICES + 1;
                counted.addAll(Evidence.leaves(note.about));
            } else if (!chosen) {
                // This may be where the path went around the assignment that would have mended the value.
                return choices > MAX_FURTHER_CHOICES;
            }
        }
        return chosen && choices > MAX_FURTHER_CHOICES;
    }

    /** A comparison of two pointers that is about just one of them: the other was null, and the test is its guard. */
    private static boolean isMeetingWithNull(Note guess) {
        return isByComparison(guess) && Evidence.isAboutOnePointer(guess);
    }

    /** Whether the code can get to where the path is without passing the note's place. */
    private static boolean isAvoidable(Path path, Note note) {
        return !note.scope.encloses(path.frame().scope())
                || note.scope
                        .routine()
                        .flow()
                        .reachable(List.of(0), note.block)
                        .get(path.frame().blockIn(note.scope));
    }

    /** Whether a pointer is null only because it was taken to equal another, and not because the code tests it for that. */
    public static boolean isByComparison(@Nullable Origin origin) {
        return origin instanceof Note note
                && note.kind == Note.Kind.GUESS
                && note.terminator() instanceof Terminator.Branch branch
                && Walk.comparedWithZero(branch.condition()) == null;
    }

    /** Whether the test is a macro's caution about its own use of the value: what it guards stands at the same place. */
    public static boolean isTestOfMacro(@Nullable Origin origin) {
        if (!(origin instanceof Note note)
                || note.kind != Note.Kind.GUESS
                || !(note.terminator() instanceof Terminator.Branch branch)) {
            return false;
        }
        return Stream.of(branch.whenTrue(), branch.whenFalse())
                .map(note.scope.routine()::block)
                .anyMatch(block -> block.instructions().stream()
                                .anyMatch(instruction -> instruction instanceof Instruction.Call
                                        && instruction.location().equals(branch.location()))
                        || (block.terminator() instanceof Terminator.Branch next
                                && next.location().equals(branch.location())
                                && !next.text().equals(branch.text())));
    }

    /** Whether a macro chose a constant by a test of its own, as a callee would. All its code stands at one place. */
    public static boolean isChoiceOfMacro(@Nullable Origin origin) {
        if (!(origin instanceof Note made) || made.kind != Note.Kind.EVENT) {
            return false;
        }
        for (Note note = made.before;
                note != null
                        && (!note.scope.equals(made.scope) || note.location().equals(made.location()));
                note = note.before) {
            if (note.kind == Note.Kind.GUESS && note.scope.equals(made.scope)) {
                return true;
            }
        }
        return false;
    }
}
