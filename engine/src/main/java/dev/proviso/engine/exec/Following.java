package dev.proviso.engine.exec;

import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.check.Tracker;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.memory.Memory;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Detour;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Scope;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Input;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides which calls to follow into their bodies. One that carries tracked data gets far more room than the rest. */
final class Following {
    private static final int MAX_DEPTH = 24;
    private static final int PLAIN_DEPTH = 3;
    private static final int PLAIN_BRANCHES = 24;
    private static final int SOURCE_BRANCHES = 100;
    private static final int MAX_CONSTANT_RECURSION = 12;
    private static final int COSTLY_READER = 100;

    private final Subscriptions events;
    private final Interest interest;
    private final Allowance budget;
    private boolean declining;

    private final Detours detours;
    private final Map<Routine, long[]> spent = new HashMap<>();

    Following(Subscriptions events, Interest interest, Allowance budget) {
        this.events = events;
        this.interest = interest;
        this.budget = budget;
        this.detours = new Detours(interest);
    }

    /** Counts steps against the function that ran them and against those that called it. */
    void charge(Scope scope, long steps) {
        for (Scope at = scope; at != null && at.depth() > 0; at = at.caller()) {
            spent.computeIfAbsent(at.routine(), key -> new long[1])[0] += steps;
        }
    }

    /** How a call is followed. */
    record Visit(boolean carries, @Nullable Detour detour) {
        void begin(Scope scope) {
            scope.setDetour(detour);
            if (carries) {
                scope.markCarrying();
            }
        }
    }

    /** Null if the call acts by its summary. */
    @Nullable
    Visit follows(Path path, CallSite call, Routine callee, long stepsSoFar) {
        if (declining || isRoutineRead(path, call, callee)) {
            return null;
        }
        Load load = callee.branches() == 0 ? Load.NONE : load(path, call);
        boolean carries = load != Load.NONE;
        if (load == Load.NEAR && bringsOwnInput(path, call)) {
            budget.include(callee);
        }
        if (!affords(path, call, callee, stepsSoFar, carries)) {
            return null;
        }
        Detour current = path.frame().scope().detour();
        if (load == Load.NEAR) {
            return new Visit(true, null);
        } else if (callee.branches() == 0 || (callee.branches() == 1 && callee.isLeaf())) {
            return new Visit(false, current);
        }
        Detour detour = detours.into(path, call, callee, carries);
        return detour == null ? null : new Visit(carries, detour);
    }

    /** Whether a reader that has cost much already is to fill a fixed part of a buffer. Its summary says as much in one step. */
    private boolean isRoutineRead(Path path, CallSite call, Routine callee) {
        if (cost(callee) < COSTLY_READER) {
            return false;
        }
        FunctionSummary summary = path.knowledge().inferred(callee);
        List<Value> values = call.values();
        return summary.buffers().stream()
                .anyMatch(buffer -> Math.max(buffer.pointer(), buffer.length()) < values.size()
                        && summary.flows().stream()
                                .anyMatch(flow -> flow.to() == buffer.pointer() && flow.from() instanceof Input.Source)
                        && values.get(buffer.pointer()) instanceof Pointer target
                        && values.get(buffer.length()) instanceof Num count
                        && count.isConstant()
                        && target.region().extent() != null
                        && path.facts()
                                .proves(Condition.atMost(
                                        target.offset().plus(count.times(buffer.unit())),
                                        target.region().extent())));
    }

    private long cost(Routine callee) {
        long[] cell = spent.get(callee);
        return cell == null ? 0 : cell[0];
    }

    private boolean affords(Path path, CallSite call, Routine callee, long stepsSoFar, boolean carries) {
        Scope scope = path.frame().scope();
        int weight = 0;
        int recursion = 0;
        for (Scope at = scope; at != null; at = at.caller()) {
            weight += at.depth() > 0 && at.routine().branches() > 0 ? 1 : 0;
            recursion += at.routine().equals(callee) ? 1 : 0;
        }
        if (scope.depth() >= MAX_DEPTH || stepsSoFar >= budget.forCallees()) {
            return false;
        }
        long allowance = budget.steps();
        long cost = cost(callee);
        if (recursion > 0) {
            boolean constant = call.arguments().stream().allMatch(v -> v instanceof Num n && n.isConstant());
            return cost < allowance / 8 && (constant ? recursion < MAX_CONSTANT_RECURSION : recursion == 1 && carries);
        }
        if (callee.branches() == 0) {
            return callee.isLeaf() || cost < allowance / 2;
        }
        if (carries) {
            return cost < allowance / 2;
        }
        if (cost > allowance / 12 || stepsSoFar > allowance * 2 / 3) {
            return callee.branches() <= 2 && callee.isLeaf();
        }
        int distance = interest.distance(callee);
        if (distance < Interest.FAR && weight + distance < Interest.FAR && callee.branches() <= SOURCE_BRANCHES) {
            return true;
        }
        return weight < PLAIN_DEPTH && callee.branches() <= PLAIN_BRANCHES;
    }

    /** Whether the call gets untrusted data that no function below the entry would bring there when it is explored itself. */
    private static boolean bringsOwnInput(Path path, CallSite call) {
        Scope now = path.frame().scope();
        return path.memory().hasTaint()
                && !path.reports().isSeeded()
                && call.values().stream()
                        .flatMap(value -> Tainting.ofStored(path.memory(), value, 2).marks().stream())
                        .anyMatch(mark -> !mark.blurred()
                                && mark.source() instanceof Note source
                                && (now.depth() == 0 || !now.at(1).encloses(source.scope())));
    }

    /** What tracked data a call gets. */
    private enum Load {
        NONE,
        /** Untrusted data that lies several pointers away, or whose range is no evidence any more. */
        REMOTE,
        NEAR
    }

    private Load load(Path path, CallSite call) {
        Memory memory = path.memory();
        boolean remote = false;
        for (Value value : call.values()) {
            for (Tracker tracker : events.trackers()) {
                if (tracker.follows(path, value)) {
                    return Load.NEAR;
                }
            }
            if (memory.hasTaint() && !Tainting.ofStored(memory, value, 3).isEmpty()) {
                if (Tainting.ofStored(memory, value, 2).isSharp()) {
                    return Load.NEAR;
                }
                remote = true;
            }
        }
        Taint global = Tainting.ofGlobals(memory);
        return global.isSharp() ? Load.NEAR : remote || !global.isEmpty() ? Load.REMOTE : Load.NONE;
    }

    /** While this is set, no call is followed. */
    void decline(boolean all) {
        declining = all;
    }
}
