package dev.proviso.engine.exec;

import dev.proviso.engine.check.Callback;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Unit;
import dev.proviso.engine.memory.Forgetting;
import dev.proviso.engine.memory.Stores;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.Blob;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Carries out calls: by a checker, by following the body, or by forgetting what the callee can reach. */
final class Calls {
    private final Subscriptions events;
    private final Evaluator evaluator;
    private final Branches branches;
    private final Dispatch dispatch;
    private final Activations activations;
    private final UnfollowedCalls unfollowed;

    /** What becomes of the result of a call that a callback made. */
    private final IdentityHashMap<CallSite, BiConsumer<Path, Value>> sequels = new IdentityHashMap<>();

    Calls(Program program, Subscriptions events, Evaluator evaluator, Branches branches) {
        this.events = events;
        this.evaluator = evaluator;
        this.branches = branches;
        this.dispatch = new Dispatch(program);
        this.activations = new Activations(events);
        this.unfollowed = new UnfollowedCalls(events);
    }

    static void announceEscapes(Path path, Subscriptions events, @Nullable CallSite call) {
        List<Value> escaped = path.memory().takeEscaped();
        if (!escaped.isEmpty()) {
            events.fire(path, new Event.Escape(escaped, call));
        }
    }

    List<Path> call(Path path, Instruction.Call call, Following following, long steps) {
        List<Value> values = new ArrayList<>(call.arguments().size());
        for (Expr argument : call.arguments()) {
            values.add(evaluator.traced(path, argument, call.location(), () -> "Passing "));
        }
        Pointer resultAddress = call.resultAddress() == null ? null : evaluator.pointer(path, call.resultAddress());
        List<Dispatch.Target> targets = targets(path, call, values);
        List<Path> paths = new ArrayList<>(1);
        for (Dispatch.Target target : targets) {
            Path own = targets.size() == 1 ? path : path.fork();
            CallSite site = site(own, call, target, values, resultAddress);
            if (targets.size() > 1 && target.function() != null) {
                own.note(Note.Kind.GUESS, call.location(), () -> "Assuming the call reaches " + site.name(), List.of());
            }
            own.setResult(null);
            own.setWritten(List.of());
            for (Path checked : events.fireAndSplit(own, new Event.BeforeCall(site))) {
                List<Callback> callbacks = target.body() == null ? events.callbacks(checked, site) : List.of();
                paths.addAll(
                        callbacks.isEmpty()
                                ? run(checked, site, target.body(), following, steps)
                                : runWith(checked, site, callbacks, following, steps));
            }
        }
        return paths;
    }

    private List<Path> run(Path path, CallSite site, @Nullable Routine body, Following following, long steps) {
        List<Path> paths = new ArrayList<>(1);
        List<Path> outcomes = events.handle(path, site);
        Following.Visit visit = outcomes != null || body == null ? null : following.follows(path, site, body, steps);
        if (outcomes != null) {
            outcomes.forEach(outcome -> finish(outcome, site, Event.Handling.DESCRIBED, paths));
        } else if (body != null && visit != null) {
            activations.enter(path, site, body);
            visit.begin(path.frame().scope());
            paths.add(path);
        } else {
            skip(path, site, body, paths);
        }
        return paths;
    }

    /** Runs a call that has no body, and the functions that it calls back. */
    private List<Path> runWith(Path path, CallSite site, List<Callback> callbacks, Following following, long steps) {
        List<Path> paths = new ArrayList<>();
        Callback.Creation creation = null;
        for (Callback callback : callbacks) {
            if (!(callback instanceof Callback.Call back)) {
                creation = (Callback.Creation) callback;
                continue;
            }
            List<Handover.Callable> callables = Handover.find(path, back);
            boolean replaced = !callables.isEmpty();
            for (Handover.Callable callable : callables) {
                Path own = path.fork();
                CallSite inner = new Handover(own, site).call(callable, back);
                Routine body = dispatch.direct(own, callable.function()).body();
                boolean answers = Objects.equals(
                                inner.instruction().result(), site.instruction().result())
                        && Objects.equals(inner.resultAddress(), site.resultAddress());
                if (!back.forwards() || !answers) {
                    replaced = false;
                    sequels.put(inner, (after, result) -> after.end());
                }
                for (Path checked : events.fireAndSplit(own, new Event.BeforeCall(inner))) {
                    paths.addAll(run(checked, inner, body, following, steps));
                }
            }
            if (replaced) {
                return paths;
            }
            paths.removeIf(side -> side.frame().scope() == path.frame().scope());
        }
        for (Path after : run(path, site, null, following, steps)) {
            // A path on which the call threw stands at the start of a handler.
            if (creation != null && after.frame().position() > 0) {
                CallSite inner =
                        new Handover(after, site).site(creation.creator().declaration(), null, site.arguments(), false);
                sequels.put(inner, creation.receiver());
                activations.enter(after, inner, creation.creator());
            }
            paths.add(after);
        }
        return paths;
    }

