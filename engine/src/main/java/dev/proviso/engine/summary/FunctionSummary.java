package dev.proviso.engine.summary;

import dev.proviso.engine.value.RangeSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a call does, for the callers that do not follow it. Inference makes one from a body, and a {@link Library} from
 * rules.
 *
 * @param outcomes the ways in which it returns; none if it never does
 * @param dereferences the parameters that it reads or writes through before every return, as a {@link Reach}
 * @param allocation what its result is wherever that is not null, or else what it stores in {@link Outcome#gives}
 * @param released the resource that it releases, if it releases any
 */
public record FunctionSummary(
        Effects effects,
        List<Outcome> outcomes,
        long dereferences,
        @Nullable Allocation allocation,
        @Nullable Resource released,
        List<Flow> flows,
        List<Buffer> buffers) {

    /** The position that stands for the result. */
    public static final int RESULT = -1;

    /** Where recursion starts from: nothing is certain, and nothing is known to be possible yet. */
    public static final FunctionSummary EMPTY = of(Effects.NONE);

    public static final FunctionSummary UNKNOWN = of(Effects.ANY);

    /**
     * One class of returns. Its masks are {@link Reach}es.
     *
     * @param result of a pointer, only whether it is 0 is meant
     * @param releases the parameters that it has released for certain, unless they are null
     * @param mayRelease those that it may have released
     * @param gives the out parameters in which it has stored a new resource
     * @param refusal it has done nothing at all
     */
    public record Outcome(RangeSet result, long releases, long mayRelease, long gives, boolean refusal) {}

    /** A resource's id in the rules, and the kinds that pair its acquisitions with its releases. */
    public record Resource(String id, List<String> kinds) {}

    /**
     * A new resource.
     *
     * @param at {@link #RESULT} or an out parameter
     * @param size its bytes are this constant times the product of the {@code factors}; 0 if they are not known
     * @param factors parameters
     */
    public record Allocation(Resource resource, int at, long size, List<Integer> factors) {}

    /**
     * Data that goes to the result, or to what a parameter points to.
     *
     * @param unchecked on some path no test has looked at it
     */
    public record Flow(Input from, int to, boolean unchecked) {}

    /**
     * The function may read or write as many units at one parameter as another says.
     *
     * @param unitParameter a further parameter that gives the unit's bytes, or -1
     */
    public record Buffer(int pointer, int length, long unit, int unitParameter) {
        public Buffer(int pointer, int length, long unit) {
            this(pointer, length, unit, -1);
        }
    }

    public static FunctionSummary of(Effects effects) {
        return new FunctionSummary(
                effects, List.of(new Outcome(RangeSet.ALL, 0, 0, 0, false)), 0, null, null, List.of(), List.of());
    }

    /** A superset of its results. */
    public RangeSet result() {
        return outcomes.size() == 1
                ? outcomes.get(0).result
                : RangeSet.union(outcomes.stream().map(Outcome::result).toList());
    }

    /** Whether its job is to acquire or to release. */
    public boolean managesResource() {
        return allocation != null || released != null;
    }

    /** The results with which a parameter is released for certain. */
    public RangeSet releasing(int parameter) {
        return where(outcome -> (outcome.releases & Reach.direct(parameter)) != 0);
    }

    /** The results that only the outcomes which pass a test have. */
    public RangeSet where(Predicate<Outcome> test) {
        RangeSet passing = RangeSet.EMPTY;
        RangeSet others = RangeSet.EMPTY;
        for (Outcome outcome : outcomes) {
            passing = test.test(outcome) ? passing.union(outcome.result) : passing;
            others = test.test(outcome) ? others : others.union(outcome.result);
        }
        return passing.intersect(others.complement());
    }

    public FunctionSummary withEffects(Effects changed) {
        return new FunctionSummary(changed, outcomes, dereferences, allocation, released, flows, buffers);
    }

    public FunctionSummary withBuffers(List<Buffer> changed) {
        return new FunctionSummary(effects, outcomes, dereferences, allocation, released, flows, changed);
    }

    /** What holds of a call that reaches either function. */
    public FunctionSummary or(FunctionSummary other) {
        if (outcomes.isEmpty() || other.outcomes.isEmpty()) {
            return (outcomes.isEmpty() ? other : this).withEffects(effects.or(other.effects));
        }
        boolean alike = allocation != null
                && other.allocation != null
                && allocation.resource.id.equals(other.allocation.resource.id)
                && allocation.at == other.allocation.at;
        return new FunctionSummary(
                effects.or(other.effects),
                Stream.concat(outcomes.stream(), other.outcomes.stream())
                        .distinct()
                        .toList(),
                dereferences & other.dereferences,
                allocation == null || !alike
                        ? null
                        : allocation.equals(other.allocation)
                                ? allocation
                                : new Allocation(
                                        new Resource(allocation.resource.id, List.of()), allocation.at, 0, List.of()),
                released != null ? released : other.released,
                Stream.concat(flows.stream(), other.flows.stream()).distinct().toList(),
                buffers.stream().filter(other.buffers::contains).toList());
    }
}
