package dev.proviso.engine.infer;

import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Input;
import dev.proviso.engine.summary.IntSet;
import dev.proviso.engine.summary.Place;
import dev.proviso.engine.summary.Reach;
import dev.proviso.engine.value.RangeSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one function's body does, as its abstract run records it. Only a run over the final states counts. */
final class Observations {
    private static final int FIRST_OWN_OBJECT = 2 * Reach.PARAMETERS;

    /**
     * A value that goes into a callee's parameter or into a place.
     *
     * @param callee null for a place
     * @param range null for data that is written behind the place's pointer
     * @param unchecked the inputs whose data gets there without a test
     * @param neutral a constant or a new buffer, which says nothing about what the place is for
     */
    record Passing(
            @Nullable Routine callee,
            Input to,
            @Nullable RangeSet range,
            @Nullable Input copyOf,
            List<Input> unchecked,
            boolean neutral,
            Location location,
            String words) {}

    long writes;
    long overwrites;
    long keeps;
    long releases;
    long tests;

    /** The function calls code that no rule describes, which may write to any exported variable. */
    boolean callsUnknownCode;

    /** It holds code that was not lowered. */
    boolean opaque;

    FunctionSummary.@Nullable Resource released;
    final Set<Place> written = new LinkedHashSet<>();
    final Set<Place> read = new LinkedHashSet<>();
    final Set<Place> tested = new LinkedHashSet<>();
    final Set<Place> exposed = new LinkedHashSet<>();

    /** The places whose value it releases. */
    final Set<Place> freed = new LinkedHashSet<>();

    /** The places whose value it stores elsewhere, returns, or passes to code that may keep it. */
    final Set<Place> handedOn = new LinkedHashSet<>();

    /** The records that it releases an object of. */
    final Set<RecordType> disposed = new LinkedHashSet<>();

    /** The records whose members it copies all at once. */
    final Set<RecordType> duplicated = new LinkedHashSet<>();

    /** The places in which it stores pointers. */
    final Set<Place> pointers = new LinkedHashSet<>();

    /** The pointers that it moves along their buffer. */
    final Set<Place> advanced = new LinkedHashSet<>();

    /** The records that are written whole with values from elsewhere in the program. */
    final Set<RecordType> copied = new LinkedHashSet<>();

    /** The records that are written whole with anything. */
    final Set<RecordType> clobbered = new LinkedHashSet<>();

    /** The records that unknown code gets, and may change with all that they lead to. */
    final Set<RecordType> lent = new LinkedHashSet<>();

    final Set<Passing> passings = new LinkedHashSet<>();

    /** For a place that is tested, the values that get past every test. */
    final Map<Place, RangeSet> accepted = new LinkedHashMap<>();

    /** By a loop's header and a register, the ranges that hold in every round and are narrower than the type's. */
    final Map<List<Integer>, RangeSet> invariants = new HashMap<>();

    /** The new resources that calls gave, by their object. */
    final Map<Long, FunctionSummary.Allocation> fresh = new TreeMap<>();

    /** The last of them that went to an out parameter. */
    FunctionSummary.@Nullable Allocation given;

    private final List<Input> inputs = new ArrayList<>();
    private final Map<Input, Integer> numbers = new HashMap<>();
    private final Map<Object, Long> objects = new HashMap<>();

    int number(Input input) {
        return numbers.computeIfAbsent(input, key -> {
            inputs.add(input);
            return inputs.size() - 1;
        });
    }

    List<Input> inputs(IntSet set) {
        return set.isEmpty() ? List.of() : set.stream().mapToObj(inputs::get).toList();
    }

    /** Records that a test has looked at some inputs. The places among them accept nothing, but for {@code exactly}. */
    void test(IntSet about, @Nullable Input exactly) {
        for (Input input : inputs(about)) {
            if (input instanceof Input.Parameter parameter) {
                tests |= Reach.direct(parameter.index());
            } else if (input instanceof Input.Stored stored) {
                tested.add(stored.place());
                if (!input.equals(exactly)) {
                    accepted.put(stored.place(), RangeSet.EMPTY);
                }
            }
        }
    }

    /** The places that a value may have been read from. */
    List<Place> sources(Approximation value) {
        return value.holder() != null
                ? List.of(value.holder())
                : inputs(value.lineage().from()).stream()
                        .flatMap(input ->
                                input instanceof Input.Stored stored ? Stream.of(stored.place()) : Stream.empty())
                        .toList();
    }

    /** The bit for a local or a call's result; {@link Reach#OTHER} once they run out. */
    long object(Object key) {
        return objects.computeIfAbsent(key, unused -> 1L << Math.min(FIRST_OWN_OBJECT + objects.size(), Long.SIZE - 1));
    }

    /** Drops what depends on states that were not final. */
    void restart() {
        passings.clear();
        accepted.clear();
    }
}
