package dev.proviso.checkers.resource;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Resource;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.RuleSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the exit that keeps a lock which another exit of the same function gives up. Each exit of the entry function is compared
 * with the earlier ones, so the paths of one entry function share one list of them.
 */
final class Balance implements Checker {
    /** The path has taken a resource, at {@code call} of the entry function. A null step marks one that is not its to give up. */
    private record Taking(
            String resource, Handle handle, @Nullable Note step, CallSite call) {}

    /** {@code path} is kept only for an exit that holds the resource. */
    private record Exit(
            Taking taking,
            @Nullable Path path,
            Location location,
            @Nullable RangeSet result,
            boolean failure,
            boolean asked) {}

    private static final int MAX_EXITS = 64;
    private static final Key<List<Taking>> TAKINGS = new Key<>(List.of());
    private static final Key<Optional<List<Exit>>> EXITS = new Key<>(Optional.empty());

    private final Map<String, Resource> resources = new HashMap<>();
    private final Set<String> watched = new TreeSet<>();
    private final Protocols protocols;
    private final States states;
    private final Catalog catalog;

    Balance(RuleSet rules, Protocols protocols, States states, Catalog catalog) {
        for (Resource resource : rules.resources()) {
            if (resource.unbalanced() || resource.held() != null) {
                resources.put(resource.id(), resource);
            }
            if (resource.unbalanced() || !resource.states().isEmpty()) {
                watched.add(resource.id());
            }
        }
        this.protocols = protocols;
        this.states = states;
        this.catalog = catalog;
    }

    @Override
    public void subscribe(Subscriptions events) {
        states.watch(events, watched);
        events.on(Event.FunctionEntry.class, (path, entry) -> {
            if (entry.scope().depth() == 0) {
                path.put(EXITS, Optional.of(new ArrayList<>()));
            }
        });
        events.on(Event.AfterCall.class, (path, event) -> after(path, event.call()));
        events.on(Event.FunctionExit.class, this::exit);
    }

    private boolean isHeld(Tracked tracked) {
        Resource resource = Objects.requireNonNull(resources.get(tracked.resource()));
        return resource.held() != null
                ? resource.held().equals(states.of(tracked))
                : !tracked.released()
                        && tracked.acquired() != null
                        && (tracked.owned() || (tracked.inPlace() && tracked.last() == null));
    }

    private void after(Path path, CallSite call) {
        for (Tracked entry : Ledger.entries(path)) {
            Note latest = resources.containsKey(entry.resource()) ? States.latest(entry) : null;
            if (latest == null || !latest.location().equals(call.location())) {
                continue;
            }
            List<Taking> takings = new ArrayList<>(path.get(TAKINGS));
            Taking earlier = takings.stream()
                    .filter(one -> one.resource.equals(entry.resource()) && one.handle.equals(entry.handle()))
                    .findFirst()
                    .orElse(null);
            boolean held = isHeld(entry);
            // Giving up what it has not taken, or needing it, shows that the caller holds it.
            Rule.ResourceStep step = entry.last() == null ? null : entry.last().step();
            boolean callers = entry.acquired() == null
                    && (!held || (step != null && step.from().contains(String.valueOf(step.to()))));
            // A guard object gives the lock up by itself, wherever it has gone by then.
            boolean guarded = (call.callee() != null && call.callee().kind() == Declaration.Kind.CONSTRUCTOR)
                    || (step != null && Terms.isGhost(step.value()));
            if (earlier == null ? held || callers : held && earlier.step != null) {
                Scope scope = path.frame().scope();
                takings.remove(earlier);
                takings.add(new Taking(
                        entry.resource(),
                        entry.handle(),
                        guarded || (earlier == null && callers) ? null : latest,
                        scope.depth() == 0
                                ? call
                                : Objects.requireNonNull(scope.at(1).site())));
                path.put(TAKINGS, takings);
            }
        }
    }

    private void exit(Path path, Event.FunctionExit event) {
        List<Exit> exits = path.get(EXITS).orElse(null);
        for (Taking taking : exits == null || event.scope().depth() > 0 ? List.<Taking>of() : path.get(TAKINGS)) {
            Tracked tracked = Ledger.find(path, taking.resource, taking.handle);
            Note latest = tracked == null ? null : States.latest(tracked);
            if (exits == null
                    || tracked == null
                    || latest == null
                    || taking.step == null
                    || latest.sequence() < taking.step.sequence()
                    || states.isInDoubt(path, taking.resource, tracked)
                    || isOneOfMany(path, taking)
                    || mayHaveAnotherName(path, taking, taking.step)
                    || protocols.isInside(path, taking.resource)) {
                continue;
            }
            boolean held = isHeld(tracked);
            if (held
                    ? path.facts().proves(tracked.condition())
                    : latest.sequence() > taking.step.sequence() && tracked.last() != null) {
                compare(exit(path, taking, held, event), exits);
            }
        }
    }

