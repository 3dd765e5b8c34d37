package dev.proviso.engine.path;

import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Judges how a path came to know that a value is zero. */
public final class Evidence {
    private Evidence() {}

    /**
     * Whether the value is zero only because a function that has since returned tested it. Such a test is caution on the
     * callee's part, and says nothing about what its caller passes.
     */
    public static boolean restsOnCalleeTest(Path path, Value value) {
        Set<Symbol> leaves = new HashSet<>();
        addLeaves(value, leaves);
        Scope now = path.frame().scope();
        boolean guessed = false;
        for (Note note = path.trail(); note != null && !leaves.isEmpty(); note = note.before) {
            if ((note.kind == Note.Kind.GUESS || note.kind == Note.Kind.TEST) && note.concerns(leaves)) {
                if (note.scope.encloses(now)) {
                    return false;
                }
                guessed |= note.kind == Note.Kind.GUESS;
            }
        }
        return guessed;
    }

    /**
     * Whether a constant comes from a function that has since returned and that had a choice on the way. The caller often
     * knows which way that goes, by an invariant that no single path shows.
     */
    public static boolean restsOnCalleeChoice(Path path, @Nullable Origin origin) {
        Scope now = path.frame().scope();
        if (!(origin instanceof Note made) || made.scope.encloses(now)) {
            return false;
        }
        Scope callee = made.scope;
        while (!callee.at(callee.depth() - 1).encloses(now)) {
            callee = callee.at(callee.depth() - 1);
        }
        for (Note note = path.trail(); note != null; note = note.before) {
            if (note.kind == Note.Kind.GUESS && callee.encloses(note.scope)) {
                return true;
            }
        }
        return false;
    }

    /** The latest assumption or choice about a value. */
    public static @Nullable Note decisive(Path path, Value value) {
        Set<Symbol> leaves = new HashSet<>();
        addLeaves(value, leaves);
        for (Note note = path.trail(); note != null && !leaves.isEmpty(); note = note.before) {
            if (note.kind != Note.Kind.TEST && note.concerns(leaves)) {
                return note;
            }
        }
        return null;
    }

    static void addLeaves(Value value, Set<Symbol> leaves) {
        if (value instanceof Pointer pointer) {
            Symbol nullness = pointer.nullness();
            if (nullness != null) {
                leaves.addAll(nullness.leaves());
            }
        } else if (value instanceof Num number) {
            for (int i = 0; i < number.terms(); i++) {
                for (Symbol leaf : number.symbol(i).leaves()) {
                    if (leaves.add(leaf) && leaf.derivation() instanceof Derivation.Alias alias) {
                        addLeaves(alias.original(), leaves);
                    }
                }
            }
        }
    }
}
