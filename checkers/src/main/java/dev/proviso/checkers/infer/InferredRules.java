package dev.proviso.checkers.infer;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Reach;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Spells what was inferred of a function as the rules that a user would write for it. */
public final class InferredRules {
    private static final int MAX_INTERVALS = 3;
    private static final Pattern PLAIN_NAME =
            Pattern.compile("(?!(arg\\d+|in|null|NULL|errno|this|varargs|true|false|matches|all)$)[A-Za-z_]\\w*");

    private final Routine routine;
    private final FunctionSummary summary;
    private final Place place;
    private final CallPattern call;
    private final int first;

    InferredRules(Routine routine, FunctionSummary summary) {
        Declaration function = routine.declaration();
        Location at = routine.function().location();
        this.routine = routine;
        this.summary = summary;
        this.place = new Place(at.file(), at.line(), at.column());
        this.first = function.hasThis() ? 1 : 0;
        List<String> names = IntStream.range(0, function.parameters().size())
                .mapToObj(this::name)
                .toList();
        this.call = new CallPattern(
                function.name(),
                null,
                false,
                names,
                names.size(),
                function.variadic() && !names.isEmpty(),
                -1,
                CallPattern.Mode.ANY,
                false,
                place);
    }

    /** The acquisitions and the certain releases. */
    public static List<Rule.ResourceStep> steps(Routine routine, FunctionSummary summary) {
        return summary.managesResource() ? new InferredRules(routine, summary).steps() : List.of();
    }

    /** The parameter's own name, unless rules would read that as something else. */
    private String name(int index) {
        String own = routine.parameters().size() > index + first
                ? routine.parameters().get(index + first).name()
                : "";
        return PLAIN_NAME.matcher(own).matches() ? own : "arg" + index;
    }

    Place place() {
        return place;
    }

    CallPattern call() {
        return call;
    }

    /** A parameter, or the result. */
    Term value(int position) {
        return position == FunctionSummary.RESULT
                ? new Term.Return()
                : position < first
                        ? new Term.This()
                        : position - first < call.parameters().size()
                                ? new Term.Argument(
                                        position - first, call.parameters().get(position - first))
                                : new Term.Varargs(call.parameters().size());
    }

    List<Rule.ResourceStep> steps() {
        List<Rule.ResourceStep> steps = new ArrayList<>();
        FunctionSummary.Allocation allocation = summary.allocation();
        if (allocation != null) {
            acquisition(allocation.resource()).ifPresent(steps::add);
        }
        FunctionSummary.Resource released = summary.released();
        for (int i = 0; released != null && i < routine.parameters().size() && Reach.isSeparate(i); i++) {
            if ((summary.effects().releases() & Reach.direct(i)) != 0) {
                step(released, Rule.Action.RELEASE, i, summary.releasing(i)).ifPresent(steps::add);
            }
        }
        return steps;
    }

    Optional<Rule.ResourceStep> acquisition(FunctionSummary.Resource resource) {
        int at = Objects.requireNonNull(summary.allocation()).at();
        RangeSet when = at == FunctionSummary.RESULT
                ? RangeSet.NON_ZERO
                : summary.where(outcome -> (outcome.gives() & Reach.direct(at)) != 0);
        // Where some negative result gives nothing, a count that could only be negative by overflow is not.
        boolean signals = !when.containsAll(summary.result().intersect(RangeSet.NEGATIVE))
                && !when.intersect(RangeSet.POSITIVE).isEmpty();
        return step(resource, Rule.Action.ACQUIRE, at, signals ? when.intersect(RangeSet.NON_NEGATIVE) : when);
    }

    /** Empty where the results are none, or too scattered to spell. */
    Optional<Rule.ResourceStep> step(
            FunctionSummary.Resource resource, Rule.Action action, int position, RangeSet results) {
        boolean always = results.containsAll(summary.result());
        Term when = always ? null : condition(results);
        return !always && when == null
                ? Optional.empty()
                : Optional.of(new Rule.ResourceStep(
                        resource.id(),
                        action,
                        call,
                        value(position),
                        when,
                        resource.kinds(),
                        List.of(),
                        null,
                        null,
                        place));
    }

    /** That the result is in a set; null if that says nothing, or cannot be said in a few words. */
    @Nullable
    Term condition(RangeSet results) {
        Type type = routine.declaration().returnType();
        Term result = new Term.Return();
        if (type instanceof Type.Ptr && !results.isEmpty()) {
            boolean zero = results.contains(BigInteger.ZERO);
            return zero && results.single() == null
                    ? null
                    : new Term.Binary(
                            zero ? Term.BinaryOperator.EQUAL : Term.BinaryOperator.NOT_EQUAL, result, new Term.Null());
        }
        if (!(type instanceof Type.Int integer)
                || results.containsAll(RangeSet.of(integer))
                || results.intervals() > MAX_INTERVALS) {
            return null;
        }
        RangeSet whole = RangeSet.of(integer);
        RangeSet set = results.intersect(whole);
        Term all = null;
        for (int i = 0; i < set.intervals(); i++) {
            Term low = new Term.Literal(set.low(i));
            Term high = new Term.Literal(set.high(i));
            Term part = low.equals(high)
                    ? new Term.Binary(Term.BinaryOperator.EQUAL, result, low)
                    : set.high(i).equals(whole.max())
                            ? new Term.Binary(Term.BinaryOperator.GREATER_EQUAL, result, low)
                            : set.low(i).equals(whole.min())
                                    ? new Term.Binary(Term.BinaryOperator.LESS_EQUAL, result, high)
                                    : new Term.InRange(result, low, high);
            all = all == null ? part : new Term.Binary(Term.BinaryOperator.OR, all, part);
        }
        return all;
    }
}
