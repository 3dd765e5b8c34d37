package dev.proviso.engine.exec;

import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Reachability;
import dev.proviso.engine.memory.Stores;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Context;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.program.Loop;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Pushes and pops frames. */
final class Activations {
    private final Subscriptions events;

    Activations(Subscriptions events) {
        this.events = events;
    }

    void announce(Path path, Declaration declaration, List<Value> values) {
        int first = declaration.hasThis() && !values.isEmpty() ? 1 : 0;
        Value receiver = first == 1 ? values.get(0) : null;
        events.fire(
                path, new Event.FunctionEntry(path.frame().scope(), receiver, values.subList(first, values.size())));
    }

    void enter(Path path, CallSite site, Routine body) {
        Frame caller = path.frame();
        Context context = caller.scope().context().callee(caller.block(), caller.position(), body);
        Scope scope = new Scope(body, caller.scope(), site, context);
        path.setFrame(new Frame(scope, caller, Signature.of(path, events)));
        List<Value> values = site.values();
        List<Local> parameters = body.parameters();
        List<Value> bound = new ArrayList<>();
        for (Local local : parameters) {
            Value value = local.index() < values.size() ? values.get(local.index()) : null;
            if (Type.isScalar(local.type())) {
                value = value != null
                        ? value
                        : path.symbols().fresh("a missing argument", site.location(), local.type());
                Instructions.assign(path, local, value);
                bound.add(value);
            } else {
                Pointer copy = Pointer.to(scope.region(local, path.symbols()));
                if (value != null) {
                    Stores.copy(
                            path.memory(),
                            copy,
                            path.facts().pointer(value),
                            Num.of(Math.max(local.type().size(), 0)));
                }
                bound.add(copy);
            }
        }
        if (values.size() > parameters.size()) {
            bindVariadic(path, site, values, parameters.size());
        }
        announce(path, body.declaration(), bound);
    }

    private static void bindVariadic(Path path, CallSite site, List<Value> values, int first) {
        Region slots = path.symbols().region(new Region.Arguments(), null, null, site.location());
        for (int i = first; i < values.size(); i++) {
            Type type = site.instruction().argumentTypes().get(i);
            long size = Type.isScalar(type)
                    ? type.size()
                    : path.symbols().addressType().size();
            Pointer slot = Pointer.to(slots).plus((long) (i - first) * Expr.VariadicArguments.SLOT);
            Stores.store(path.memory(), slot, values.get(i), size);
        }
        path.frame().scope().setVariadicArguments(Pointer.to(slots));
    }

    /** Returns from the top frame; from the entry function's, that ends the path. */
    void leave(Path path, @Nullable Value result, Location location) {
        Frame frame = path.frame();
        Scope scope = frame.scope();
        events.fire(path, new Event.FunctionExit(scope, result, location));
        announceDeaths(path, result, location, Event.Occasion.RETURN);
        if (frame.caller() == null) {
            path.end();
        } else {
            pop(path);
        }
    }

    /** Tells what is lost with the top frame, which hands {@code result} on by returning or by throwing it. */
    void announceDeaths(Path path, @Nullable Value result, Location location, Event.Occasion occasion) {
        if (events.wants(Event.DeadSymbols.class)) {
            Frame frame = path.frame();
            announceDeaths(path, roots -> addRoots(frame, result, roots), location, occasion);
        }
    }

    /** Tells what the round that ends has lost. What was there before the loop is there for good. */
    void announceRound(Path path, Loop loop) {
        if (events.wants(Event.DeadSymbols.class)) {
            Frame frame = path.frame();
            Consumer<Reachability> roots = live -> {
                addRoots(frame, null, live);
                BitSet carried = frame.routine().flow().registers().liveAt(loop.header());
                IntStream.range(0, frame.registerCount())
                        .filter(register -> carried.get(register)
                                || !loop.effects().assigned().get(register))
                        .mapToObj(frame::get)
                        .filter(Objects::nonNull)
                        .forEach(live::add);
                frame.scope().regions().forEach(region -> live.add(Pointer.to(region)));
            };
            announceDeaths(
                    path,
                    roots,
                    frame.routine().block(frame.block()).terminator().location(),
                    Event.Occasion.ROUND);
        }
    }

    private void announceDeaths(Path path, Consumer<Reachability> roots, Location location, Event.Occasion occasion) {
        Reachability live = new Reachability(path.memory(), roots);
        events.fire(path, new Event.LiveSymbols(live));
        events.fire(path, new Event.DeadSymbols(live, path.frame().scope(), location, occasion));
    }

    private static void addRoots(Frame leaving, @Nullable Value result, Reachability live) {
        live.addForeign();
        if (result != null) {
            live.add(result);
        }
        for (Frame frame = leaving.caller(); frame != null; frame = frame.caller()) {
            for (int register = 0; register < frame.registerCount(); register++) {
                Value value = frame.get(register);
                if (value != null) {
                    live.add(value);
                }
            }
            frame.scope().regions().forEach(region -> live.add(Pointer.to(region)));
        }
        CallSite site = leaving.scope().site();
        if (site != null) {
            // The caller's rules for this call still see its arguments.
            site.arguments().forEach(live::add);
        }
    }

    static void pop(Path path) {
        Frame frame = path.frame();
        frame.scope().regions().forEach(path.memory()::remove);
        Pointer slots = frame.scope().variadicArguments();
        if (slots != null) {
            path.memory().remove(slots.region());
        }
        path.setFrame(Objects.requireNonNull(frame.caller()).copy());
    }
}
