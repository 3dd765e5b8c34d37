package dev.proviso.checkers.weigh;

import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Symbol;

/**
 * The members of objects keep invariants among each other that no path sees. Each guess about one may contradict an earlier
 * one, so a fault that lies behind many of them seldom happens.
 */
final class Involvement {
    private static final int MAX_FOR_ACCESS = 2;
    private static final int MAX_FOR_VALUE = 4;
    private static final int MAX_FOR_INPUT = 8;

    private Involvement() {}

    static boolean isHigh(Path path, Fault fault) {
        Note since = fault.shape() == Fault.Shape.STALE ? fault.latest() : fault.origin();
        boolean access = fault.shape() == Fault.Shape.BROKEN;
        if (access ? !isOfPath(path, fault) : since == null) {
            return false;
        }
        int limit = access ? MAX_FOR_ACCESS : fault.shape() == Fault.Shape.BREAKABLE ? MAX_FOR_INPUT : MAX_FOR_VALUE;
        Scope now = path.frame().scope();
        return Trail.guesses(path, since)
                .filter(note -> !note.isUntrusted(path))
                // A function's own way to an exit says nothing against a leak there.
                .filter(note -> !note.scope().encloses(now)
                        || (fault.shape() != Fault.Shape.LEAK
                                && (note.decides(path.frame().blockIn(note.scope()))
                                        || !note.rounds().isEmpty())))
                .flatMap(note -> Symbol.leavesOf(note.about()).stream())
                .filter(Involvement::isState)
                .distinct()
                .skip(limit)
                .findAny()
                .isPresent();
    }

    /** An access at a literal place of the function's own buffer is wrong on every path. */
    private static boolean isOfPath(Path path, Fault fault) {
        return fault.subject() instanceof Pointer pointer
                && (!Symbol.leavesOf(fault.values()).isEmpty()
                        || pointer.offset().origin() != null
                        || path.frame().scope().depth() > 0);
    }

    private static boolean isState(Symbol leaf) {
        return leaf.isRead() || leaf.widening() == Symbol.Widening.LOST;
    }
}
