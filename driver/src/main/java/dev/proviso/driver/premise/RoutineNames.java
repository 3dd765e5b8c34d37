package dev.proviso.driver.premise;

import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names routines so that an edit elsewhere changes no name: by key, and where several have one key, by unit too. */
final class RoutineNames {
    private final Map<String, List<Routine>> byKey = new HashMap<>();
    private final Map<String, List<Routine>> creators = new HashMap<>();
    private final Map<String, Routine> byName = new HashMap<>();
    private final String[] names;

    RoutineNames(Program program) {
        names = new String[program.routines().size()];
        for (Routine routine : program.routines()) {
            byKey.computeIfAbsent(routine.declaration().key(), key -> new ArrayList<>(1))
                    .add(routine);
            int creator = routine.declaration().key().indexOf("#creator");
            if (creator >= 0) {
                creators.computeIfAbsent(routine.declaration().key().substring(0, creator), key -> new ArrayList<>())
                        .add(routine);
            }
        }
        for (Routine routine : program.routines()) {
            String key = routine.declaration().key();
            String name = withKey(key).size() == 1
                    ? key
                    : key + " in " + routine.unit().file();
            // One file may be compiled twice.
            while (byName.putIfAbsent(name, routine) != null) {
                name += " again";
            }
            names[routine.id()] = name;
        }
    }

    String of(Routine routine) {
        return names[routine.id()];
    }

    @Nullable
    Routine routine(String name) {
        return byName.get(name);
    }

    List<Routine> withKey(String key) {
        return byKey.getOrDefault(key, List.of());
    }

    /** The functions that create objects on behalf of calls to this template. */
    List<Routine> creators(String key) {
        return creators.getOrDefault(key, List.of());
    }
}
