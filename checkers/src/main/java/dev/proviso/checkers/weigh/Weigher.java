package dev.proviso.checkers.weigh;

import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.summary.Place;
import java.util.Arrays;
import java.util.stream.Stream;

/** Holds every fault against each {@link Doubt}. */
public final class Weigher implements Checker {
    @Override
    public void subscribe(Subscriptions events) {
        events.weighs(Weigher::weigh);
        events.on(Event.AfterCall.class, Leaks::noteAnswer);
    }

    private static void weigh(Path path, Fault fault) {
        doubts(path, fault).forEach(doubt -> fault.doubt(Confidence.LOW, doubt.reason()));
    }

    private static Stream<Doubt> doubts(Path path, Fault fault) {
        return readsWhatNothingSets(path, fault)
                ? Stream.empty()
                : Arrays.stream(Doubt.values()).filter(doubt -> doubt.appliesTo(path, fault));
    }

    /** No invariant can excuse the read of a member that the whole program never writes. */
    private static boolean readsWhatNothingSets(Path path, Fault fault) {
        return fault.shape() == Fault.Shape.UNSET
                && fault.uses().get(0) instanceof Expr.FieldAddress member
                && !path.knowledge().isEverSet(Place.of(member.field()));
    }

    /** For a checker that goes on after an unlikely fault as if it had not happened. */
    public static boolean isDoubtful(Path path, Fault fault) {
        return doubts(path, fault).findAny().isPresent();
    }
}
