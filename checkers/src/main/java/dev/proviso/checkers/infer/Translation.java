package dev.proviso.checkers.infer;

import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.match.Matches;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.program.Behaviour;
import dev.proviso.engine.summary.Effects;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Input;
import dev.proviso.engine.summary.Reach;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays the rules for one function over its inferred summary. What has no counterpart there is left out, never made certain. */
final class Translation {
    private static final int NOWHERE = -2;

    private final Declaration function;
    private final Matches matches;
    private final Predicate<Rule.Source> active;
    private final List<FunctionSummary.Flow> flows;
    private final List<FunctionSummary.Buffer> buffers;
    private List<FunctionSummary.Outcome> outcomes;
    private FunctionSummary.@Nullable Allocation allocation;
    private FunctionSummary.@Nullable Resource released;
    private long writes;
    private long overwrites;
    private long keeps;
    private long releases;
    private long returns;
    private long tests;
    private long dereferences;

    Translation(Declaration function, Matches matches, FunctionSummary inferred, Predicate<Rule.Source> active) {
        this.function = function;
        this.matches = matches;
        this.active = active;
        flows = new ArrayList<>(inferred.flows());
        buffers = new ArrayList<>(inferred.buffers());
        outcomes = inferred.outcomes();
        allocation = inferred.allocation();
        released = inferred.released();
        writes = inferred.effects().writes();
        overwrites = inferred.effects().overwrites();
        keeps = inferred.effects().keeps();
        releases = inferred.effects().releases();
        returns = inferred.effects().returns();
        tests = inferred.effects().tests();
        dereferences = inferred.dereferences();
    }

    FunctionSummary summary() {
        Optional.ofNullable(matches.summary()).ifPresent(this::describe);
        taint();
        matches.steps().forEach(this::step);
        if (!matches.callbacks().isEmpty()) {
            keeps = Reach.OF_PARAMETERS;
            writes |= Reach.OF_PARAMETERS;
        }
        return new FunctionSummary(
                new Effects(writes, overwrites, keeps, releases, returns, tests),
                outcomes,
                dereferences,
                allocation,
                released,
                List.copyOf(flows),
                List.copyOf(buffers));
    }

    /** The parameter that a value is reached from, or the result. */
    private int position(Match<?> match, Term term) {
        Term root = Terms.root(
                term instanceof Term.Binary sum
                        ? sum.left()
                        : term instanceof Term.Unary address ? address.operand() : term);
        int first = function.hasThis() ? 1 : 0;
        if (root instanceof Term.Argument || root instanceof Term.Varargs) {
            int index = root instanceof Term.Argument argument ? argument.index() : ((Term.Varargs) root).first();
            return first + Math.min(match.position(index), function.parameters().size());
        }
        return root instanceof Term.This ? 0 : root instanceof Term.Return ? FunctionSummary.RESULT : NOWHERE;
    }

    private long reach(Match<?> match, Term term) {
        int position = position(match, term);
        boolean plain = term instanceof Term.Argument
                && position < function.parameters().size();
        return position < 0 ? 0 : plain ? Reach.direct(position) : Reach.whole(position);
    }

    private void describe(Match<Summary> match) {
        Summary rule = match.rule();
        List<Summary.Effects> all = Stream.concat(
                        Stream.of(rule.effects()), rule.cases().stream().map(Summary.Case::effects))
                .toList();
        all.forEach(effects -> effects(match, effects));
        rule.keeps().forEach(term -> keeps |= reach(match, term) | Reach.behind(reach(match, term)));
        rule.changes().forEach(term -> overwrites |= reach(match, term) | Reach.behind(reach(match, term)));
        rule.strings()
                .forEach(term -> dereferences |= term instanceof Term.Argument ? reach(match, term) & Reach.DIRECT : 0);
        rule.reads().forEach(access -> buffer(match, access.pointer(), access.count()));
        if (rule.format() != null && rule.format().style() != Summary.FormatStyle.PRINT) {
            overwrites |= Reach.whole(function.parameters().size());
        }
        writes |= overwrites;
        if (function.returnType() instanceof Type.Ptr
                && all.stream().allMatch(effects -> effects.allocates() == null)) {
            returns = Reach.OF_PARAMETERS;
        }
        // A function that only looks at its arguments is there to be asked about them.
        if (writes == 0
                && rule.format() == null
                && matches.sources().isEmpty()
                && matches.steps().isEmpty()) {
            tests = Reach.DIRECT;
        }
        RangeSet results = rule.cases().isEmpty() || rule.cases().stream().anyMatch(outcome -> outcome.when() != null)
                ? RangeSet.ALL
                : RangeSet.union(rule.cases().stream()
                        .map(outcome -> results(outcome.effects().ensures()))
                        .toList());
        results = results.intersect(results(rule.effects().ensures()));
        // A rule may spell an unsigned result or a pointer as -1.
        if (!(function.returnType() instanceof Type.Int type && type.signed())
                && !results.intersect(RangeSet.NEGATIVE).isEmpty()) {
            results = results.union(RangeSet.POSITIVE);
        }
        outcomes = rule.noreturn() ? List.of() : List.of(new FunctionSummary.Outcome(results, 0, 0, 0, writes == 0));
    }

