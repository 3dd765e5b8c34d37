package dev.proviso.frontend.source.preprocessor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The macros of one unit as they stand. */
final class Macros {
    private final Map<String, Macro> defined = new HashMap<>(1 << 14);
    private final Map<String, List<Optional<Macro>>> pushed = new HashMap<>();
    private final Set<String> hiddenFromSystem = new HashSet<>();
    private final Set<String> keptFunctions = new HashSet<>();
    private int version;

    /** A definition that held between two moments. */
    private record Retired(Macro macro, int since, int until) {}

    private final Map<String, List<Retired>> retired = new HashMap<>();
    private int clock;
    private int moment = Integer.MAX_VALUE;

    @Nullable
    Macro get(String name) {
        Macro macro = defined.get(name);
        if (moment == Integer.MAX_VALUE || (macro != null && macro.since <= moment)) {
            return macro;
        }
        for (Retired old : retired.getOrDefault(name, List.of())) {
            if (old.since() <= moment && moment < old.until()) {
                return old.macro();
            }
        }
        return null;
    }

    /** The present, for {@link #asOf}. */
    int now() {
        return clock;
    }

    /** Runs a task that defines nothing with the macros of an earlier moment. */
    void asOf(int earlier, Runnable task) {
        moment = earlier;
        try {
            task.run();
        } finally {
            moment = Integer.MAX_VALUE;
        }
    }

    private void retire(@Nullable Macro old) {
        clock++;
        if (old != null) {
            retired.computeIfAbsent(old.name, unused -> new ArrayList<>(1)).add(new Retired(old, old.since, clock));
        }
    }

    /** Whether a condition that holds this token finds it defined. */
    boolean isDefined(Token name) {
        return defined.containsKey(name.text()) && !isHidden(name);
    }

    boolean isHidden(Token name) {
        return name.file().system() && hiddenFromSystem.contains(name.text());
    }

    /** Makes the conditions of system headers take a macro for undefined. */
    void hideFromSystem(String name) {
        hiddenFromSystem.add(name);
    }

    /** Makes a system header's function-like macro of this name count as not defined. */
    void keepFunction(String name) {
        keptFunctions.add(name);
    }

    boolean isKeptFunction(Macro macro) {
        return macro.parameters != null && keptFunctions.contains(macro.name);
    }

    void define(Macro macro) {
        Macro old = defined.put(macro.name, macro);
        retire(old);
        macro.since = clock;
        if (old == null || !old.sameAs(macro)) {
            version++;
        }
    }

    void undefine(String name) {
        Macro old = defined.remove(name);
        if (old != null) {
            retire(old);
            version++;
        }
    }

    void push(String name) {
        pushed.computeIfAbsent(name, unused -> new ArrayList<>()).add(Optional.ofNullable(get(name)));
    }

    void pop(String name) {
        List<Optional<Macro>> stack = pushed.get(name);
        if (stack != null && !stack.isEmpty()) {
            stack.remove(stack.size() - 1).ifPresentOrElse(this::define, () -> undefine(name));
        }
    }

    /** Changes whenever a definition does. */
    int version() {
        return version;
    }

    Set<String> names() {
        return Collections.unmodifiableSet(defined.keySet());
    }
}
