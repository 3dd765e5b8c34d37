package dev.proviso.engine.path;

import dev.proviso.engine.confirm.Confirmation;
import dev.proviso.engine.confirm.Verdict;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.finding.Step;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.memory.Memory;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prunes a path's trail to the steps that bear on a fault. */
final class Explanation {
    private static final int MAX_CHOICES = 8;
    private static final int MAX_OWN_CHOICES = 24;

    private final Fault fault;
    private final @Nullable Note trail;
    private final Scope scope;

    /** The block that each active scope stands in, by depth. */
    private final int[] blocks;

    private final Memory memory;

    private @Nullable Verdict decided;

    Explanation(Fault fault, Path path) {
        Frame frame = path.frame();
        this.fault = fault;
        this.trail = path.trail();
        this.memory = path.memory().fork();

        this.scope = frame.scope();
        this.blocks = new int[scope.depth() + 1];
        for (Frame at = frame; at != null; at = at.caller()) {
            blocks[at.scope().depth()] = at.block();
        }
    }

    Fault fault() {
        return fault;
    }

    int length() {
        return trail == null ? 0 : trail.sequence;
    }

    /** Null if the solver shows that no run takes the path to the fault. */
    @Nullable
    Finding confirmed(Confirmation confirmation) {
        Verdict verdict = verdict(confirmation);
        if (verdict instanceof Verdict.Unexpected unexpected) {
            fault.doubt(Confidence.LOW, unexpected.reason());
        } else if (verdict instanceof Verdict.Undecided) {
            fault.doubt(
                    fault.shape() == Fault.Shape.BROKEN || fault.shape() == Fault.Shape.BREAKABLE
                            ? Confidence.LOW
                            : Confidence.MEDIUM,
                    "The solver could neither confirm the path nor rule it out within its steps.");
        }
        return verdict instanceof Verdict.Refuted
                ? null
                : finding(verdict instanceof Verdict.Confirmed confirmed ? confirmed.values() : Map.of());
    }

    Finding unconfirmed() {
        fault.doubt(Confidence.LOW, "The path was not given to the solver, as its function has many doubtful ones.");
        return finding(Map.of());
    }

    /** A fault of low confidence is not worth the solver's time before the exploration ends. */
    boolean isRefuted(Confirmation confirmation) {
        return fault.confidence != Confidence.LOW && verdict(confirmation) instanceof Verdict.Refuted;
    }

    private Verdict verdict(Confirmation confirmation) {
        if (decided == null) {
            decided = confirmation.of(
                    memory.facts().assumed(),
                    fault.trigger,
                    symbol ->
                            fault.expects && Tainting.of(memory, symbol.value()).isEmpty(),
                    fault.confidence == Confidence.LOW);
        }
        return decided;
    }

    private Finding finding(Map<Symbol, BigInteger> values) {
        List<Step> steps = new ArrayList<>();
        List<Note> notes = chosen();
        Scope at = notes.isEmpty() ? firstScope() : notes.get(0).scope;
        if (fault.prologue != null) {
            at = firstScope();
            steps.add(new Step(fault.prologue.location(), fault.prologue.message(), at.depth()));
        }
        for (Note note : notes) {
            move(at, note.scope, steps);
            at = note.scope;
            Step step = new Step(note.location(), note.message(), at.depth());
            if (steps.isEmpty() || !steps.get(steps.size() - 1).equals(step)) {
                steps.add(step);
            }
        }
        move(at, scope, steps);
        Optional.ofNullable(Example.words(memory, fault.trigger, values))
                .ifPresent(words -> steps.add(new Step(fault.location, words, scope.depth())));
        Step last = fault.epilogue;
        steps.add(new Step(
                last == null ? fault.location : last.location(),
                last == null ? fault.message : last.message(),
                scope.depth()));
        String function = scope.routine().declaration().displayName();
        return new Finding(
                fault.check,
                fault.message,
                fault.location,
                function,
                fault.originLocation(),
                List.copyOf(steps),
                fault.rule,
                fault.confidence,
                List.copyOf(fault.doubts),
                List.of(),
                fault.cause(scope.depth() > 0 && !(fault.origin != null && scope.encloses(fault.origin.scope()))));
    }

    /** With no origin on the trail, the calls that led here are the explanation. */
    private Scope firstScope() {
        return fault.origin != null && fault.prologue == null ? fault.origin.scope : scope.at(0);
    }

    private static void move(Scope from, Scope to, List<Step> steps) {
        Scope at = from;
        for (CallSite site = at.site(); site != null && !at.encloses(to); site = at.site()) {
            at = at.at(at.depth() - 1);
            steps.add(new Step(site.location(), "Returning from " + site.name(), at.depth()));
        }
        for (int depth = at.depth() + 1; depth <= to.depth(); depth++) {
            CallSite site = Objects.requireNonNull(to.at(depth).site());
            steps.add(new Step(site.location(), "Calling " + site.name(), depth - 1));
        }
    }

    private List<Note> chosen() {
        Set<Symbol> leaves = Symbol.leavesOf(fault.values);
        int start = fault.notes.stream().mapToInt(note -> note.sequence).min().orElse(0);
        List<Note> notes = new ArrayList<>();
        Set<Location> choices = new HashSet<>();
        for (Note note = trail; note != null; note = note.before) {
            boolean shown = fault.notes.contains(note);
            if (!shown && (note.kind == Note.Kind.ASSUMPTION || note.kind == Note.Kind.OUTCOME)) {
                shown = note.concerns(leaves);
            } else if (!shown && note.kind == Note.Kind.GUESS) {
                // However many choices follow it, one about the faulty value itself is never left out.
                boolean bears = note.concerns(leaves)
                        ? choices.size() < MAX_CHOICES + MAX_OWN_CHOICES
                        : choices.size() < MAX_CHOICES && note.sequence > start && decides(note);
                shown = bears && choices.add(note.location());
            }
            if (shown) {
                notes.add(note);
            }
        }
        Collections.reverse(notes);
        return notes;
    }

    /** Whether another outcome of the branch would have avoided the fault. */
    private boolean decides(Note guess) {
        if (guess.scope.encloses(scope)) {
            return fault.everyChoice || guess.decides(blocks[guess.scope.depth()]);
        }
        CallSite site = guess.scope.site();
        return site != null
                && site.arguments().stream()
                        .anyMatch(value ->
                                value instanceof Pointer pointer && Objects.equals(pointer.region(), fault.object));
    }
}
