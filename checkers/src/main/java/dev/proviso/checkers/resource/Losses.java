package dev.proviso.checkers.resource;

import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.memory.Reachability;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.summary.Place;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Term;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Notices when a resource goes out of the path's sight, and when it is lost. */
final class Losses implements Checker {
    /** A resource that is in a member which nothing releases when its object goes. */
    private record Stranded(Tracked tracked, Note step, String member, Location disposal) {}

    private static final Key<List<Stranded>> STRANDED = new Key<>(List.of());

    private final RuleIndex index;
    private final Protocols protocols;
    private final Misuse misuse;
    private final References references;

    Losses(RuleIndex index, Protocols protocols, Misuse misuse, References references) {
        this.index = index;
        this.protocols = protocols;
        this.misuse = misuse;
        this.references = references;
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.on(Event.Bind.class, this::bind);
        events.on(Event.FunctionExit.class, this::exit);
        events.on(Event.Escape.class, this::escape);
        events.on(Event.LiveSymbols.class, (path, event) -> keepEscaped(path, event.live()));
        events.on(Event.DeadSymbols.class, this::dead);
    }

    private void bind(Path path, Event.Bind event) {
        Pointer address = event.address();
        Handle handle = address == null || Ledger.entries(path).isEmpty() ? null : Handle.of(path, event.value());
        if (address == null || handle == null || address.region().kind() instanceof Region.Variable) {
            return;
        }
        forget(path, handle.symbol()::equals);
        Field member = address.member() == null ? null : address.member().field();
        Location disposal = member == null ? null : path.knowledge().disposalWithout(Place.of(member));
        for (Tracked tracked : Ledger.at(path, handle.symbol())) {
            if (member != null
                    && disposal != null
                    && tracked.owned()
                    && !tracked.inPlace()
                    && tracked.handle().equals(handle)) {
                Note step = path.note(event.location(), () -> "It is stored in '" + member.name() + "'");
                path.put(
                        STRANDED,
                        Stream.concat(
                                        path.get(STRANDED).stream(),
                                        Stream.of(new Stranded(tracked, step, member.name(), disposal)))
                                .toList());
            }
        }
    }

    private static void forget(Path path, Predicate<Symbol> gone) {
        if (!path.get(STRANDED).isEmpty()) {
            path.put(
                    STRANDED,
                    path.get(STRANDED).stream()
                            .filter(one -> !gone.test(one.tracked.handle().symbol()))
                            .toList());
        }
    }

    private void exit(Path path, Event.FunctionExit exit) {
        for (Stranded one : exit.scope().depth() == 0 ? path.get(STRANDED) : List.<Stranded>of()) {
            Tracked now = Ledger.find(path, one.tracked.resource(), one.tracked.handle());
            Value result = exit.result();
            boolean returned = result != null && one.tracked.handle().equals(Handle.of(path, result));
            if (now != null
                    && now.acquired() != null
                    && now.last() == null
                    && !returned
                    && protocols.leaks(now.resource())) {
                misuse.leak(
                        path,
                        now,
                        now.acquired(),
                        one.step.scope(),
                        one.disposal,
                        "its object is disposed of here, and '" + one.member + "' is not released");
            }
        }
    }

    private void escape(Path path, Event.Escape event) {
        if (Ledger.entries(path).isEmpty()) {
            return;
        }
        Reachability gone =
                new Reachability(path.memory(), roots -> event.values().forEach(roots::add));
        CallSite call = event.call();
        Set<String> described = new HashSet<>();
        if (call != null) {
            index.of(call).steps().forEach(match -> described.add(match.rule().resource()));
            forget(
                    path,
                    symbol -> call.values().stream()
                            .map(value -> Handle.of(path, value))
                            .anyMatch(given -> given != null && given.symbol().equals(symbol)));
        }
        Ledger.update(path, entry -> {
            if ((described.contains(entry.resource()) && !isBystander(path, entry, call))
                    || !gone.contains(entry.handle().symbol())) {
                return entry;
            }
            if (call == null) {
                return entry.disowned();
            }
            // The callee may have set a destroyed object up again.
            return entry.inPlace() && entry.released()
                    ? null
                    : entry.disowned().inUnknownState().shared();
        });
    }

    /** A pack's rule for a call's arguments says nothing of what else the call can reach and change. */
    private boolean isBystander(Path path, Tracked entry, @Nullable CallSite call) {
        return call != null
                && index.of(call).steps().stream()
                        .map(Match::rule)
                        .allMatch(step -> step.place().isBundled()
                                && (step.value() instanceof Term.Argument || step.value() instanceof Term.Return))
                && call.values().stream().noneMatch(value -> entry.handle().equals(Handle.of(path, value)));
    }

    /** Others can reach a block that has escaped, and so all that is put in it later. */
    private static void keepEscaped(Path path, Reachability live) {
        List<Tracked> entries = Ledger.entries(path);
        if (entries.isEmpty()) {
            return;
        }
        boolean any = false;
        for (Tracked entry : entries.stream().anyMatch(Tracked::owned) ? entries : List.<Tracked>of()) {
            Region block = entry.handle().symbol().region();
            if (block != null
                    && !entry.inPlace()
                    && Ledger.at(path, entry.handle().symbol()).stream()
                            .noneMatch(other -> other.owned() || other.released())) {
                live.add(Pointer.to(block));
                any = true;
            }
        }
        if (any) {
            // What others can reach by way of such a block has escaped for good, whatever becomes of the block.
            Reachability shared = new Reachability(path.memory(), Reachability::addForeign);
            Ledger.update(
                    path,
                    entry -> entry.owned()
                                    && !entry.inPlace()
                                    && shared.contains(entry.handle().symbol())
                            ? entry.disowned()
                            : entry);
        }
    }

    private void dead(Path path, Event.DeadSymbols event) {
        if (Ledger.entries(path).isEmpty()) {
            return;
        }
        Ledger.update(path, entry -> {
            Symbol symbol = entry.handle().symbol();
            Tracked tracked = entry.resolve(path.facts());
            if (tracked == null || tracked.acquired() == null || event.live().contains(symbol)) {
                return tracked == null ? null : entry;
            }
            // A value that was read from a caller's variable, and never stored, is not seen among the live ones.
            if (symbol.derivation() instanceof Derivation.Loaded
                    && tracked.acquired().step().action() == Rule.Action.RETAIN
                    && event.scope().depth() > tracked.acquired().note().scope().depth()) {
                return entry;
            }
            // A handle that the code found equal to a constant or to another value lives on under that name.
            boolean renamed = path.facts().constant(symbol.value()) != null
                    || path.facts().constraints().isAliased(symbol);
            if (tracked.owned()
                    && !tracked.released()
                    && !renamed
                    && protocols.leaks(tracked.resource())
                    && references.isLost(tracked, tracked.acquired())) {
                misuse.leak(path, tracked, tracked.acquired(), event);
            }
            misuse.checkDebt(path, tracked);
            boolean escaped = !tracked.owned() && !tracked.released() && symbol.region() != null;
            return escaped || (!tracked.owned() && tracked.inPlace()) ? entry : null;
        });
    }
}
