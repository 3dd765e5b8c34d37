package dev.proviso.engine.path;

import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges how far a path's choices support a fault. Every function is also analysed as an entry, so a fault that follows
 * from a callee's own tests is found there. What remains for the caller's path is the callee's caution about values that
 * it can't know, and that is no evidence about the caller.
 */
public final class Evidence {
    /** A path that needs more choices than this from a callee is usually excluded by something that its caller knows. */
    private static final int MAX_CALLEE_CHOICES = 2;

    private Evidence() {}

    /** Whether what is known of the value comes from a test in a callee, which the entry function did not repeat. */
    public static boolean restsOnCalleeTest(Path path, Value value) {
        return restsOnCalleeTest(path.trail(), List.of(value));
    }

    private static boolean restsOnCalleeTest(@Nullable Note trail, List<? extends Value> values) {
        Set<Symbol> leaves = leaves(values);
        for (Note note = trail; note != null && !leaves.isEmpty(); note = note.before) {
            if (note.isTest() && note.concerns(leaves)) {
                if (note.scope.depth() == 0 && note.kind == Note.Kind.TEST && leaves.containsAll(leaves(note.about))) {
                    return false;
                }
                if (note.scope.depth() > 0 && note.kind == Note.Kind.GUESS) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Whether a constant comes from a function that has since returned and that had a choice on the way. The caller often
     * knows which way that goes, by an invariant that no single path shows.
     */
    public static boolean restsOnCalleeChoice(Path path, @Nullable Origin origin) {
        Scope now = path.frame().scope();
        if (origin instanceof Note made && made.scope.encloses(now)) {
            return false;
        }
        // A constant without an origin is an initial value, and any callee may have chosen where to read it from.
        // So may an earlier callee have laid down the way through one that branches.
        Scope callee = origin instanceof Note made && !branchesOnState(made.scope) ? returned(made.scope, now) : null;
        for (Note note = path.trail(); note != null; note = note.before) {
            if ((callee == null ? !note.scope.encloses(now) : callee.encloses(note.scope)) && isChoice(note)) {
                return true;
            }
        }
        return false;
    }

    private static boolean branchesOnState(Scope scope) {
        CallSite site = scope.site();
        return scope.routine().branches() > 0
                && site != null
                && (site.receiver() != null
                        || !site.arguments().stream()
                                .allMatch(value -> value instanceof Num number && number.isConstant()));
    }

    /** A guess, or a test that only follows up a callee's guess. */
    private static boolean isChoice(Note note) {
        return note.kind == Note.Kind.GUESS || (note.kind == Note.Kind.TEST && restsOnCalleeTest(note, note.about));
    }

    /** Whether the callees that a value was handed down to had to make many choices to get to where the path is. */
    public static boolean isFarFetched(Path path, @Nullable Origin origin) {
        Scope now = path.frame().scope();
        Note made = origin instanceof Note note ? note : null;
        int choices = 0;
        for (Note note = path.trail();
                note != null && (made == null || note.sequence > made.sequence);
                note = note.before) {
            boolean below = note.scope.encloses(now)
                    && (made == null ? note.scope.depth() > 0 : !note.scope.encloses(made.scope));
            choices += below && note.kind == Note.Kind.GUESS ? 1 : 0;
        }
        return choices > MAX_CALLEE_CHOICES;
    }

    /** Of a scope that has returned and its callers, the outermost one that has returned too. */
    private static Scope returned(Scope scope, Scope now) {
        Scope callee = scope;
        while (!callee.at(callee.depth() - 1).encloses(now)) {
            callee = callee.at(callee.depth() - 1);
        }
        return callee;
    }

    /**
     * Whether a region is still unset only because a callee that was to fill it took an involved way around that. A test or
     * two in the callee itself are a failure that its caller overlooks.
     */
    public static boolean wasLeftToCallee(Path path, Region region, @Nullable Origin since) {
        Scope now = path.frame().scope();
        int first = since instanceof Note note ? note.sequence : 0;
        int choices = 0;
        for (Note note = path.trail(); note != null && note.sequence > first; note = note.before) {
            if (note.scope.encloses(now) || !isChoice(note)) {
                continue;
            }
            Scope callee = returned(note.scope, now);
            CallSite call = Objects.requireNonNull(callee.site());
            List<Region> given = call.values().stream()
                    .flatMap(value -> value instanceof Pointer pointer ? Stream.of(pointer.region()) : Stream.empty())
                    .toList();
            boolean callback = given.stream().anyMatch(other -> other.kind() instanceof Region.Code);
            boolean madeThere = since instanceof Note made && callee.encloses(made.scope);
            if ((madeThere || given.contains(region))
                    && (callback
                            || isAboutOnePointer(note)
                            || note.scope.depth() > callee.depth()
                            || ++choices > MAX_CALLEE_CHOICES)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a buffer comes from a callee that has returned and that had a choice of sizes. */
    public static boolean restsOnCalleeSize(Path path, Region region) {
        Scope now = path.frame().scope();
        if (!(region.origin() instanceof Note made) || made.scope.encloses(now)) {
            return false;
        }
        Scope callee = returned(made.scope, now);
        for (Note note = path.trail(); note != null; note = note.before) {
            if (callee.encloses(note.scope)
                    && note.kind == Note.Kind.GUESS
                    && !isAboutOnePointer(note)
                    && !note.isUntrusted(path)) {
                return true;
            }
        }
        return false;
    }

    static boolean isAboutOnePointer(Note note) {
        return note.about.size() == 1
                && note.about.get(0).terms() == 1
                && note.about.get(0).symbol(0).isAddress();
    }

    /** Whether the code has compared the number with some other unknown. */
    public static boolean wasCompared(Path path, Num number) {
        Set<Symbol> leaves = leaves(List.of(number));
        for (Note note = path.trail(); note != null; note = note.before) {
            if (note.isTest() && note.concerns(leaves) && !leaves.containsAll(leaves(note.about))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the code has branched on untrusted data, and not just on its length. */
    public static boolean hasTestedUntrustedBytes(Path path) {
        for (Note note = path.trail(); note != null; note = note.before) {
            if (note.kind == Note.Kind.GUESS
                    && note.isUntrusted(path)
                    && leaves(note.about).stream()
                            .anyMatch(leaf -> !(leaf.derivation() instanceof Derivation.LengthOf))) {
                return true;
            }
        }
        return false;
    }

    /** The latest assumption or choice that is about this value alone. */
    public static @Nullable Note decisive(Path path, Value value) {
        Set<Symbol> leaves = leaves(List.of(value));
        for (Note note = path.trail(); note != null && !leaves.isEmpty(); note = note.before) {
            if (note.kind != Note.Kind.TEST
                    && note.concerns(leaves)
                    && (note.kind != Note.Kind.GUESS || leaves.containsAll(leaves(note.about)))) {
                return note;
            }
        }
        return null;
    }

    /** The symbols that the values are computed from; of a pointer, those that decide whether it is null. */
    public static Set<Symbol> leaves(List<? extends Value> values) {
        Set<Symbol> leaves = new LinkedHashSet<>();
        values.forEach(value -> addLeaves(value, leaves));
        return leaves;
    }

    private static void addLeaves(Value value, Set<Symbol> leaves) {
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
