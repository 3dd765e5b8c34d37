package dev.proviso.engine.program;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Startup;
import dev.proviso.engine.ir.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The linked units. Immutable, and safe for any number of threads. */
public final class Program {
    private final List<Unit> units;
    private final List<Routine> routines = new ArrayList<>();
    private final List<Function> entries = new ArrayList<>();
    private final IdentityHashMap<Function, Routine> byFunction = new IdentityHashMap<>();
    private final Map<String, List<Routine>> byKey = new HashMap<>();
    private final Map<String, List<Routine>> overriders = new HashMap<>();
    private final Map<String, Global.Definition> unchanged;
    private final Map<List<String>, Long> adjustments = new HashMap<>();
    private final Set<Routine> called = new HashSet<>();
    private final Premises premises = new Premises();
    private @Nullable FunctionPointers functionPointers;

    private Program(List<Unit> units) {
        this.units = List.copyOf(units);
        Set<String> seen = new HashSet<>();
        for (Unit unit : units) {
            for (Function function : unit.functions()) {
                add(new Routine(function, unit, routines.size()), seen);
            }
        }
        Behaviour.infer(this);
        unchanged = Globals.unchanged(this);
        routines.forEach(this::survey);
    }

    /** Functions are linked by key. Several definitions of one key are normal: each caller gets the nearest. */
    public static Program link(List<Unit> units) {
        return new Program(Startup.join(units));
    }

    private void add(Routine routine, Set<String> seen) {
        Function function = routine.function();
        Declaration declaration = function.declaration();
        routines.add(routine);
        byFunction.put(function, routine);
        byKey.computeIfAbsent(declaration.key(), key -> new ArrayList<>(1)).add(routine);
        // A header's function comes once from each unit; a template's or a macro's instances differ in their types.
        String shape =
                declaration.external() ? declaration.key() : declaration.displayName() + declaration.parameters();
        boolean header = !function.location().file().equals(routine.unit().file());
        if (seen.add(function.location() + shape) || !header) {
            if (!declaration.systemHeader()) {
                entries.add(function);
            }
            for (String overridden : declaration.overrides()) {
                overriders.computeIfAbsent(overridden, key -> new ArrayList<>()).add(routine);
            }
        }
    }

    public Premises premises() {
        return premises;
    }

    public List<Unit> units() {
        return units;
    }

    /** The entry functions: each function that the user wrote, once. */
    public List<Function> functions() {
        return Collections.unmodifiableList(entries);
    }

    public List<Routine> routines() {
        return Collections.unmodifiableList(routines);
    }

    public Routine routine(Function function) {
        return Objects.requireNonNull(byFunction.get(function), "not a function of this program");
    }

    /** The body that a call from a unit reaches; null if there is none, or no telling which. */
    public @Nullable Routine resolve(Declaration callee, Unit caller) {
        List<Routine> candidates = byKey.get(callee.key());
        if (candidates == null) {
            return null;
        }
        Routine best = null;
        int bestScore = -1;
        boolean tie = false;
        for (Routine candidate : candidates) {
            if (isSame(candidate.unit(), caller)) {
                return candidate;
            }
            if (!fits(callee, candidate.declaration())) {
                continue;
            }
            int score = candidates.size() == 1
                    ? 0
                    : sharedPrefix(caller.file(), candidate.unit().file());
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
                tie = false;
            } else if (best != null && score == bestScore) {
                tie |= !best.function().location().equals(candidate.function().location());
            }
        }
        return tie ? null : best;
    }

    /** One file may be compiled twice with different flags, and then is two units. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(Unit a, Unit b) {
        return a == b;
    }

    private static boolean fits(Declaration declared, Declaration defined) {
        if (declared.variadic() && declared.parameters().isEmpty()) {
            return true;
        }
        if (declared.parameters().size() != defined.parameters().size()) {
            return false;
        }
        for (int i = 0; i < declared.parameters().size(); i++) {
            if (!declared.parameters()
                    .get(i)
                    .type()
                    .getClass()
                    .equals(defined.parameters().get(i).type().getClass())) {
                return false;
            }
        }
        return true;
    }

    /** Files that are built together tend to share a folder, and then the start of their names. */
    private static int sharedPrefix(String a, String b) {
        int length = 0;
        while (length < a.length() && length < b.length() && a.charAt(length) == b.charAt(length)) {
            length++;
        }
        return length;
    }

    /** The program's methods that override this one. */
    public List<Routine> overriders(Declaration method) {
        return overriders.getOrDefault(method.key(), List.of());
    }

    /** The definition of a variable that the program never writes. */
    public Global.@Nullable Definition unchanged(Global variable) {
        return unchanged.get(variable.key());
    }

    private void survey(Routine routine) {
        called.addAll(routine.callees());
        for (Block block : routine.function().blocks()) {
            for (Instruction instruction : block.instructions()) {
                if (instruction instanceof Instruction.SetClass setClass) {
                    setClass.table().slots().forEach((method, slot) -> {
                        if (slot.adjustment() != 0) {
                            adjustments.putIfAbsent(
                                    List.of(method, slot.method().key()), slot.adjustment());
                        }
                    });
                }
            }
        }
    }

    /** What to add to the {@code this} of a method to get that of its overrider. */
    public long adjustment(Declaration method, Routine overrider) {
        return adjustments.getOrDefault(
                List.of(method.key(), overrider.declaration().key()), 0L);
    }

    /** Without {@code main} it is a library, and code out of sight uses what it exports. */
    public boolean hasMain() {
        return byKey.containsKey("main");
    }

    /** Whether the program calls the function by name. */
    public boolean isCalled(Routine routine) {
        return called.contains(routine);
    }

    /** Worked out on first use. */
    public synchronized FunctionPointers functionPointers() {
        if (functionPointers == null) {
            functionPointers = new FunctionPointers(this);
        }
        return functionPointers;
    }

    /** See {@link Declaration#creatorKey}; null if the front end made none for this call. */
    public @Nullable Routine creator(Declaration callee, Location call, Unit caller) {
        return byKey.getOrDefault(callee.creatorKey(call), List.of()).stream()
                .filter(routine -> isSame(routine.unit(), caller))
                .findFirst()
                .orElse(null);
    }
}
