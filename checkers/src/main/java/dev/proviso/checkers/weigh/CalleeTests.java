package dev.proviso.checkers.weigh;

import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Every function is also analysed as an entry, so a fault that follows from a callee's own tests is found there. What remains
 * for the caller's path is the callee's caution about values that it can't know.
 */
final class CalleeTests {
    private CalleeTests() {}

    static boolean suggestFault(Path path, Fault fault) {
        return fault.values().stream().anyMatch(value -> suggest(path.trail(), List.of(value)));
    }

    /** Whether a constant access in a callee is decided by its guess that an amount which the caller gave it is large. */
    static boolean choseAmount(Path path, Fault fault) {
        Scope now = path.frame().scope();
        CallSite site = now.site();
        if (site == null
                || fault.subject() == null
                || !Symbol.leavesOf(fault.values()).isEmpty()) {
            return false;
        }
        Set<Symbol> given = Symbol.leavesOf(
                site.arguments().stream().filter(Num.class::isInstance).toList());
        return Trail.guesses(path, null)
                .anyMatch(note -> note.scope().equals(now) && note.concerns(given) && !note.isUntrusted(path));
    }

    /** Whether what is known of the values comes from a test in a callee, which the entry function did not repeat. */
    static boolean suggest(@Nullable Note trail, List<? extends Value> values) {
        Set<Symbol> leaves = Symbol.leavesOf(values);
        for (Note note = trail; note != null && !leaves.isEmpty(); note = note.before()) {
            if (note.isTest() && note.concerns(leaves)) {
                if (note.scope().depth() == 0 && !note.isGuess() && leaves.containsAll(Symbol.leavesOf(note.about()))) {
                    return false;
                }
                if (note.scope().depth() > 0 && note.isGuess()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A guess, or a test that only follows up a callee's guess. */
    static boolean isChoice(Note note) {
        return note.isGuess() || (note.kind() == Note.Kind.TEST && suggest(note, note.about()));
    }
}
