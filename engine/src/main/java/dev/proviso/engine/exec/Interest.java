package dev.proviso.engine.exec;

import dev.proviso.engine.check.Tracker;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import java.util.List;

/** How many calls below each function a checker's data may begin. */
final class Interest {
    static final int FAR = 8;

    private final int[] distances;

    Interest(Program program, List<Tracker> trackers) {
        distances = new int[program.routines().size()];
        for (Routine routine : program.routines()) {
            boolean direct =
                    routine.called().stream().anyMatch(f -> trackers.stream().anyMatch(t -> t.introduces(f)));
            distances[routine.id()] = direct ? 0 : FAR;
        }
        for (int distance = 1; distance < FAR; distance++) {
            int nearer = distance - 1;
            for (Routine routine : program.routines()) {
                if (distances[routine.id()] == FAR
                        && routine.callees().stream().anyMatch(c -> distances[c.id()] == nearer)) {
                    distances[routine.id()] = distance;
                }
            }
        }
    }

    /** 0 if the function itself calls one that introduces such data; {@link #FAR} if nothing near does. */
    int distance(Routine routine) {
        return distances[routine.id()];
    }
}
