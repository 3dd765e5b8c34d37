package dev.proviso.engine.value;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One object in memory. Regions are made by {@link Symbols}, compared by identity, and taken not to overlap. */
public final class Region {
    /** What the object is. */
    public sealed interface Kind {}

    /** All addresses that are plain numbers, the null pointer among them. */
    public record Absolute() implements Kind {}

    public record Variable(Local local) implements Kind {}

    public record Static(Global global) implements Kind {}

    public record Literal(List<Integer> units, int unitSize) implements Kind {}

    public record Code(Declaration function) implements Kind {}

    /** Stack memory of a computed size, or storage that the engine itself needs; {@code words} name it. */
    public record Scratch(String words) implements Kind {}

    /** The slots of a function's variadic arguments. */
    public record Arguments() implements Kind {}

    /** A new buffer from a described call. Its address may be null. */
    public record Heap(String function) implements Kind {}

    /** Whatever an unknown pointer points to; the object may begin before it. */
    public record Pointee() implements Kind {}

    /** A member at a byte offset, and another that code has named at the same bit. */
    public record Named(Field field, long offset, @Nullable Named also) {}

    private static final int MAX_MEMBERS = 96;

    private final int id;
    private final Kind kind;
    private @Nullable Num extent;
    private final Location location;
    private @Nullable Symbol address;
    private @Nullable Type type;
    private @Nullable Origin origin;
    private @Nullable Num room;
    private boolean everForgotten;
    private Map<Long, Named> members = Map.of();

    Region(int id, Kind kind, @Nullable Num extent, @Nullable Type type, Location location) {
        this.id = id;
        this.kind = kind;
        this.extent = extent;
        this.type = type;
        this.location = location;
    }

    public int id() {
        return id;
    }

    public Kind kind() {
        return kind;
    }

    /** The size in bytes, if it is known at least as a formula. */
    public @Nullable Num extent() {
        return extent;
    }

    /** Gives what an unknown pointer leads to the size that a rule states of it. The first statement counts, on every path. */
    public void stateExtent(Num stated) {
        if (extent == null && kind instanceof Pointee) {
            extent = stated;
        }
    }

    /** Of what an unknown pointer leads to: the bytes that a length beside that pointer promises. */
    public @Nullable Num room() {
        return room;
    }

    public void suggestRoom(Num bytes) {
        if (room == null && extent == null && kind instanceof Pointee) {
            room = bytes;
        }
    }

    /** The members that any path has named in it. */
    public Collection<Named> members() {
        return members.values();
    }

    public void noteMember(Field field, long offset) {
        long bit = offset * 8 + field.bitOffset();
        Named known = members.get(bit);
        for (Named at = known; at != null; at = at.also) {
            if (at.field.name().equals(field.name())
                    && at.field.owner().key().equals(field.owner().key())) {
                return;
            }
        }
        if (known != null || members.size() < MAX_MEMBERS) {
            members = members.isEmpty() ? new TreeMap<>() : members;
            members.put(bit, new Named(field, offset, known));
        }
    }

    /** Where it is declared or allocated. */
    public Location location() {
        return location;
    }

    /** Tells apart the objects that different code makes, and stays the same when that code moves to other lines. */
    public int mark() {
        String name = kind instanceof Variable variable
                ? variable.local().name()
                : kind instanceof Static variable
                        ? variable.global().displayName()
                        : kind instanceof Code code ? code.function().simpleName() : "";
        return name.hashCode() * 31 + (origin != null ? origin.mark() : location.column());
    }

    /** Its declared type, or the first one that it was used as. Only explanations rely on it. */
    public @Nullable Type type() {
        return type;
    }

    public void suggestType(Type used) {
        if (type == null && used.size() > 0) {
            type = used;
        }
    }

    /** The step that allocated it. */
    public @Nullable Origin origin() {
        return origin;
    }

    public void setOrigin(Origin step) {
        origin = step;
    }

    /** The symbol for its address; regions that can't be null get one only when it is needed. */
    public @Nullable Symbol address() {
        return address;
    }

    void setAddress(Symbol symbol) {
        address = symbol;
        symbol.setRegion(this);
    }

    public boolean mayBeNull() {
        return kind instanceof Pointee || kind instanceof Heap;
    }

    /** Whether code outside the path can reach it. */
    public boolean isForeign() {
        return kind instanceof Pointee || kind instanceof Static;
    }

    /** Whether no call can change it. */
    public boolean isReadOnly() {
        return kind instanceof Literal
                || kind instanceof Code
                || kind instanceof Absolute
                || (kind instanceof Static variable && variable.global().constant());
    }

    /** The region that held the pointer to this one. */
    public @Nullable Region holder() {
        return address == null ? null : address.source();
    }

    public boolean wasEverForgotten() {
        return everForgotten;
    }

    public void markForgotten() {
        everForgotten = true;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return id;
    }
}
