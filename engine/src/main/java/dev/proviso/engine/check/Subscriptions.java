package dev.proviso.engine.check;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.summary.Library;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The handlers of all checkers. They run in the order of subscription, each on the paths that the one before left. */
public final class Subscriptions {
    /** Carries out a call in place of its body. */
    public interface CallHandler {
        /** Returns one path for each outcome, with its {@link Path#result} set; null leaves the call to others. */
        @Nullable
        List<Path> handle(Path path, CallSite call);
    }

    /** Changes what a read of a device gives: of a volatile object, or of one at a fixed address. */
    public interface DeviceHandler {
        Value read(Path path, Expr.Load load, Pointer address, Value fresh);
    }

    private final List<DeviceHandler> deviceHandlers = new ArrayList<>();
    // The concrete types spare the hottest loop of the engine its calls through interfaces.
    private final IdentityHashMap<Class<?>, ArrayList<BiConsumer<Path, Event>>> observers = new IdentityHashMap<>();
    private final Map<Class<?>, List<BiFunction<Path, Event, List<Path>>>> splitters = new HashMap<>();
    private final List<CallHandler> callHandlers = new ArrayList<>();
    private final List<BiFunction<Path, CallSite, List<Callback>>> callbacks = new ArrayList<>();
    private final List<Tracker> trackers = new ArrayList<>();

    private final List<BiConsumer<Path, Fault>> weighers = new ArrayList<>();
    private Library library = Library.NONE;

    private Subscriptions() {}

    public static Subscriptions of(List<Checker> checkers) {
        Subscriptions subscriptions = new Subscriptions();
        checkers.forEach(checker -> checker.subscribe(subscriptions));
        return subscriptions;
    }

    /** The handler may change, report on or end the path, but not split it. */
    @SuppressWarnings("unchecked") // It is kept under its event's class, and so gets no other.
    public <E extends Event> void on(Class<E> type, BiConsumer<Path, E> handler) {
        observers.computeIfAbsent(type, key -> new ArrayList<>()).add((BiConsumer<Path, Event>) handler);
    }

    /** As {@link #on}, but ahead of the handlers that are subscribed already. */
    public <E extends Event> void first(Class<E> type, BiConsumer<Path, E> handler) {
        on(type, handler);
        Collections.rotate(Objects.requireNonNull(observers.get(type)), 1);
    }

    /** The handler returns the paths that go on: none, the one that it got, or forks of it. */
    public void splitBeforeCall(BiFunction<Path, Event.BeforeCall, List<Path>> handler) {
        split(Event.BeforeCall.class, handler);
    }

    /** As {@link #splitBeforeCall}. */
    public void splitAfterCall(BiFunction<Path, Event.AfterCall, List<Path>> handler) {
        split(Event.AfterCall.class, handler);
    }

    private <E extends Event> void split(Class<E> type, BiFunction<Path, E, List<Path>> handler) {
        splitters
                .computeIfAbsent(type, key -> new ArrayList<>())
                .add((path, event) -> handler.apply(path, type.cast(event)));
    }

    /** The first handler that takes a call carries it out. */
    public void insteadOfCall(CallHandler handler) {
        callHandlers.add(handler);
    }

    /** The handler names the functions of the program that a call runs. */
    public void callsBack(BiFunction<Path, CallSite, List<Callback>> handler) {
        callbacks.add(handler);
    }

    public List<Callback> callbacks(Path path, CallSite call) {
        List<Callback> all = new ArrayList<>(0);
        callbacks.forEach(handler -> all.addAll(handler.apply(path, call)));
        return all;
    }

    public void readsDevice(DeviceHandler handler) {
        deviceHandlers.add(handler);
    }

    public Value readDevice(Path path, Expr.Load load, Pointer address, Value fresh) {
        Value value = fresh;
        for (DeviceHandler handler : deviceHandlers) {
            value = handler.read(path, load, address, value);
        }
        return value;
    }

    /** The handler sees every fault that any checker reports, and adds its doubts. */
    public void weighs(BiConsumer<Path, Fault> handler) {
        weighers.add(handler);
    }

    public void weigh(Path path, Fault fault) {
        weighers.forEach(handler -> handler.accept(path, fault));
    }

    /** Gives inference what rules say of functions. */
    public void describe(Library rules) {
        library = rules;
    }

    public Library library() {
        return library;
    }

    public void track(Tracker tracker) {
        trackers.add(tracker);
    }

    public List<Tracker> trackers() {
        return trackers;
    }

    public boolean wants(Class<? extends Event> type) {
        return observers.containsKey(type);
    }

    public void fire(Path path, Event event) {
        ArrayList<BiConsumer<Path, Event>> handlers = observers.get(event.getClass());
        for (int i = 0; handlers != null && i < handlers.size() && !path.hasEnded(); i++) {
            handlers.get(i).accept(path, event);
        }
    }

    /** Fires a call's event, and returns the paths that go on. */
    public List<Path> fireAndSplit(Path path, Event event) {
        fire(path, event);
        List<Path> paths = path.hasEnded() ? List.of() : List.of(path);
        for (BiFunction<Path, Event, List<Path>> handler : splitters.getOrDefault(event.getClass(), List.of())) {
            paths = paths.stream()
                    .flatMap(each -> handler.apply(each, event).stream())
                    .filter(each -> !each.hasEnded())
                    .toList();
        }
        return paths;
    }

    /** The outcomes of a call that some checker carries out, or null. */
    public @Nullable List<Path> handle(Path path, CallSite call) {
        for (CallHandler handler : callHandlers) {
            List<Path> outcomes = handler.handle(path, call);
            if (outcomes != null) {
                return outcomes;
            }
        }
        return null;
    }
}
