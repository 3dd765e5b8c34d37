package dev.proviso.checkers.infer;

import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.match.Matches;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Stitching;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Input;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives a call that was not followed the buffer and the flows of untrusted data that were inferred of it. A rule for either wins. */
public final class InferredCalls implements Checker {

    private final RuleIndex index;
    private final Program program;

    public InferredCalls(RuleIndex index, Program program) {
        this.index = index;
        this.program = program;
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.first(Event.AfterCall.class, this::after);
    }

    private void after(Path path, Event.AfterCall event) {
        CallSite call = event.call();
        Routine body = event.handling() != Event.Handling.UNKNOWN || call.callee() == null
                ? null
                : program.resolve(call.callee(), call.unit());
        if (body == null) {
            return;
        }
        Matches rules = index.of(call);
        FunctionSummary summary = path.knowledge().inferred(body);
        FunctionSummary.Allocation allocation = summary.allocation();
        if (allocation != null
                && allocation.at() == FunctionSummary.RESULT
                && rules.partial() == null
                && path.result() instanceof Pointer) {
            allocate(path, call, allocation, summary);
        }
        if (rules.sources().isEmpty()
                && rules.propagators().isEmpty()
                && rules.filters().isEmpty()) {
            summary.flows().forEach(flow -> carry(path, call, summary, flow));
        }
    }

    private static void allocate(
            Path path, CallSite call, FunctionSummary.Allocation allocation, FunctionSummary summary) {
        RangeSet results = summary.result();
        Num bytes = allocation.size() == 0 ? null : Num.of(allocation.size());
        for (int factor : allocation.factors()) {
            bytes = bytes != null
                            && factor < call.values().size()
                            && call.values().get(factor) instanceof Num count
                    ? path.facts().compute(Operator.MULTIPLY, bytes, count)
                    : null;
        }
        // A reallocator that is asked for nothing only frees.
        if (summary.effects().releases() != 0
                && results.contains(BigInteger.ZERO)
                && (bytes != null ? bytes.isZero() : !call.instruction().resultUsed())) {
            path.assume(
                    path.facts().nonZero(Objects.requireNonNull(path.result())).negate());
            return;
        }
        Region block = path.symbols().heap(Objects.requireNonNull(call.callee()).displayName(), bytes, call.location());
        block.setOrigin(path.note(call.location(), () -> Words.capital(call.name()) + " allocates memory"));
        Pointer result = Pointer.to(block);
        if (!results.contains(BigInteger.ZERO)) {
            path.assume(path.facts().nonZero(result));
        }
        path.setResult(result);
    }

    private static void carry(Path path, CallSite call, FunctionSummary summary, FunctionSummary.Flow flow) {
        List<Value> values = call.values();
        Value target = flow.to() == FunctionSummary.RESULT
                ? path.result()
                : flow.to() < values.size() ? values.get(flow.to()) : null;
        Taint taint = target == null ? Taint.NONE : brought(path, call, flow);
        if (taint.isEmpty()) {
            return;
        }
        if (flow.to() == FunctionSummary.RESULT && target instanceof Num number) {
            path.setResult(Tainting.copyWith(
                    path.memory(), number, Tainting.of(path.memory(), number).join(taint)));
        } else if (target instanceof Pointer pointer
                && !isRecord(
                        flow.to() == FunctionSummary.RESULT
                                ? call.instruction().resultType()
                                : call.instruction().argumentTypes().get(flow.to()))) {
            Tainting.add(path.memory(), new Tainting.Data(pointer, count(summary, values, flow.to()), 0), taint);
        }
    }

    /** Which of an object's members the data goes to is a matter of what those members hold. */
    private static boolean isRecord(Type type) {
        return type instanceof Type.Ptr pointer && pointer.target() instanceof RecordType;
    }

    private static @Nullable Num count(FunctionSummary summary, List<Value> values, int pointer) {
        for (FunctionSummary.Buffer buffer : summary.buffers()) {
            if (buffer.pointer() == pointer
                    && buffer.length() < values.size()
                    && values.get(buffer.length()) instanceof Num length) {
                return length.times(buffer.unit());
            }
        }
        return null;
    }

    private static Taint brought(Path path, CallSite call, FunctionSummary.Flow flow) {
        Taint taint = Taint.NONE;
        if (flow.from() instanceof Input.Source source) {
            taint = Stitching.taint(path, source);
        } else if (flow.from() instanceof Input.Parameter parameter
                && parameter.index() < call.values().size()
                && path.memory().hasTaint()) {
            boolean record = isRecord(call.instruction().argumentTypes().get(parameter.index()));
            // A result's range is that for any argument, which a number that was narrowed before the call does not
            // reach.
            Value given = call.values().get(parameter.index());
            taint = record
                    ? Taint.NONE
                    : given instanceof Num
                            ? Tainting.of(path.memory(), given).blur()
                            : Tainting.ofStored(path.memory(), given, 1);
        }
        if (taint.isEmpty()) {
            return taint;
        }
        Taint passed = taint.via(
                path.note(call.location(), () -> Words.capital(call.name()) + " passes the untrusted data on"));
        return flow.unchecked() ? passed : passed.blur();
    }
}
