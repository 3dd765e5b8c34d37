package dev.proviso.engine.path;

import dev.proviso.engine.finding.Step;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checker's account of a fault, from which the engine builds a finding. */
public final class Fault {
    final String check;
    final String message;
    final Location location;
    final List<Value> values = new ArrayList<>();
    final List<Note> notes = new ArrayList<>();
    String rule = "";
    boolean everyChoice;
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
