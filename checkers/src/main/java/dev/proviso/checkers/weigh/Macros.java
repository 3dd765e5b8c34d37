package dev.proviso.checkers.weigh;

import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import java.util.stream.Stream;

/** A macro's tests are as cautious as a callee's. All its code stands at one place. */
final class Macros {
    private Macros() {}

    static boolean suggestNull(Path path, Fault fault) {
        Note origin = fault.origin();
        return origin != null && (origin.isGuess() ? guardsOwnUse(origin) : choseConstant(origin));
    }

    private static boolean guardsOwnUse(Note test) {
        if (!(test.terminator() instanceof Terminator.Branch branch)) {
            return false;
        }
        return Stream.of(branch.whenTrue(), branch.whenFalse())
                .map(test.scope().routine()::block)
                .anyMatch(block -> block.instructions().stream()
                                .anyMatch(instruction ->
                                        (branch.location().macro() || instruction instanceof Instruction.Call)
                                                && instruction.location().equals(branch.location()))
                        || (block.terminator() instanceof Terminator.Branch next
                                && next.location().equals(branch.location())
                                && !next.text().equals(branch.text())));
    }

    private static boolean choseConstant(Note made) {
        return made.kind() == Note.Kind.EVENT
                && Stream.iterate(
                                made.before(),
                                note -> note != null
                                        && (!note.scope().equals(made.scope())
                                                || note.location().equals(made.location())),
                                Note::before)
                        .anyMatch(note -> note.isGuess() && note.scope().equals(made.scope()));
    }
}
