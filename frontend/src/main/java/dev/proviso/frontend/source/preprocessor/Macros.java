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
    private final Map<String, Macro> defined = new HashMap<>(4096);
    private final Map<String, List<Optional<Macro>>> pushed = new HashMap<>();
    private final Set<String> hiddenFromSystem = new HashSet<>();
    private int version;

    @Nullable
    Macro get(String name) {
        return defined.get(name);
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

    void define(Macro macro) {
        Macro old = defined.put(macro.name, macro);
        if (old == null || !old.sameAs(macro)) {
            version++;
        }
    }

    void undefine(String name) {
        if (defined.remove(name) != null) {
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
