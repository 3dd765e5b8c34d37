package dev.proviso.engine.infer;

import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.summary.IntSet;
import dev.proviso.engine.summary.Reach;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What holds at one point of a function, over the paths that have released and handed out the same objects. */
final class State {
    private static final int MAX_CHECKED = 4096;

    /** Null where a register has no value yet. */
    final @Nullable Approximation[] registers;

    /** The data in each object, by its bit in a {@link Reach}. */
    private Map<Integer, Lineage> contents = Map.of();

    /** The inputs that some path has tested. */
    IntSet checked = IntSet.EMPTY;

    // Each is a Reach. These three hold on every path, the last two on some.
    long released;
    long dereferenced;
    long given;
    long mayBeReleased;
    long kept;

    /** Some path has written to foreign memory or called something. */
    boolean busy;

    State(int registers) {
        this.registers = new Approximation[registers];
    }

    private State(State other) {
        registers = other.registers.clone();
        contents = other.contents;
        checked = other.checked;
        released = other.released;
        dereferenced = other.dereferenced;
        given = other.given;
        mayBeReleased = other.mayBeReleased;
        kept = other.kept;
        busy = other.busy;
    }

    State copy() {
        return new State(this);
    }

    /** Whether joining the two would lose nothing about ownership. */
    boolean ownsAlike(State other) {
        return (mayBeReleased & Reach.DIRECT) == (other.mayBeReleased & Reach.DIRECT) && given == other.given;
    }

    /** The data that a value is, or that a pointer leads to. */
    Lineage data(Approximation value) {
        Lineage all = value.lineage();
        for (long rest = contents.isEmpty() ? 0 : value.objects(); rest != 0; rest &= rest - 1) {
            all = all.union(contents.getOrDefault(Long.numberOfTrailingZeros(rest), Lineage.NONE));
        }
        return all;
    }

    Lineage content(long object) {
        return contents.getOrDefault(Long.numberOfTrailingZeros(object), Lineage.NONE);
    }

    /** Adds data to objects, which keep what they held. */
    void fill(long objects, Lineage data) {
        for (long rest = data.from().isEmpty() ? 0 : objects & ~Reach.OTHER; rest != 0; rest &= rest - 1) {
            Lineage all = content(rest).union(data);
            if (!all.equals(content(rest))) {
                contents = new TreeMap<>(contents);
                contents.put(Long.numberOfTrailingZeros(rest), all);
            }
        }
    }

    /** Forgets the data in one of the function's own objects. */
    void clear(long object) {
        if (!content(object).isEmpty()) {
            contents = new TreeMap<>(contents);
            contents.remove(Long.numberOfTrailingZeros(object));
        }
    }

    /** A test has looked at these inputs, and so at all that comes from them, except for the registers that it narrows exactly. */
    void check(IntSet inputs, BitSet narrowed) {
        if (inputs.isEmpty()) {
            return;
        }
        checked = checked.union(inputs, MAX_CHECKED);
        for (int register = 0; register < registers.length; register++) {
            Approximation value = registers[register];
            if (value != null && !value.lineage().unchecked().isEmpty() && !narrowed.get(register)) {
                registers[register] = value.with(value.lineage().checked(inputs));
            }
        }
        if (!contents.isEmpty()) {
            contents = new TreeMap<>(contents);
            contents.replaceAll((object, data) -> data.checked(inputs));
        }
    }

    /** Takes in another state's paths, and returns whether that changed anything. */
    boolean absorb(State other, Function function, BitSet live, boolean widen) {
        List<Object> before = facts();
        boolean changed = false;
        for (int register = live.nextSetBit(0); register >= 0; register = live.nextSetBit(register + 1)) {
            Approximation own = registers[register];
            Approximation theirs = other.registers[register];
            if (theirs != null) {
                Type type = function.locals().get(register).type();
                registers[register] = own == null ? theirs : own.join(theirs, widen ? type : null);
                changed |= !Objects.equals(registers[register], own);
            }
        }
        other.contents.forEach((object, data) -> fill(1L << object, data));
        checked = checked.union(other.checked, MAX_CHECKED);
        released &= other.released;
        dereferenced &= other.dereferenced;
        given &= other.given;
        mayBeReleased |= other.mayBeReleased;
        kept |= other.kept;
        busy |= other.busy;
        return changed || !before.equals(facts());
    }

    private List<Object> facts() {
        return List.of(contents, checked, released, dereferenced, given, mayBeReleased, kept, busy);
    }
}
