package dev.proviso.frontend.source.preprocessor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The macros of one unit as they stand, by the numbers of their names. */
final class Macros {
    private static final int PRESENT = Integer.MAX_VALUE;

    /** A definition that held between two moments. */
    private record Retired(Macro macro, int since, int until) {}

    private final MacroNames names;
    private @Nullable Macro[] defined;
    private int[] since;
    private boolean[] expanding;

    /** The latest transcript that has read or written each macro. */
    private int[] noted;

    private final Map<String, List<Optional<Macro>>> pushed = new HashMap<>();
    private final Set<String> hiddenFromSystem = new HashSet<>();
    private final Set<String> keptFunctions = new HashSet<>();
    private final Map<Integer, List<Retired>> retired = new HashMap<>();
    private String exemptions = "";
    private int version;
    private int clock;
    private int moment = PRESENT;
    private @Nullable Transcript transcript;
    private int transcripts;

    Macros(MacroNames names) {
        this.names = names;
        int size = names.count() + (1 << 12);
        defined = new Macro[size];
        since = new int[size];
        expanding = new boolean[size];
        noted = new int[size];
    }

    @Nullable
    Macro get(String name) {
        if (transcript != null) {
            int number = room(names.number(name));
            if (noted[number] != transcripts) {
                noted[number] = transcripts;
                transcript.read(number, defined[number]);
            }
            return defined[number];
        }
        int number = names.find(name);
        Macro macro = at(number);
        if (moment == PRESENT || (macro != null && since[number] <= moment)) {
            return macro;
        }
        for (Retired old : retired.getOrDefault(number, List.of())) {
            if (old.since() <= moment && moment < old.until()) {
                return old.macro();
            }
        }
        return null;
    }

    @Nullable
    Macro at(int number) {
        return number >= 0 && number < defined.length ? defined[number] : null;
    }

    private int room(int number) {
        if (number >= defined.length) {
            int size = number + number / 2;
            defined = Arrays.copyOf(defined, size);
            since = Arrays.copyOf(since, size);
            expanding = Arrays.copyOf(expanding, size);
            noted = Arrays.copyOf(noted, size);
        }
        return number;
    }

    /** Tells a transcript, or from now on none, of the macros that are looked up and defined. */
    void dictate(@Nullable Transcript to) {
        transcript = to;
        transcripts++;
    }

    /** Says that the code at hand depends on more than macros, or changes more, so no other unit may take it over. */
    void unrepeatable() {
        if (transcript != null) {
            transcript.spoil();
        }
    }

    /** Whether its expansion is being read, so that its name is not expanded again. */
    boolean isExpanding(Macro macro) {
        return expanding[macro.number];
    }

    void setExpanding(Macro macro, boolean now) {
        expanding[macro.number] = now;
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
            moment = PRESENT;
        }
    }

    /** Whether a condition that holds this token finds it defined. */
    boolean isDefined(Token name) {
        return get(name.text()) != null && !isHidden(name);
    }

    boolean isHidden(Token name) {
        return name.file().system() && hiddenFromSystem.contains(name.text());
    }

    /** Makes the conditions of system headers take a macro for undefined. */
    void hideFromSystem(String name) {
        unrepeatable();
        hiddenFromSystem.add(name);
        exemptions = (exemptions + " -" + name).intern();
    }

    /** Makes a system header's function-like macro of this name count as not defined. */
    void keepFunction(String name) {
        unrepeatable();
        keptFunctions.add(name);
        exemptions = (exemptions + " +" + name).intern();
    }

    /** Equal in two units if they hide and keep the same names. */
    String exemptions() {
        return exemptions;
    }

    boolean isKeptFunction(Macro macro) {
        return macro.parameters != null && keptFunctions.contains(macro.name);
    }

    MacroNames numbering() {
        return names;
    }

    void define(Macro macro) {
        set(macro.number, macro);
    }

    void undefine(String name) {
        set(names.number(name), null);
    }

    void set(int number, @Nullable Macro macro) {
        Macro old = at(room(number));
        clock++;
        if (old != null) {
            retired.computeIfAbsent(number, unused -> new ArrayList<>(1)).add(new Retired(old, since[number], clock));
        }
        if (old == null ? macro != null : macro == null || !old.sameAs(macro)) {
            version++;
        }
        defined[number] = macro;
        since[number] = clock;
        if (transcript != null) {
            noted[number] = transcripts;
            transcript.wrote(number, macro);
        }
    }

    void push(String name) {
        unrepeatable();
        pushed.computeIfAbsent(name, unused -> new ArrayList<>()).add(Optional.ofNullable(get(name)));
    }

    void pop(String name) {
        unrepeatable();
        List<Optional<Macro>> stack = pushed.get(name);
        if (stack != null && !stack.isEmpty()) {
            stack.remove(stack.size() - 1).ifPresentOrElse(this::define, () -> undefine(name));
        }
    }

    /** Changes whenever a definition does. */
    int version() {
        return version;
    }

    List<Macro> all() {
        return Arrays.stream(defined).filter(Objects::nonNull).toList();
    }
}
