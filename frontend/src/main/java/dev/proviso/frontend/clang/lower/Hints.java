package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Type;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The types of a function's temporaries. LLVM's do not tell a sign or what a pointer points to, so they are learned from
 * the values that go in and out. Where that comes too late, the function is lowered again.
 */
final class Hints {
    private final Map<String, Type> stored = new HashMap<>();
    private final Map<String, Type> wanted = new HashMap<>();
    private final Map<String, Type> given = new HashMap<>();

    Type type(String register, Type otherwise) {
        Type type = best(register, otherwise);
        given.put(register, type);
        return type;
    }

    private Type best(String register, Type otherwise) {
        Type known = stored.getOrDefault(register, wanted.getOrDefault(register, otherwise));
        return known.size() == otherwise.size() && known.getClass().equals(otherwise.getClass()) ? known : otherwise;
    }

    /** The type of a value that is no constant. */
    void stored(String register, @Nullable Type type) {
        if (type != null) {
            stored.putIfAbsent(register, type);
        }
    }

    /** The type of the only value that it gets. */
    void first(String register, Type type) {
        stored.put(register, type);
    }

    void wanted(String register, Type type) {
        wanted.putIfAbsent(register, type);
    }

    /** Whether a temporary was made before its type was learned. */
    boolean cameLate() {
        return given.entrySet().stream()
                .anyMatch(entry -> !best(entry.getKey(), entry.getValue()).equals(entry.getValue()));
    }
}
