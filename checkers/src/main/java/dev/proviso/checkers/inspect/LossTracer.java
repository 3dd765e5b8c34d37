package dev.proviso.checkers.inspect;

import dev.proviso.checkers.match.MacroUse;
import dev.proviso.checkers.match.Matches;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.taint.Carriers;
import dev.proviso.checkers.term.CallStash;
import dev.proviso.checkers.term.Operand;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Memory;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Marks, with a label of its own, the data that would be untrusted but for a call: one that nothing describes, or a filter.
 * The marks travel like taint, so a later look at clean data can say where its taint was lost. The findings of a run with
 * this checker are meaningless.
 */
final class LossTracer implements Checker {
    static final String LABEL = "(lost)";

    /** The taint of each argument before the call. */
    private static final CallStash<List<Taint>> BEFORE = new CallStash<>();

    /** The validators that the path has called, by the exemption that each left on its data. */
    private static final Key<Map<Taint.Exemption, ValueFacts.Loss>> VALIDATORS = new Key<>(Map.of());

    private final RuleIndex index;
    private final Program program;

    LossTracer(RuleIndex index, Program program) {
        this.index = index;
        this.program = program;
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.on(Event.BeforeCall.class, (path, event) -> {
            List<Taint> taints = MacroUse.of(event.call().callee()) != null ? List.of() : taints(path, event.call());
            if (taints.stream().anyMatch(taint -> !taint.isEmpty())) {
                BEFORE.put(path, event.call(), taints);
            }
        });
        events.on(Event.AfterCall.class, this::after);
    }

    /** The arguments' taints, and last that of {@code this}. */
    static List<Taint> taints(Path path, CallSite call) {
        List<Taint> taints = new ArrayList<>();
        for (int i = 0; i < call.arguments().size(); i++) {
            taints.add(Carriers.read(path.memory(), new Operand(call.arguments().get(i), call.argumentType(i), null)));
        }
        Value receiver = call.receiver();
        taints.add(receiver == null ? Taint.NONE : Carriers.read(path.memory(), Operand.of(receiver)));
        return taints;
    }

    private void after(Path path, Event.AfterCall event) {
        CallSite call = event.call();
        List<Taint> before = BEFORE.take(path, call);
        Matches matches = index.of(call);
        boolean filter = !matches.filters().isEmpty();
        if (before == null || (event.handling() == Event.Handling.FOLLOWED && !filter)) {
            return;
        }
        String reason = reason(event, matches);
        Taint lost = before.stream()
                        .flatMap(taint -> taint.marks().stream())
                        .allMatch(mark -> mark.label().equals(LABEL))
                ? before.stream().reduce(Taint.NONE, Taint::join)
                : Taint.of(LABEL, path.note(call.location(), () -> reason)).blur();
        Memory memory = path.memory();
        List<Taint> now = taints(path, call);
        if (filter) {
            remember(path, before, now, new ValueFacts.Loss(call.location(), reason + " on this path"));
        }
        for (int i = 0; i < call.arguments().size(); i++) {
            boolean output = event.handling() == Event.Handling.UNKNOWN
                    && call.argumentType(i) instanceof Type.Ptr type
                    && !type.constTarget();
            if (now.get(i).isEmpty() && (output || !before.get(i).isEmpty())) {
                mark(memory, call.arguments().get(i), lost);
            }
        }
        Value result = call.resultAddress() != null ? call.resultAddress() : path.result();
        if (result != null && Carriers.read(memory, Operand.of(result)).isEmpty()) {
            if (result instanceof Num number) {
                path.setResult(Tainting.copyWith(memory, number, lost));
            } else {
                mark(memory, result, lost);
            }
        }
    }

    private static void remember(Path path, List<Taint> before, List<Taint> now, ValueFacts.Loss validator) {
        Map<Taint.Exemption, ValueFacts.Loss> known = new HashMap<>(path.get(VALIDATORS));
        List<Taint.Exemption> old = exemptions(before).toList();
        exemptions(now).filter(exemption -> !old.contains(exemption)).forEach(added -> known.put(added, validator));
        path.put(VALIDATORS, known);
    }

    private static Stream<Taint.Exemption> exemptions(List<Taint> taints) {
        return taints.stream().flatMap(taint -> taint.marks().stream()).flatMap(mark -> mark.exemptions().stream());
    }

    /** Why a mark counts for no check on this path. */
    static ValueFacts.Loss excuse(Path path, Taint.Mark mark) {
        return mark.exemptions().stream()
                .filter(exemption ->
                        exemption.checks().isEmpty() && path.facts().proves(exemption.where()))
                .map(path.get(VALIDATORS)::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(new ValueFacts.Loss(
                        mark.source().location(), "a rule's 'when' makes the data from there clean on this path"));
    }

    private static void mark(Memory memory, Value value, Taint lost) {
        if (value instanceof Pointer pointer) {
            Tainting.add(memory, new Tainting.Data(pointer, null, 0), lost);
        } else if (value instanceof Num number) {
            Tainting.add(memory, number, lost);
        }
    }

    private String reason(Event.AfterCall event, Matches matches) {
        CallSite call = event.call();
        if (!matches.filters().isEmpty()) {
            return "the filter on " + call.name() + " at "
                    + matches.filters().get(0).rule().place() + " cleans it";
        }
        if (event.handling() == Event.Handling.DESCRIBED
                || !matches.propagators().isEmpty()) {
            return "the rules for " + call.name() + " do not carry taint this way";
        }
        if (call.callee() != null && program.resolve(call.callee(), call.unit()) != null) {
            return "the body of " + call.name() + " was not followed, for lack of budget or as a recursion";
        }
        return call.name() + " has no body and no propagator, so what it gives is clean";
    }
}
