package dev.proviso.checkers.resource;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.memory.Reachability;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the counted resource that has escaped with more references than the places that it was stored in can account for. */
final class SpareReferences implements Checker {
    /** For each counted resource that the path acquired, how often it has stored it. */
    private static final Key<Map<Handle, Integer>> STORES = new Key<>(Map.of());

    private final Protocols protocols;
    private final Catalog catalog;

    SpareReferences(Protocols protocols, Catalog catalog) {
        this.protocols = protocols;
        this.catalog = catalog;
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.on(Event.Bind.class, this::stored);
        events.on(Event.Escape.class, SpareReferences::escaped);
        events.on(Event.FunctionExit.class, this::exit);
    }

    private void stored(Path path, Event.Bind event) {
        Handle handle =
                event.address() == null || Ledger.entries(path).isEmpty() ? null : Handle.of(path, event.value());
        if (handle != null
                && (path.get(STORES).containsKey(handle)
                        || Ledger.at(path, handle.symbol()).stream()
                                .anyMatch(tracked -> tracked.owned() && protocols.isCounted(tracked.resource())))) {
            Map<Handle, Integer> stores = new HashMap<>(path.get(STORES));
            stores.merge(handle, 1, Integer::sum);
            path.put(STORES, stores);
        }
    }

    /** What a call keeps, or a copy of its holder does, is not counted. */
    private static void escaped(Path path, Event.Escape event) {
        Frame frame = path.frame();
        if (path.get(STORES).isEmpty()
                || (frame.position() > 0
                        && frame.routine().block(frame.block()).instructions().get(frame.position() - 1)
                                instanceof Instruction.Store)) {
            return;
        }
        Reachability gone =
                new Reachability(path.memory(), roots -> event.values().forEach(roots::add));
        Map<Handle, Integer> stores = new HashMap<>(path.get(STORES));
        stores.keySet().removeIf(handle -> gone.contains(handle.symbol()));
        path.put(STORES, stores);
    }

    private void exit(Path path, Event.FunctionExit exit) {
        for (Tracked entry :
                exit.scope().depth() > 0 || path.get(STORES).isEmpty() ? List.<Tracked>of() : Ledger.entries(path)) {
            Tracked tracked = entry.resolve(path.facts());
            Integer stores = path.get(STORES).get(entry.handle());
            Value result = exit.result();
            if (tracked == null
                    || stores == null
                    || tracked.acquired() == null
                    || tracked.owned()
                    || tracked.released()) {
                continue;
            }
            int holders = stores + (result != null && tracked.handle().equals(Handle.of(path, result)) ? 1 : 0);
            if (tracked.count().others() != Count.Others.UNKNOWN
                    && tracked.count().own() > holders
                    && protocols.leaks(tracked.resource())) {
                Tracked.Acquisition acquired = tracked.acquired();
                Scope maker = acquired.note().scope();
                CallSite through = maker.depth() == 0
                        ? acquired.call()
                        : Objects.requireNonNull(maker.at(1).site());
                String message = "A reference to the " + protocols.noun(tracked.resource()) + " from " + through.name()
                        + " is never released";
                catalog.report(
                        path,
                        new Fault(tracked.resource() + "-leak", message, through.location())
                                .from(acquired.note())
                                .alsoShowing(States.latest(tracked))
                                .byRule(acquired.step().place().toString())
                                .endingAt(
                                        exit.location(),
                                        "The function ends with "
                                                + tracked.count().own()
                                                + " references, and has stored or returned only " + holders));
            }
        }
    }
}