    private void effects(Match<Summary> match, Summary.Effects effects) {
        for (Summary.Access access : effects.writes()) {
            overwrites |= reach(match, access.pointer());
            buffer(match, access.pointer(), access.count());
        }
        for (Summary.Fill fill : effects.fills()) {
            overwrites |= reach(match, fill.to());
            buffer(match, fill.to(), fill.count());
        }
        for (Summary.Copy copy : effects.copies()) {
            overwrites |= reach(match, copy.to());
            keeps |= Reach.behind(reach(match, copy.from()));
            flow(match, copy.from(), copy.to());
            buffer(match, copy.from(), copy.count());
            buffer(match, copy.to(), copy.count());
        }
        for (Summary.Assignment assignment : effects.sets()) {
            overwrites |= reach(match, assignment.target());
            Terms.walk(assignment.value(), part -> keeps |= part instanceof Term.Argument ? reach(match, part) : 0);
        }
        if (effects.allocates() != null) {
            overwrites |= reach(match, effects.allocates().value());
        }
        // What a postcondition says of the data behind a pointer, the call may have written.
        effects.ensures()
                .forEach(ensured -> Terms.walk(ensured, part -> {
                    if (part instanceof Term.Index || part instanceof Term.Member) {
                        overwrites |= match.rule().pure() || isConstant(position(match, part)) ? 0 : reach(match, part);
                    }
                }));
    }

    private boolean isConstant(int position) {
        return position < 0 || Behaviour.onlyReads(function, position);
    }

    private void buffer(Match<?> match, Term pointer, Term count) {
        if (pointer instanceof Term.Argument
                && count instanceof Term.Binary product
                && product.operator() == Term.BinaryOperator.MULTIPLY
                && product.left() instanceof Term.Argument
                && product.right() instanceof Term.Argument) {
            int left = position(match, product.left());
            int right = position(match, product.right());
            buffers.add(new FunctionSummary.Buffer(position(match, pointer), left, 1, right));
            buffers.add(new FunctionSummary.Buffer(position(match, pointer), right, 1, left));
        } else if (pointer instanceof Term.Argument && count instanceof Term.Argument) {
            FunctionSummary.Buffer buffer =
                    new FunctionSummary.Buffer(position(match, pointer), position(match, count), 1);
            if (!buffers.contains(buffer)) {
                buffers.add(buffer);
            }
        }
    }

    private void flow(Match<?> match, Term from, Term to) {
        int source = position(match, from);
        int target = position(match, to);
        if (source >= 0 && target != NOWHERE && source != target) {
            flows.add(new FunctionSummary.Flow(new Input.Parameter(source), target, true));
        }
    }

    private void taint() {
        Map<Integer, String> labels = new TreeMap<>();
        for (Match<Rule.Source> match : matches.sources()) {
            // Of sources that a condition tells apart, the last is the one that holds when nothing is known.
            // One member's data says nothing about the rest of its object.
            match.rule().to().stream()
                    .filter(term -> active.test(match.rule()) && !Terms.contains(term, Term.Member.class::isInstance))
                    .forEach(term ->
                            labels.put(position(match, term), match.rule().label()));
        }
        labels.remove(NOWHERE);
        labels.forEach((to, label) -> {
            flows.removeIf(flow -> flow.to() == to);
            flows.add(new FunctionSummary.Flow(new Input.Source(label, List.of()), to, true));
        });
        for (Match<Rule.Propagator> match : matches.propagators()) {
            match.rule().from().forEach(from -> match.rule().to().forEach(to -> flow(match, from, to)));
        }
        for (Match<Rule.Filter> match : matches.filters()) {
            tests = Reach.DIRECT;
            match.rule().clean().forEach(term -> flows.removeIf(flow -> flow.to() == position(match, term)));
        }
    }

