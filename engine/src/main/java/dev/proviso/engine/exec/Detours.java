package dev.proviso.engine.exec;

import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Detour;
import dev.proviso.engine.path.Frame;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Input;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides how many steps a call is worth that gets no tracked data at close hand. Every function is explored as an entry
 * too, so following one again pays only as far as its caller can learn from it, or can make it go wrong.
 */
final class Detours {
    private static final int STEPS_PER_BRANCH = 6;
    private static final int NEAR = 2;

    private enum Worth {
        /** It gets nothing but unknowns, and gives nothing back. */
        SLIGHT(12),
        /** The caller uses its result. */
        RESULT(40),
        /** It gets something that is known, or can give something to track. */
        KNOWN(200),
        /** It gets a function to call, or remote untrusted data. */
        LADEN(500);

        final int steps;

        Worth(int steps) {
            this.steps = steps;
        }
    }

    private final Interest interest;
    private final Map<Routine, Detour> latest = new HashMap<>();

    Detours(Interest interest) {
        this.interest = interest;
    }

    /** The detour that the call begins or goes on with; null if it should act by its summary. */
    @Nullable
    Detour into(Path path, CallSite call, Routine callee, boolean laden) {
        Detour current = path.frame().scope().detour();
        Worth worth = laden ? Worth.LADEN : worth(path, call, callee);
        int estimate = callee.branches() * STEPS_PER_BRANCH;
        if (worth.compareTo(Worth.KNOWN) < 0
                && (estimate > worth.steps || callee.flow().hasLoop())) {
            return null;
        } else if (current != null) {
            return Math.min(current.left(), worth.steps) > estimate ? current : null;
        }
        // A large callee may still be worth its first few ways out.
        Detour earlier = latest.get(callee);
        if (estimate > 3 * worth.steps || (earlier != null && earlier.isExhausted())) {
            return null;
        }
        Detour detour = new Detour(worth.steps);
        latest.put(callee, detour);
        return detour;
    }

    private Worth worth(Path path, CallSite call, Routine callee) {
        boolean known = interest.distance(callee) < NEAR || call.resultAddress() != null;
        boolean constant = true;
        for (Value value : call.values()) {
            if (value instanceof Pointer pointer && pointer.region().kind() instanceof Region.Code) {
                return Worth.LADEN;
            }
            known |= value instanceof Pointer pointer && isKnown(path, pointer);
            constant &= value instanceof Num number && number.isConstant();
        }
        if (known
                || constant
                || takesOnTrust(path, call, callee)
                || givesTrackedData(path.knowledge().inferred(callee))) {
            return Worth.KNOWN;
        }
        return call.instruction().resultUsed() ? Worth.RESULT : Worth.SLIGHT;
    }

    /** Whether the call leaves a pointer untested that most calls of the function test. */
    private static boolean takesOnTrust(Path path, CallSite call, Routine callee) {
        Frame frame = path.frame();
        return call.instruction().resultType() instanceof Type.Ptr
                && !Walk.testsPointer(frame.routine().block(frame.block()))
                && path.knowledge().isResultTested(callee);
    }

    private static boolean givesTrackedData(FunctionSummary summary) {
        return summary.managesResource()
                || summary.flows().stream().anyMatch(flow -> flow.from() instanceof Input.Source);
    }

    /** A null, or an object of known size that is no literal. */
    private static boolean isKnown(Path path, Pointer pointer) {
        Region region = pointer.region();
        Symbol nullness = pointer.nullness();
        return !(region.kind() instanceof Region.Pointee)
                ? !(region.kind() instanceof Region.Literal)
                : region.extent() != null
                        || (pointer.member() != null && pointer.member().isLimit())
                        || (nullness != null && path.facts().constraints().isZero(nullness));
    }
}
