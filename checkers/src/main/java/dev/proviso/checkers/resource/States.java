package dev.proviso.checkers.resource;

import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.rules.model.Rule;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The state that the latest call has put a resource in. Unlike {@link Tracked#state} it outlasts calls that are not followed,
 * unless one of them leads to a call that changes such a state.
 */
final class States {
    /** For each resource, how long the trail was when a function that may change its states last ran unseen. */
    private static final Key<Map<String, Integer>> UNSEEN = new Key<>(Map.of());

    private final Protocols protocols;
    private final RuleIndex index;
    private final Program program;
    private final Map<String, Set<Routine>> changers = new ConcurrentHashMap<>();
    private final BiPredicate<String, Routine> mayChange;

    States(Protocols protocols, RuleIndex index, Program program) {
        this.protocols = protocols;
        this.index = index;
        this.program = program;
        mayChange = program.premises()
                .define(
                        "changes state",
                        (id, body) ->
                                changers.computeIfAbsent(id, this::findChangers).contains(body));
    }

    /** Notes the calls that are not followed and may change a state of one of these resources. */
    void watch(Subscriptions events, Set<String> ids) {
        events.on(Event.AfterCall.class, (path, event) -> {
            Declaration callee =
                    event.handling() == Event.Handling.UNKNOWN ? event.call().callee() : null;
            Routine body =
                    callee == null ? null : program.resolve(callee, event.call().unit());
            if (body == null) {
                return;
            }
            for (String id : ids) {
                if (mayChange.test(id, body) && !protocols.has(body.declaration(), id, States::changes)) {
                    Map<String, Integer> unseen = new HashMap<>(path.get(UNSEEN));
                    unseen.put(id, path.notes());
                    path.put(UNSEEN, unseen);
                }
            }
        });
    }

    private Set<Routine> findChangers(String id) {
        return index.callers().reaching(function -> protocols.has(function, id, States::changes));
    }

    private static boolean changes(Rule.ResourceStep step) {
        return step.to() != null || step.action() == Rule.Action.ACQUIRE || step.action() == Rule.Action.RELEASE;
    }

    /** Whether code that was not followed may have changed it since. */
    boolean isInDoubt(Path path, String id, @Nullable Tracked tracked) {
        Note latest = tracked == null ? null : latest(tracked);
        return path.get(UNSEEN).getOrDefault(id, -1) >= (latest == null ? 0 : latest.sequence());
    }

    static @Nullable Note latest(Tracked tracked) {
        return tracked.last() != null ? tracked.last().note() : tracked.origin();
    }

    /** Null where no call has set one. */
    @Nullable
    String of(@Nullable Tracked tracked) {
        if (tracked == null || tracked.released() || tracked.state() != null) {
            return tracked == null ? null : tracked.state();
        }
        if (tracked.last() != null) {
            return tracked.last().step().to();
        }
        Rule.ResourceStep step =
                tracked.acquired() == null ? null : tracked.acquired().step();
        return step == null || step.action() != Rule.Action.ACQUIRE
                ? null
                : step.to() != null ? step.to() : protocols.firstState(tracked.resource());
    }
}
