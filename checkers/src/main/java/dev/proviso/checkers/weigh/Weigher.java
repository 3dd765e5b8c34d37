package dev.proviso.checkers.weigh;

import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import java.util.Arrays;

/** Holds every fault against each {@link Doubt}. */
public final class Weigher implements Checker {
    @Override
    public void subscribe(Subscriptions events) {
        events.weighs(Weigher::weigh);
        events.on(Event.AfterCall.class, Leaks::noteAnswer);
    }

    private static void weigh(Path path, Fault fault) {
        for (Doubt doubt : Doubt.values()) {
            if (doubt.appliesTo(path, fault)) {
                fault.doubt(Confidence.LOW, doubt.reason());
            }
        }
    }

    /** For a checker that goes on after an unlikely fault as if it had not happened. */
    public static boolean isDoubtful(Path path, Fault fault) {
        return Arrays.stream(Doubt.values()).anyMatch(doubt -> doubt.appliesTo(path, fault));
    }
}
