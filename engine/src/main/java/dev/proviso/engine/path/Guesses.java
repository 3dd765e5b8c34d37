package dev.proviso.engine.path;

import dev.proviso.engine.ir.Location;
import dev.proviso.engine.value.Num;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The branches that a path took without knowing which way they go. */
public final class Guesses {
    /** {@code about}: the numbers that the branch tested. */
    public record Guess(Scope scope, Location location, List<Num> about) {}

    private Guesses() {}

    /** Those made after a step, or with none all of them; the latest first. */
    public static List<Guess> since(Path path, @Nullable Note step) {
        List<Guess> guesses = new ArrayList<>();
        int first = step == null ? 0 : step.sequence;
        for (Note note = path.trail(); note != null && note.sequence > first; note = note.before) {
            if (note.kind == Note.Kind.GUESS) {
                guesses.add(new Guess(note.scope, note.location(), note.about));
            }
        }
        return guesses;
    }
}
