package dev.proviso.engine.infer;

import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Effects;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Input;
import dev.proviso.engine.summary.Reach;
import dev.proviso.engine.value.RangeSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collects the states in which a function returns into its summary. */
final class Returns {
    private static final int MAX_OUTCOMES = 4;
    private static final int MAX_FLOWS = 24;

    private final Routine routine;
    private final Observations seen;
    private final Map<List<Long>, FunctionSummary.Outcome> outcomes = new LinkedHashMap<>();
    private final Map<List<Object>, FunctionSummary.Flow> flows = new LinkedHashMap<>();
    private final List<FunctionSummary.Allocation> allocations = new ArrayList<>();
    private boolean alwaysFresh = true;
    private long returned;
    private long dereferenced = Reach.DIRECT;

    Returns(Routine routine, Observations seen) {
        this.routine = routine;
        this.seen = seen;
    }

    void add(@Nullable Approximation result, State state) {
        dereferenced &= state.dereferenced;
        long mayRelease = state.mayBeReleased & Reach.DIRECT;
        RangeSet range = result == null ? RangeSet.ALL : result.range();
        FunctionSummary.Outcome outcome =
                new FunctionSummary.Outcome(range, state.released, mayRelease, state.given, !state.busy);
        outcomes.merge(List.of(mayRelease, state.given), outcome, Returns::either);
        for (int i = 0; i <= routine.parameters().size() && Reach.isSeparate(i); i++) {
            flow(state.content(Reach.direct(i)), i, null);
        }
        if (result == null || result.isZero()) {
            return;
        }
        returned |= result.objects();
        if (result.objects() != 0 || result.copyOf() != null) {
            seen.handedOn.addAll(seen.sources(result));
        }
        flow(state.data(result), FunctionSummary.RESULT, result.copyOf());
        for (long rest = result.objects(); rest != 0; rest &= rest - 1) {
            Optional.ofNullable(seen.fresh.get(Long.lowestOneBit(rest)))
                    .ifPresentOrElse(allocations::add, () -> alwaysFresh = false);
        }
        alwaysFresh &= result.objects() != 0 && ((state.kept | state.mayBeReleased) & result.objects()) == 0;
    }

    private static FunctionSummary.Outcome either(FunctionSummary.Outcome a, FunctionSummary.Outcome b) {
        return new FunctionSummary.Outcome(
                a.result().union(b.result()),
                a.releases() & b.releases(),
                a.mayRelease() | b.mayRelease(),
                a.gives() & b.gives(),
                a.refusal() && b.refusal());
    }

    private void flow(Lineage data, int to, @Nullable Input copyOf) {
        List<Input> unchecked = seen.inputs(data.unchecked());
        for (Input input : seen.inputs(data.from())) {
            boolean sharp = unchecked.contains(input) && !(input instanceof Input.Stored && input.equals(copyOf));
            // Callers have no use for a member that was tested, and one source of each label is enough.
            Object key = input instanceof Input.Source source ? source.label() : input;
            if ((sharp || !(input instanceof Input.Stored))
                    && !input.equals(new Input.Parameter(to))
                    && flows.size() < MAX_FLOWS) {
                flows.merge(
                        List.of(key, to), new FunctionSummary.Flow(input, to, sharp), (a, b) -> a.unchecked() ? a : b);
            }
        }
    }

    FunctionSummary summary() {
        long mask = Reach.OF_PARAMETERS;
        long releases = seen.releases & mask;
        List<FunctionSummary.Outcome> classes = outcomes.values().stream()
                .map(o -> new FunctionSummary.Outcome(
                        o.result(), o.releases() & releases, o.mayRelease(), o.gives(), o.refusal()))
                .toList();
        if (classes.size() > MAX_OUTCOMES) {
            classes = List.of(classes.stream().reduce(Returns::either).orElseThrow());
        }
        // A pointer that went into memory may be read back, and then be written through under another name.
        long lost = (seen.overwrites & Reach.OTHER) == 0 ? 0 : seen.keeps;
        long written = (seen.writes & Reach.OTHER) == 0 ? 0 : seen.keeps;
        Effects effects = new Effects(
                (seen.writes | written) & mask,
                (seen.overwrites | lost) & mask,
                seen.keeps & mask,
                releases,
                returned & mask,
                seen.tests);
        return new FunctionSummary(
                effects,
                classes,
                classes.isEmpty() ? 0 : dereferenced,
                allocation(classes),
                seen.released,
                List.copyOf(flows.values()),
                List.of());
    }

    private FunctionSummary.@Nullable Allocation allocation(List<FunctionSummary.Outcome> classes) {
        if (!alwaysFresh || allocations.isEmpty()) {
            return classes.stream().anyMatch(outcome -> outcome.gives() != 0) ? seen.given : null;
        }
        FunctionSummary.Allocation first = allocations.get(0);
        if (allocations.stream().anyMatch(other -> !other.resource().equals(first.resource()))) {
            return null;
        }
        return allocations.stream().allMatch(first::equals)
                ? first
                : new FunctionSummary.Allocation(first.resource(), first.at(), 0, List.of());
    }
}
