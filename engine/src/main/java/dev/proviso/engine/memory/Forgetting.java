package dev.proviso.engine.memory;

import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.summary.Spared;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import io.lacuna.bifurcan.IEntry;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes memory unknown that code which is not followed may have changed. Taint stays where it was, and the values that
 * were stored there escape.
 */
public final class Forgetting {
    private static final int MAX_HOLDERS = 6;

    /** The memory that such code reaches without being given a pointer. */
    public enum Ambient {
        NOTHING,
        /** Variables with external linkage. */
        EXTERNAL,
        /** The program's static variables too. */
        EVERYTHING
    }

    private final Memory memory;
    private final Set<Region> whole = new HashSet<>();
    /** A member that is spared may point to itself, as an empty list's head does. */
    private final Set<List<Object>> parts = new HashSet<>();

    private final Set<Region> read = new HashSet<>();
    private final Deque<Pointer> pending = new ArrayDeque<>();
    private final boolean escapes;
    private @Nullable Spared callees;

    /** With {@code escapes}, the code may also keep the pointers that it is given. */
    public Forgetting(Memory memory, boolean escapes) {
        this.memory = memory;
        this.escapes = escapes;
    }

    /** The code is that of these functions, so what they are known to leave alone stays. */
    public Forgetting by(@Nullable Spared known) {
        callees = known;
        return this;
    }

    /** The code may write through this value, and keeps no hold of it. */
    public Forgetting borrow(Value value) {
        if (value instanceof Pointer pointer && !pointer.isAbsolute()) {
            pending.add(pointer);
        }
        return this;
    }

    /** The code gets this value, and may write through it. */
    public Forgetting change(Value value) {
        if (escapes) {
            memory.escape(value);
        }
        return borrow(value);
    }

    /** As {@link #change(Value)}, but if the size is positive, the pointer stands for just one object of that size. */
    public Forgetting change(Value value, long size) {
        if (size > 0
                && value instanceof Pointer pointer
                && !Objects.equals(Num.of(size), pointer.region().extent())) {
            // An array of bytes is a limit that forgetting keeps to.
            Field object = new Field("", new Type.Array(new Type.Int(8, false), size), 0, 0, 0, false);
            return change(pointer.field(object));
        }
        return change(value);
    }

    /** The code gets a pointer to constant data; it may still write through the pointers that it finds there. */
    public Forgetting read(Value value) {
        if (escapes) {
            memory.escape(value);
        }
        return behind(value);
    }

    /** The code may keep and write through the pointers that it finds behind this one. */
    public Forgetting behind(Value value) {
        if (value instanceof Pointer pointer && read.add(pointer.region())) {
            Contents contents = memory.stored(pointer.region());
            if (contents != null) {
                contents.forEachValue(Span.rest(memory.facts(), pointer), memory.facts(), this::found);
            }
        }
        return this;
    }

    private void found(Value value) {
        memory.escape(value);
        if (value instanceof Pointer pointer && !pointer.isAbsolute()) {
            pending.add(pointer);
        }
    }

    public void run(Ambient ambient) {
        // Taint is read from the memory as it was, since the order of forgetting must not matter.
        Memory before = memory.hasTaint() ? memory.fork() : memory;
        drain(before);
        if (ambient != Ambient.NOTHING || !whole.isEmpty() || !read.isEmpty()) {
            for (IEntry<Region, Contents> entry : memory.store()) {
                Region region = entry.key();
                if (!whole.contains(region) && reaches(ambient, region)) {
                    pending.add(Pointer.to(region));
                }
            }
            drain(before);
        }
    }

    private boolean reaches(Ambient ambient, Region region) {
        Region at = region;
        for (int i = 0; i < MAX_HOLDERS && at != null; i++) {
            if (i > 0 && (whole.contains(at) || read.contains(at))) {
                return true;
            }
            if (at.kind() instanceof Region.Static variable) {
                return ambient == Ambient.EVERYTHING
                        || (ambient == Ambient.EXTERNAL && variable.global().external());
            }
            at = at.holder();
        }
        return false;
    }

    private void drain(Memory before) {
        while (!pending.isEmpty()) {
            Pointer pointer = pending.poll();
            Region region = pointer.region();
            Span span = reach(pointer);
            if (memory.isConstant(region) || whole.contains(region)) {
                continue;
            }
            if (span.equals(Span.EVERYTHING)) {
                whole.add(region);
            } else if (!parts.add(List.of(region, span))) {
                continue;
            }
            forget(before, region, span);
        }
    }

    /** A pointer to the first field may stand for the object around it; any other field is taken to be all that is meant. */
    private Span reach(Pointer pointer) {
        Pointer.Member member = pointer.member();
        return member != null && (member.isLimit() || member.field().offset() != 0)
                ? Span.of(memory.facts(), member)
                : Span.EVERYTHING;
    }

    private void forget(Memory before, Region region, Span span) {
        boolean all = span.equals(Span.EVERYTHING);
        boolean foreign = region.isForeign();
        Map<Span, Boolean> spared = callees == null ? Map.of() : Sparing.of(region, span, callees, memory.hasTaint());
        // A variable that stays, and holds no pointer to anything that may not, needs no work.
        if (Objects.equals(spared.get(span), false) && region.type() instanceof Type.Int) {
            return;
        }
        region.markForgotten();
        Contents contents = all && foreign ? memory.stored(region) : memory.contents(region);
        if (contents != null) {
            contents.forEachValue(span, memory.facts(), this::found);
            Contents after = Sparing.restore(before, contents, blank(memory, before, region, contents, span), spared);
            boolean clean = spared.isEmpty()
                    && after.segments().size() == 1
                    && after.segments().get(0).taint().isEmpty();
            Symbol address = region.address();
            if (all && foreign && clean && (address == null || memory.taintOf(address) == null)) {
                memory.remove(region);
            } else {
                memory.put(region, escapes && all && !foreign ? after.share() : after);
            }
        }
        if (all && foreign) {
            memory.beginEpoch();
        }
    }

    /** Gives a span unknown contents with the taint that each of its parts had in {@code before}. */
    static Contents blank(Memory memory, Memory before, Region region, Contents contents, Span span) {
        Num start = Num.of(span.start() >> 3);
        Num count = Num.of((span.width() + 7) >> 3);
        return new Residue(memory, before)
                .leave(Stores.outdate(memory, contents, start, count, span), region, contents, span);
    }
}