    private void step(Match<Rule.ResourceStep> match) {
        Rule.ResourceStep step = match.rule();
        int at = position(match, step.value());
        FunctionSummary.Resource resource = new FunctionSummary.Resource(step.resource(), step.kinds());
        if (step.action() == Rule.Action.ACQUIRE && step.value() instanceof Term.Return) {
            allocation = sized(resource);
        } else if (step.action() == Rule.Action.RELEASE
                && step.value() instanceof Term.Argument
                && Reach.isSeparate(at)) {
            release(Reach.direct(at), step.when() == null ? RangeSet.ALL : certain(step.when()));
            released = resource;
        } else if (step.action() == Rule.Action.RELEASE) {
            releases |= reach(match, step.value());
            keeps |= reach(match, step.value());
        } else if (step.action() != Rule.Action.USE && step.action() != Rule.Action.TRANSITION) {
            keeps |= reach(match, step.value());
        }
    }

    private void release(long parameter, RangeSet results) {
        releases |= parameter;
        List<FunctionSummary.Outcome> split = new ArrayList<>();
        for (FunctionSummary.Outcome old : outcomes) {
            long may = old.mayRelease() | parameter;
            split.add(new FunctionSummary.Outcome(
                    old.result().intersect(results), old.releases() | parameter, may, old.gives(), false));
            split.add(new FunctionSummary.Outcome(
                    old.result().intersect(results.complement()),
                    old.releases() & ~parameter,
                    may,
                    old.gives(),
                    false));
        }
        outcomes = split.stream().filter(outcome -> !outcome.result().isEmpty()).toList();
    }

    private FunctionSummary.Allocation sized(FunctionSummary.Resource resource) {
        Match<Summary> match = matches.summary() != null ? matches.summary() : matches.partial();
        Summary.Allocation stated =
                match == null ? null : match.rule().effects().allocates();
        Term bytes = stated == null ? null : stated.bytes();
        List<Term> factors = bytes instanceof Term.Binary product && product.operator() == Term.BinaryOperator.MULTIPLY
                ? List.of(product.left(), product.right())
                : Stream.ofNullable(bytes).toList();
        if (match == null || factors.isEmpty() || !factors.stream().allMatch(Term.Argument.class::isInstance)) {
            return new FunctionSummary.Allocation(
                    resource,
                    FunctionSummary.RESULT,
                    allocation == null ? 0 : allocation.size(),
                    allocation == null ? List.of() : allocation.factors());
        }
        return new FunctionSummary.Allocation(
                resource,
                FunctionSummary.RESULT,
                1,
                factors.stream().map(factor -> position(match, factor)).toList());
    }

    /** A superset of the results for which all the conditions can hold. */
    private static RangeSet results(List<Term> conditions) {
        return conditions.stream().map(term -> results(term, RangeSet.ALL)).reduce(RangeSet.ALL, RangeSet::intersect);
    }

    /** The results for which the condition holds, whatever else it speaks of. */
    private static RangeSet certain(Term condition) {
        return results(condition, RangeSet.EMPTY);
    }

    private static RangeSet results(Term term, RangeSet otherwise) {
        if (term instanceof Term.InRange range && range.value() instanceof Term.Return) {
            BigInteger low = Terms.constant(range.low(), Map.of());
            BigInteger high = Terms.constant(range.high(), Map.of());
            return (low == null ? otherwise : RangeSet.atLeast(low))
                    .intersect(high == null ? otherwise : RangeSet.atMost(high));
        }
        if (!(term instanceof Term.Binary binary)) {
            return otherwise;
        }
        if (binary.operator() == Term.BinaryOperator.AND || binary.operator() == Term.BinaryOperator.OR) {
            RangeSet left = results(binary.left(), otherwise);
            RangeSet right = results(binary.right(), otherwise);
            return binary.operator() == Term.BinaryOperator.AND ? left.intersect(right) : left.union(right);
        }
        BigInteger limit = binary.left() instanceof Term.Return ? Terms.constant(binary.right(), Map.of()) : null;

        return limit == null || binary.operator().compareTo(Term.BinaryOperator.EQUAL) < 0
                ? otherwise
                : Condition.differences(Operator.valueOf(binary.operator().name()))
                        .shift(limit);
    }
}
