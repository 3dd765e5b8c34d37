package dev.proviso.checkers.weigh;

import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Code that asks one question at two places of a function expects one answer. */
final class Repeats {
    private Repeats() {}

    /** A test of a plain variable doesn't count, as a status is often set anew between two of them. */
    static boolean goBothWays(Path path, Fault fault) {
        Map<List<Object>, Note> seen = new HashMap<>();
        Scope now = path.frame().scope();
        for (Note guess : Trail.guesses(path, null)
                .filter(note -> note.scope().encloses(now) && note.terminator() instanceof Terminator.Branch)
                .toList()) {
            Terminator.Branch branch = (Terminator.Branch) guess.terminator();
            if (branch.location().macro()
                    || !(branch.text().contains("(") || branch.text().contains("->"))) {
                continue;
            }
            Note later = seen.putIfAbsent(List.of(guess.scope(), branch.text()), guess);
            if (later != null
                    && later.block() != guess.block()
                    && later.rounds().equals(guess.rounds())
                    && !later.message().equals(guess.message())
                    && !later.isUntrusted(path)
                    && Stream.of(later, guess).allMatch(Repeats::isAboutState)) {
                return true;
            }
        }
        return false;
    }

    /** The outcome of a library's call, or of an allocation, is new each time. */
    private static boolean isAboutState(Note guess) {
        return Symbol.leavesOf(guess.about()).stream()
                        .noneMatch(leaf -> leaf.derivation() instanceof Derivation.AddressOf)
                && guess.scope().routine().block(guess.block()).instructions().stream()
                        .noneMatch(each -> each instanceof Instruction.Call call
                                && call.location().line() == guess.location().line()
                                && call.callee() instanceof Callee.Direct direct
                                && direct.function().systemHeader());
    }
}