    /** Which elements a loop has locked, and which another has unlocked, is lost after the first rounds. */
    private static boolean isOneOfMany(Path path, Taking taking) {
        return path.get(TAKINGS).stream()
                .anyMatch(other -> other.call.location().equals(taking.call.location())
                        && other.handle.symbol().equals(taking.handle.symbol())
                        && !other.handle.equals(taking.handle));
    }

    /** A lock that was given up later may be this one, reached through a pointer that was read anew after others could change it. */
    private boolean mayHaveAnotherName(Path path, Taking taking, Note taken) {
        return isRead(taking.handle.symbol())
                && Ledger.entries(path).stream().anyMatch(other -> {
                    Note latest = States.latest(other);
                    return other.resource().equals(taking.resource)
                            && !other.handle().equals(taking.handle)
                            && (other.handle().offset().equals(taking.handle.offset())
                                    || !taking.handle.offset().isConstant())
                            && isRead(other.handle().symbol())
                            && latest != null
                            && latest.sequence() > taken.sequence()
                            && !isHeld(other);
                });
    }

    private static boolean isRead(Symbol handle) {
        return handle.isRead();
    }

    private static Exit exit(Path path, Taking taking, boolean held, Event.FunctionExit event) {
        Value value = event.result();
        RangeSet result = value instanceof Num number
                ? path.facts().range(number)
                : value instanceof Pointer
                        ? path.facts().range(path.facts().truth(path.facts().nonZero(value)))
                        : null;
        boolean truth = value instanceof Pointer
                || event.scope().routine().declaration().returnType().equals(Type.BOOL);
        boolean failure = result != null
                && (truth ? result.equals(RangeSet.ZERO) : result.max().signum() < 0);
        return new Exit(taking, held ? path.fork() : null, event.location(), result, failure, wasAsked(path, taking));
    }

    /** Whether the latest choice was a test of a flag that the caller gives or sets. */
    private static boolean wasAsked(Path path, Taking taking) {
        return Trail.guesses(path, taking.step)
                .filter(guess -> guess.scope().depth() == 0)
                .limit(1)
                .flatMap(guess -> guess.about().stream())
                .anyMatch(form -> form.terms() == 1
                        && form.symbol(0).leaves().stream()
                                .allMatch(leaf -> (leaf.derivation() instanceof Derivation.Described words
                                                && words.words().startsWith("argument"))
                                        || leaf.derivation() instanceof Derivation.Loaded));
    }

    private void compare(Exit exit, List<Exit> earlier) {
        boolean repeat = false;
        for (Exit other : earlier) {
            boolean same = other.taking.resource.equals(exit.taking.resource)
                    && (other.taking.call.location().equals(exit.taking.call.location())
                            || other.taking.handle.equals(exit.taking.handle));
            if (same && (exit.path == null) != (other.path == null)) {
                report(exit.path == null ? other : exit, exit.path == null ? exit : other);
            } else {
                repeat |= same
                        && other.location.equals(exit.location)
                        && Objects.equals(other.result, exit.result)
                        && other.asked == exit.asked
                        && other.taking.call.location().equals(exit.taking.call.location());
            }
        }
        if (!repeat && earlier.size() < MAX_EXITS) {
            earlier.add(exit);
        }
    }

    private void report(Exit keeping, Exit releasing) {
        boolean told = keeping.result != null
                && releasing.result != null
                && keeping.result.intersect(releasing.result).isEmpty();
        // A function may hand the lock to its caller where it succeeds, or where it is asked to.
        boolean meant = told
                ? !keeping.failure && (releasing.failure || keeping.location.compareTo(releasing.location) > 0)
                : keeping.location.equals(releasing.location) && keeping.asked;
        if (!meant) {
            Taking taking = keeping.taking;
            String noun = protocols.noun(taking.resource);
            catalog.report(
                    Objects.requireNonNull(keeping.path),
                    new Fault(
                                    taking.resource + "-leak",
                                    "The " + noun + " that " + taking.call.name()
                                            + " takes is kept at one exit, though another gives it up",
                                    taking.call.location())
                            .of(Fault.Shape.UNBALANCED)
                            .causedBy("exit")
                            .from(taking.step)
                            .endingAt(keeping.location, "The function returns and still holds the " + noun)
                            .byEveryChoice());
        }
    }
}
