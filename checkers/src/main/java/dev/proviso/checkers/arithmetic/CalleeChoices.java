package dev.proviso.checkers.arithmetic;

import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import java.util.List;

/** Tells the numbers that a callee picked by a guess, such as the -1 of a failure. The caller mostly knows which it picks. */
final class CalleeChoices {
    /** The activation that made the latest guess. */
    private static final Key<List<Scope>> GUESSER = new Key<>(List.of());

    /** The activation that was last given a constant after such a guess. */
    private static final Key<List<Scope>> RECEIVER = new Key<>(List.of());

    private CalleeChoices() {}

    static void subscribe(Subscriptions events) {
        events.on(Event.Assumption.class, (path, event) -> {
            if (path.frame().caller() != null) {
                path.put(GUESSER, List.of(path.frame().scope()));
            }
        });
        events.on(Event.FunctionExit.class, (path, exit) -> {
            Scope caller = exit.scope().caller();
            if (caller != null
                    && exit.result() instanceof Num result
                    && result.isConstant()
                    && path.get(GUESSER).stream().anyMatch(exit.scope()::encloses)) {
                path.put(RECEIVER, List.of(caller));
            }
        });
    }

    /** A constant that was computed from others has no origin, so any earlier choice may be part of it. */
    static boolean mayDecide(Path path, Num number) {
        Scope now = path.frame().scope();
        if (!number.isConstant()) {
            return Judge.leaves(number).stream().anyMatch(leaf -> leaf.derivation() instanceof Derivation.Element);
        }
        if (number.origin() instanceof Note made) {
            return !made.scope().encloses(now) && !path.get(GUESSER).isEmpty();
        }
        return path.get(RECEIVER).stream().anyMatch(receiver -> receiver.encloses(now));
    }
}