    private List<Dispatch.Target> targets(Path path, Instruction.Call call, List<Value> values) {
        if (call.callee() instanceof Callee.Direct direct) {
            return List.of(dispatch.direct(path, direct.function()));
        }
        if (call.callee() instanceof Callee.Virtual virtual) {
            Pointer receiver = path.facts().pointer(values.get(0));
            events.fire(path, new Event.Load(receiver, 0, call.arguments().get(0), call.location()));
            return dispatch.virtual(path, virtual.method(), receiver);
        }
        Expr expr = ((Callee.Indirect) call.callee()).pointer();
        Pointer pointer = evaluator.pointer(path, expr);
        events.fire(path, new Event.Load(pointer, 0, expr, call.location()));
        if (!(pointer.region().kind() instanceof Region.Code)) {
            path.note(
                    Note.Kind.ASSUMPTION, call.location(), () -> "The function that is called is not known", List.of());
        }
        return dispatch.indirect(path, expr, pointer, values);
    }

    private static CallSite site(
            Path path,
            Instruction.Call call,
            Dispatch.Target target,
            List<Value> values,
            @Nullable Pointer resultAddress) {
        Declaration function = target.function();
        Unit unit = path.frame().routine().unit();
        if (function == null || !function.hasThis() || values.isEmpty()) {
            return new CallSite(call, function, null, values, resultAddress, unit);
        }
        Pointer receiver = path.facts().pointer(values.get(0)).plus(target.adjustment());
        return new CallSite(call, function, receiver, values.subList(1, values.size()), resultAddress, unit);
    }

    /** A call whose effects are not known. */
    private void skip(Path path, CallSite site, @Nullable Routine body, List<Path> paths) {
        Instruction.Call call = site.instruction();
        unfollowed.apply(path, site, body);
        if (site.resultAddress() != null) {
            Num size = Num.of(Math.max(call.resultType().size(), 1));
            Stores.overwrite(path.memory(), site.resultAddress(), size, Taint.NONE, Blob.Cause.CHANGED);
        }
        announceEscapes(path, events, site);
        if (call.guarded() && call.unwind() != Block.NONE) {
            Path thrower = path.fork();
            thrower.note(Note.Kind.GUESS, call.location(), () -> "Assuming " + site.name() + " throws", List.of());
            Symbol object = path.symbols()
                    .fresh(
                            new Derivation.Described("the exception", call.location()),
                            RangeSet.of(4096, Integer.MAX_VALUE));
            thrower.setThrown(new Path.Thrown(Pointer.to(path.symbols().pointee(object)), List.of()));
            paths.add(branches.go(thrower, call.unwind()));
        }
        if (body == null || body.returns()) {
            finish(path, site, Event.Handling.UNKNOWN, paths);
        }
    }

    /** Gives the call its result, and adds the paths that go on after it. */
    private void finish(Path path, CallSite site, Event.Handling handling, List<Path> paths) {
        Instruction.Call call = site.instruction();
        if (path.hasEnded() || (site.callee() != null && site.callee().noreturn())) {
            return;
        }
        Value result = path.result();
        if (Type.isScalar(call.resultType())) {
            path.setResult(
                    result == null ? Results.unknown(path, site) : path.facts().convert(result, call.resultType()));
        }
        announceEscapes(path, events, null);
        for (Path after : events.fireAndSplit(path, new Event.AfterCall(site, handling))) {
            Value value = after.result();
            if (call.result() != null && value != null) {
                Instructions.assign(after, call.result(), value);
            }
            paths.add(after);
        }
    }

    List<Path> leave(Path path, Terminator.Return exit) {
        Value result =
                exit.value() == null ? null : evaluator.traced(path, exit.value(), exit.location(), () -> "Returning ");
        CallSite site = path.frame().scope().site();
        activations.leave(path, result, exit.location());
        List<Path> paths = new ArrayList<>(1);
        BiConsumer<Path, Value> sequel = site == null || sequels.isEmpty() ? null : sequels.get(site);
        if (sequel != null) {
            sequel.accept(path, result == null ? Num.ZERO : result);
            announceEscapes(path, events, null);
            paths.add(path);
        } else if (site != null) {
            path.setResult(result);
            path.setWritten(List.of());
            finish(path, site, Event.Handling.FOLLOWED, paths);
        }
        return paths;
    }

    List<Path> raise(Path path, Terminator.Throw thrown) {
        if (thrown.object() != null) {
            // The object outlives the frames that are unwound.
            Pointer from = evaluator.pointer(path, thrown.object());
            Num size = from.region().extent();
            Pointer object = Pointer.to(
                    path.symbols().region(new Region.Scratch("the exception"), null, null, thrown.location()));
            Stores.copy(path.memory(), object, from, size == null ? Num.ZERO : size);
            new Forgetting(path.memory(), true).read(object).run(Forgetting.Ambient.NOTHING);
            announceEscapes(path, events, null);
            path.setThrown(new Path.Thrown(object, thrown.typeKeys()));
        }
        int handler = thrown.handler();
        Location place = thrown.location();
        while (handler == Block.NONE) {
            CallSite site = path.frame().scope().site();
            Path.Thrown exception = path.thrown();
            // That a call throws is only a guess, and an exception that leaves 'main' ends the process.
            if (exception != null
                    && !exception.typeKeys().isEmpty()
                    && (site != null
                            || !path.frame().routine().declaration().key().equals("main"))) {
                activations.announceDeaths(path, exception.object(), place, Event.Occasion.THROW);
            }
            if (site == null) {
                return List.of();
            }
            place = site.location();
            Activations.pop(path);
            handler = site.instruction().unwind();
        }
        return List.of(branches.go(path, handler));
    }
}
