package dev.proviso.engine.path;

import dev.proviso.engine.ir.Local;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Symbols;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One activation of a function. The paths that fork within it share it. */
public final class Scope {
    private final Routine routine;
    private final @Nullable Scope caller;
    private final @Nullable CallSite site;
    private final Context context;
    private final int depth;
    private final Map<Integer, Region> variables = new TreeMap<>();
    private @Nullable Pointer variadicArguments;
    private boolean carries;
    private @Nullable Detour detour;

    public Scope(Routine routine, @Nullable Scope caller, @Nullable CallSite site, Context context) {
        this.routine = routine;
        this.caller = caller;
        this.site = site;
        this.context = context;
        this.depth = caller == null ? 0 : caller.depth + 1;
    }

    public Routine routine() {
        return routine;
    }

    public @Nullable Scope caller() {
        return caller;
    }

    /** The call that made it; null for the entry function. */
    public @Nullable CallSite site() {
        return site;
    }

    public Context context() {
        return context;
    }

    public int depth() {
        return depth;
    }

    /** Whether the symbol is what an entry function was given for one of its parameters. */
    public boolean isParameter(Symbol symbol) {
        return symbol.derivation() instanceof Derivation.Described described
                && routine.parameters().stream()
                        .anyMatch(parameter -> parameter.location().equals(described.location()));
    }

    /** The region of a local that lives in memory. */
    public Region region(Local local, Symbols symbols) {
        return variables.computeIfAbsent(local.index(), index -> {
            long size = local.type().size();
            return symbols.region(
                    new Region.Variable(local), size < 0 ? null : Num.of(size), local.type(), local.location());
        });
    }

    public Collection<Region> regions() {
        return variables.values();
    }

    public @Nullable Pointer variadicArguments() {
        return variadicArguments;
    }

    public void setVariadicArguments(Pointer slots) {
        variadicArguments = slots;
    }

    /** This scope or its caller at a depth, which must not exceed its own. */
    public Scope at(int wanted) {
        return depth <= wanted || caller == null ? this : caller.at(wanted);
    }

    /** Whether the other is this scope or was called from it, directly or not. */
    public boolean encloses(Scope other) {
        return other.at(depth) == this;
    }

    /** Whether the call was followed because tracked data went into it. */
    public boolean carriesTrackedData() {
        return carries;
    }

    public void markCarrying() {
        carries = true;
    }

    /** Null for the entry function, for a call that carries tracked data, and for their callees without a branch. */
    public @Nullable Detour detour() {
        return detour;
    }

    public void setDetour(@Nullable Detour shared) {
        detour = shared;
    }
}
