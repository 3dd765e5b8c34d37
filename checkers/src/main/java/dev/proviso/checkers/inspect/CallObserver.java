package dev.proviso.checkers.inspect;

import dev.proviso.checkers.infer.InferredPack;
import dev.proviso.checkers.match.Matches;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.term.CallStash;
import dev.proviso.checkers.term.PathGhosts;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Knowledge;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Records what the paths know at chosen calls. It serves any number of threads, and its result does not depend on them. */
public final class CallObserver implements Checker {
    /**
     * One way in which a call was seen; paths that agree give one.
     *
     * @param callee null if the path does not know it
     * @param handling null if the call did not return
     * @param ghosts those of the path before the call, in words
     */
    public record Observation(
            Location location,
            @Nullable Declaration callee,
            Matches matches,
            Event.@Nullable Handling handling,
            @Nullable ValueFacts receiver,
            List<ValueFacts> arguments,
            @Nullable ValueFacts result,
            String ghosts) {

        private String key() {
            String place = location + "-" + location.endLine() + ":" + location.endColumn();
            return place + (callee == null ? "" : callee.key()) + receiver + arguments + ghosts;
        }
    }

    private static final CallStash<Observation> STARTED = new CallStash<>();

    private final RuleSet rules;
    private final RuleIndex index;
    private final Program program;
    private final Predicate<Location> wanted;
    private final Map<String, Observation> started = new ConcurrentHashMap<>();
    private final Map<String, Observation> finished = new ConcurrentHashMap<>();

    private volatile @Nullable Knowledge knowledge;
    private final Set<String> returned = ConcurrentHashMap.newKeySet();

    /** Add it after the checkers of the rules. The findings of such a run are meaningless. */
    public CallObserver(RuleSet rules, RuleIndex index, Program program, Predicate<Location> wanted) {
        this.rules = rules;
        this.index = index;
        this.program = program;
        this.wanted = wanted;
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.first(Event.BeforeCall.class, (path, event) -> before(path, event.call()));
        new LossTracer(index, program).subscribe(events);
        events.on(Event.AfterCall.class, this::after);
    }

    private void before(Path path, CallSite call) {
        if (!wanted.test(call.location())) {
            return;
        }
        knowledge = path.knowledge();
        List<ValueFacts> arguments = IntStream.range(0, call.arguments().size())
                .mapToObj(i -> ValueFacts.of(path, call.arguments().get(i), call.argumentType(i), rules))
                .toList();
        ValueFacts receiver =
                call.receiver() == null ? null : ValueFacts.of(path, call.receiver(), receiverType(call), rules);
        Observation seen = new Observation(
                call.location(),
                call.callee(),
                index.of(call),
                null,
                receiver,
                arguments,
                null,
                Standing.ghosts(path, PathGhosts.all(path)));
        started.put(seen.key(), seen);
        STARTED.put(path, call, seen);
    }

    private void after(Path path, Event.AfterCall event) {
        CallSite call = event.call();
        Observation seen = wanted.test(call.location()) ? STARTED.take(path, call) : null;
        if (seen != null) {
            Value value = call.resultAddress() != null ? call.resultAddress() : path.result();
            ValueFacts result = value == null
                    ? null
                    : ValueFacts.of(path, value, call.instruction().resultType(), rules);
            List<ValueFacts> arguments = IntStream.range(0, call.arguments().size())
                    .mapToObj(i -> seen.arguments
                            .get(i)
                            .then(Standing.of(path, call.arguments().get(i), call.argumentType(i), rules)))
                    .toList();
            ValueFacts receiver = seen.receiver == null || call.receiver() == null
                    ? null
                    : seen.receiver.then(Standing.of(path, call.receiver(), receiverType(call), rules));
            returned.add(seen.key());
            finished.put(
                    seen.key() + event.handling() + result + receiver + arguments,
                    new Observation(
                            seen.location,
                            seen.callee,
                            seen.matches,
                            event.handling(),
                            receiver,
                            arguments,
                            result,
                            seen.ghosts));
        }
    }

    private static Type receiverType(CallSite call) {
        return call.instruction().argumentTypes().get(0) instanceof Type.Ptr pointer
                ? new Type.Ptr(pointer.target(), pointer.constTarget(), true, pointer.size())
                : Type.VOID;
    }

    /** What was inferred of a function, as the rules that would say it; none until a wanted call was reached. */
    public List<Rule> inferred(Declaration callee) {
        Knowledge known = knowledge;
        Routine body = program.routines().stream()
                .filter(routine -> routine.declaration().key().equals(callee.key()))
                .findFirst()
                .orElse(null);
        return known == null || body == null ? List.of() : new InferredPack(program, known, index).rules(body);
    }

    /** In the order of their places. */
    public List<Observation> observations() {
        SortedMap<String, Observation> all = new TreeMap<>(started);
        all.keySet().removeAll(returned);
        all.putAll(finished);
        return all.values().stream()
                .sorted(Comparator.comparing(Observation::location))
                .toList();
    }
}
