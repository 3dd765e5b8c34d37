package dev.proviso.engine.path;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.memory.Memory;
import dev.proviso.engine.summary.Knowledge;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Symbols;
import dev.proviso.engine.value.Value;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The state of one path, as checkers and the interpreter see and change it. All that it holds is persistent, so {@link
 * #fork} copies one frame and nothing else, and a change to one path never shows on another.
 */
public final class Path {
    /** An exception in flight or being handled; with no {@code typeKeys}, one from code that was not followed. */
    public record Thrown(Pointer object, List<String> typeKeys) {}

    /** Bytes that a call's description wrote. */
    public record Written(Pointer pointer, Num count) {}

    private record Datum(Key<?> key, Object value, @Nullable Datum next) {}

    private final Reports reports;
    private final Knowledge knowledge;
    private final Memory memory;
    private Frame frame;
    private @Nullable Datum data;
    private @Nullable Note trail;
    private @Nullable Value result;
    private @Nullable Thrown thrown;
    private List<Written> written = List.of();
    private int guesses;
    private long steps;
    private boolean ended;
    private boolean widened;

    public Path(Frame frame, Memory memory, Reports reports, Knowledge knowledge) {
        this.knowledge = knowledge;
        this.frame = frame;
        this.memory = memory;
        this.reports = reports;
    }

    public Path fork() {
        Path copy = new Path(frame.copy(), memory.fork(), reports, knowledge);
        copy.data = data;
        copy.trail = trail;
        copy.result = result;
        copy.thrown = thrown;
        copy.written = written;
        copy.guesses = guesses;
        copy.steps = steps;
        copy.ended = ended;
        copy.widened = widened;
        return copy;
    }

    /** What was inferred of the whole program. */
    public Knowledge knowledge() {
        return knowledge;
    }

    public Reports reports() {
        return reports;
    }

    public Memory memory() {
        return memory;
    }

    public Facts facts() {
        return memory.facts();
    }

    public Symbols symbols() {
        return memory.symbols();
    }

    public Frame frame() {
        return frame;
    }

    public void setFrame(Frame top) {
        frame = top;
    }

    /** Adds a condition to the path, which ends if that is impossible. Returns whether it goes on. */
    public boolean assume(Condition condition) {
        ended |= !facts().assume(condition);
        return !ended;
    }

    /** Nothing more runs on this path, and nothing more is reported for it. */
    public void end() {
        ended = true;
    }

    public boolean hasEnded() {
        return ended;
    }

    @SuppressWarnings("unchecked") // put() stores only a T under a Key<T>.
    public <T> T get(Key<T> key) {
        for (Datum datum = data; datum != null; datum = datum.next) {
            if (datum.key == key) {
                return (T) datum.value;
            }
        }
        return key.initial();
    }

    public <T> void put(Key<T> key, T value) {
        data = new Datum(key, value, without(data, key));
    }

    private static @Nullable Datum without(@Nullable Datum list, Key<?> key) {
        if (list == null) {
            return null;
        }
        return list.key == key ? list.next : new Datum(list.key, list.value, without(list.next, key));
    }

    /** While a call's events run: its scalar result. */
    public @Nullable Value result() {
        return result;
    }

    public void setResult(@Nullable Value value) {
        result = value;
    }

    /** While a call's events run: the bytes that its description wrote. */
    public List<Written> written() {
        return written;
    }

    public void setWritten(List<Written> ranges) {
        written = ranges;
    }

    public @Nullable Thrown thrown() {
        return thrown;
    }

    public void setThrown(Thrown exception) {
        thrown = exception;
    }

    /** Records an event that a later finding may name. */
    public Note note(Location location, Supplier<String> message) {
        return note(Note.Kind.EVENT, location, message, List.of());
    }

    public Note note(Note.Kind kind, Location location, Supplier<String> message, List<Num> about) {
        if (kind == Note.Kind.GUESS || kind == Note.Kind.OUTCOME) {
            guesses++;
        }
        trail = new Note(trail, kind, frame, location, message, about);
        return trail;
    }

    /** Its latest note. */
    public @Nullable Note trail() {
        return trail;
    }

    /** Whether it has run every round of its loops so far. */
    public boolean isExact() {
        return !widened;
    }

    public void noteWidening() {
        widened = true;
    }

    /** How many times the path had a choice. */
    public int guesses() {
        return guesses;
    }

    /** The length of its trail. */
    public int notes() {
        return trail == null ? 0 : trail.sequence;
    }

    public long steps() {
        return steps;
    }

    public void countStep() {
        steps++;
    }

    public void report(Fault fault) {
        if (!ended) {
            reports.add(this, fault);
        }
    }
}
