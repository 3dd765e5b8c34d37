package dev.proviso.engine.path;

import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Questions about what a path has done so far. */
public final class Trail {
    private Trail() {}

    /** The notes after a step, or with none all of them; the latest first. */
    public static Stream<Note> since(Path path, @Nullable Origin step) {
        int first = step instanceof Note note ? note.sequence : 0;
        return Stream.iterate(path.trail(), note -> note != null && note.sequence > first, note -> note.before);
    }

    /** The branches that it took after a step without knowing which way they go; the latest first. */
    public static Stream<Note> guesses(Path path, @Nullable Origin step) {
        return since(path, step).filter(Note::isGuess);
    }

    /** The latest assumption or choice that is about this value alone. */
    public static @Nullable Note decisive(Path path, Value value) {
        Set<Symbol> leaves = Symbol.leavesOf(List.of(value));
        return since(path, null)
                .filter(note -> note.kind != Note.Kind.TEST
                        && note.concerns(leaves)
                        && (!note.isGuess() || leaves.containsAll(Symbol.leavesOf(note.about))))
                .findFirst()
                .orElse(null);
    }

    /** Whether the code has compared the number with some other unknown. */
    public static boolean wasCompared(Path path, Num number) {
        Set<Symbol> leaves = Symbol.leavesOf(List.of(number));
        return since(path, null)
                .anyMatch(note ->
                        note.isTest() && note.concerns(leaves) && !leaves.containsAll(Symbol.leavesOf(note.about)));
    }
}
