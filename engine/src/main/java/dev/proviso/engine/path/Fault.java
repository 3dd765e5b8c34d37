package dev.proviso.engine.path;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.finding.Causes;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.engine.finding.Step;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A checker's account of a fault, from which the engine builds a finding. */
public final class Fault {
    /** What kind of evidence a fault rests on, which decides the doubts that can apply to it. */
    public enum Shape {
        NULL,
        UNSET,
        /** A string that has no terminator or no first character. */
        UNTERMINATED,
        /** A condition that the path makes fail. */
        BROKEN,
        /** A condition that untrusted data can make fail. */
        BREAKABLE,
        LEAK,
        /** An exit that keeps a lock which another gives up. */
        UNBALANCED,
        /** A use or a release of what was released. */
        STALE,
        /** A release of a pointer that is not the start of its block. */
        MISPLACED,
        /** A call in the wrong state. */
        DISORDER,
        OTHER
    }

    final String check;
    final String message;
    final Location location;
    final List<Value> values = new ArrayList<>();
    final List<Note> notes = new ArrayList<>();
    String rule = "";
    boolean everyChoice;
    boolean expects = true;
    Confidence confidence = Confidence.HIGH;
    final List<String> doubts = new ArrayList<>(0);
    Condition trigger = Condition.TRUE;
    private Shape shape = Shape.OTHER;
    private List<Expr> uses = List.of();
    private @Nullable String cause;
    private @Nullable Value subject;
    private boolean writes;
    final List<Location> echoes = new ArrayList<>(0);
    private boolean apart;

    @Nullable
    Region object;

    @Nullable
    Note origin;

    @Nullable
    Step prologue;

    @Nullable
    Step epilogue;

    public Fault(String check, String message, Location location) {
        this.check = check;
        this.message = message;
        this.location = location;
    }

    public String check() {
        return check;
    }

    public Location location() {
        return location;
    }

    public Shape shape() {
        return shape;
    }

    public Fault of(Shape evidence) {
        shape = evidence;
        return this;
    }

    public List<Value> values() {
        return Collections.unmodifiableList(values);
    }

    public @Nullable Note origin() {
        return origin;
    }

    /** The last step that was named, which for a resource is its latest change. */
    public @Nullable Note latest() {
        return notes.isEmpty() ? null : notes.get(notes.size() - 1);
    }

    /** The pointer or the handle that is at fault. */
    public @Nullable Value subject() {
        return subject;
    }

    public Fault with(Value faulty) {
        subject = faulty;
        return this;
    }

    public @Nullable Region object() {
        return object;
    }

    public List<Expr> uses() {
        return uses;
    }

    public boolean writes() {
        return writes;
    }

    /** The expressions that decide where the faulty access goes, and whether it writes. */
    public Fault through(List<Expr> operands, boolean writing) {
        writes = writing;
        uses = operands;
        return this;
    }

    public Condition trigger() {
        return trigger;
    }

    /** What must hold besides the path's own conditions for the fault to happen. The solver looks for such values. */
    public Fault when(Condition failing) {
        trigger = Condition.and(failing, trigger);
        return this;
    }

    /** Lowers the confidence, for a reason that is given as a sentence. */
    public void doubt(Confidence atMost, String reason) {
        confidence = confidence.lesser(atMost);
        doubts.add(reason);
    }

    /** See {@link Finding#cause}. Without one, a fault is one with those at its place. */
    public Fault causedBy(String key) {
        cause = key;
        return this;
    }

    /** What a function is {@code given} is each giver's own mistake, though all of them show at one place. */
    String cause(boolean given) {
        if (given && shape != Shape.LEAK && shape != Shape.UNBALANCED) {
            boolean ofObject = (shape == Shape.UNSET && origin != null) || shape == Shape.UNTERMINATED;
            return ofObject && cause != null ? Causes.GIVEN + cause : "";
        } else if (apart || cause != null) {
            return Objects.requireNonNullElse(cause, "");
        }
        return shape == Shape.OTHER && !rule.isEmpty() ? "" : location.line() + ":" + location.column();
    }

    /** Values that bear on the fault: what was assumed of them becomes steps. */
    public Fault about(List<? extends Value> relevant) {
        values.addAll(relevant);
        return this;
    }

    /** The step at which the faulty value arose. The first one given counts; later ones are shown too. */
    public Fault from(@Nullable Origin step) {
        if (step instanceof Note note) {
            origin = origin == null ? note : origin;
            notes.add(note);
        }
        return this;
    }

    /** The source of untrusted data, and the steps that carried it. */
    public Fault from(Taint.Mark mark) {
        from(mark.source());
        for (Taint.Trace trace = mark.trace(); trace != null; trace = trace.before()) {
            from(trace.step());
        }
        return this;
    }

    /** As {@link #from(Taint.Mark)}, in place of any origin that was given before. */
    public Fault startingAt(Taint.Mark mark) {
        origin = null;
        prologue = null;
        notes.clear();
        return from(mark);
    }

    /** A step to show that is not the origin. */
    public Fault alsoShowing(@Nullable Origin step) {
        if (step instanceof Note note) {
            notes.add(note);
        }
        return this;
    }

    /** A first step that is no event on the path, such as a buffer's declaration. */
    public Fault after(Location where, String words) {
        prologue = where.line() > 0 ? new Step(where, words, 0) : null;
        return this;
    }

    /** For a fault that is reported at an earlier place than the path's end: the last step. */
    public Fault endingAt(Location where, String words) {
        epilogue = new Step(where, words, 0);
        return this;
    }

    /** The fault lies in what the path left out, so every choice since the origin explains it. */
    public Fault byEveryChoice() {
        everyChoice = true;
        return this;
    }

    /** The choices of the callees that were given this object explain the fault too. */
    public Fault byCalleesOf(@Nullable Region given) {
        object = given;
        return this;
    }

    /** Where the rule that fired is written. */
    public Fault byRule(String place) {
        rule = place;
        return this;
    }

    /** The fault adds nothing to one that another check has on this line, and is then left out. */
    public Fault unlessReportedAt(Location line) {
        echoes.add(line);
        return this;
    }

    /** The code itself provides for the values that trigger this fault, so it doesn't matter that no caller in sight gives them. */
    public Fault whateverIsExpected() {
        expects = false;
        return this;
    }

    /** Keeps this fault beside others at its place that have another message. */
    public Fault apartByMessage() {
        apart = true;
        return this;
    }

    Location originLocation() {
        if (apart) {
            // Findings are told apart by their origins, so the message picks one that ends elsewhere on the line.
            int end = location.column() + 1 + (message.hashCode() & 0xfffff);
            return new Location(location.file(), location.line(), location.column(), location.line(), end);
        }
        if (origin != null) {
            return origin.location();
        }
        return prologue != null ? prologue.location() : location;
    }
}
