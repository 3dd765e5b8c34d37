package dev.proviso.engine.exec;

import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.summary.Input;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a costly callee from hiding the code after it. Where the search gives up inside a call before each kind of its results
 * has come back, the path that made the call is taken up again, and this time the call acts by its summary.
 */
final class Retreats {
    private static final int MAX_PER_CALL = 3;
    private static final List<RangeSet> KINDS = List.of(RangeSet.NEGATIVE, RangeSet.ZERO, RangeSet.POSITIVE);

    /** The place that a call returns to, and what told its caller apart from others. */
    private record Call(long place, int signature) {}

    /** The path before a call, and the results that have not come back from it. */
    private record Open(Path before, RangeSet missing) {}

    private final Map<Call, Open> open = new HashMap<>();
    private final Set<Call> passed = new HashSet<>();
    private final Map<Long, Integer> taken = new HashMap<>();
    private final Deque<Call> abandoned = new ArrayDeque<>();

    private static Call of(Frame callee, Frame caller) {
        return new Call(Worklist.place(caller), callee.callerSignature());
    }

    /** {@code before} is the path as it was before the call that made the frame. */
    void entered(Frame callee, Path before) {
        Call call = of(callee, Objects.requireNonNull(callee.caller()));
        if (!passed.contains(call) && !open.containsKey(call)) {
            open.put(
                    call,
                    new Open(
                            before,
                            before.knowledge().inferred(callee.routine()).result()));
        }
    }

    /** A callee that reads input may have come back without any, so it never counts as done. */
    void returned(Frame callee, Path after) {
        Frame caller = callee.caller();
        Call call = caller == null ? null : of(callee, caller);
        Open known = open.get(call);
        if (known == null
                || after.knowledge().inferred(callee.routine()).flows().stream()
                        .anyMatch(flow -> flow.from() instanceof Input.Source)) {
            return;
        }
        Value result = after.result();
        RangeSet got = result instanceof Num number
                ? after.facts().range(number)
                : result instanceof Pointer pointer
                                && !after.facts().allows(after.facts().nonZero(pointer))
                        ? RangeSet.ZERO
                        : RangeSet.ALL;
        RangeSet missing = known.missing;
        for (RangeSet kind : KINDS) {
            missing = kind.intersect(got).isEmpty() ? missing : missing.intersect(kind.complement());
        }
        open.put(call, new Open(known.before, missing));
        if (missing.isEmpty()) {
            open.remove(call);
            passed.add(call);
        }
    }

    /** The search gives this path up. */
    void abandon(Path path) {
        Frame callee = path.frame();
        for (Frame caller = callee.caller(); caller != null; caller = caller.caller()) {
            Call call = of(callee, caller);
            if (open.containsKey(call)) {
                abandoned.add(call);
            }
            callee = caller;
        }
    }

    /** A path that stands before a call which it must not follow; inner calls come before outer ones. */
    @Nullable
    Path next() {
        for (Call call = abandoned.poll(); call != null; call = abandoned.poll()) {
            Open known = open.remove(call);
            if (known != null && passed.add(call) && taken.merge(call.place, 1, Integer::sum) <= MAX_PER_CALL) {
                return known.before;
            }
        }
        return null;
    }
}
