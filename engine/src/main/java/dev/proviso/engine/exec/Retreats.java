package dev.proviso.engine.exec;

import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a costly callee from hiding the code after it. Where the search gives up inside a call that no path has returned
 * from, the path that made the call is taken up again, and this time the call is not followed.
 */
final class Retreats {
    private static final int MAX_PER_CALL = 3;

    /** The place that a call returns to, and what told its caller apart from others. */
    private record Call(long place, int signature) {}

    private final Map<Call, Path> open = new HashMap<>();
    private final Set<Call> passed = new HashSet<>();
    private final Map<Long, Integer> taken = new HashMap<>();
    private final Deque<Call> abandoned = new ArrayDeque<>();

    private static Call of(Frame callee, Frame caller) {
        return new Call(Worklist.place(caller), callee.callerSignature());
    }

    /** {@code before} is the path as it was before the call that made the frame. */
    void entered(Frame callee, Path before) {
        Call call = of(callee, Objects.requireNonNull(callee.caller()));
        if (!passed.contains(call)) {
            open.putIfAbsent(call, before);
        }
    }

    void returned(Frame callee) {
        Frame caller = callee.caller();
        if (caller != null && open.remove(of(callee, caller)) != null) {
            passed.add(of(callee, caller));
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
            Path path = open.remove(call);
            if (path != null && passed.add(call) && taken.merge(call.place, 1, Integer::sum) <= MAX_PER_CALL) {
                return path;
            }
        }
        return null;
    }
}
