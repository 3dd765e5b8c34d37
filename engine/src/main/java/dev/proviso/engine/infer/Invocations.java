package dev.proviso.engine.infer;

import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Effects;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Input;
import dev.proviso.engine.summary.IntSet;
import dev.proviso.engine.summary.Place;
import dev.proviso.engine.summary.Reach;
import dev.proviso.engine.value.RangeSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Carries out a call on an approximate state, by its callee's summary. */
final class Invocations {
    private final Routine routine;
    private final Expressions expressions;
    private final Writes writes;
    private final Observations seen;
    private final Targets targets;

    /** One call with its arguments' values. */
    private record Site(Instruction.Call call, Targets.Reached callee, List<Approximation> arguments) {
        /** What the effects on a parameter's object, and on those behind it, mean for an argument's. */
        long map(long effects, int argument) {
            long objects = arguments.get(argument).objects();
            int rest = callee.parameters();
            if (argument >= rest) {
                return (effects & Reach.deep(rest)) == 0 ? 0 : objects | Reach.behind(objects);
            }
            return ((effects & Reach.direct(argument)) == 0 ? 0 : objects)
                    | ((effects & Reach.deep(argument)) == 0 ? 0 : Reach.behind(objects));
        }

        boolean touches(long effects, int argument) {
            int rest = callee.parameters();
            return (effects & (argument >= rest ? Reach.deep(rest) : Reach.direct(argument))) != 0;
        }

        /** The arguments that a parameter stands for. */
        IntStream given(int parameter) {
            return IntStream.range(
                    parameter,
                    parameter < callee.parameters() ? Math.min(parameter + 1, arguments.size()) : arguments.size());
        }
    }

    Invocations(Routine routine, Expressions expressions, Writes writes, Observations seen, Targets targets) {
        this.routine = routine;
        this.expressions = expressions;
        this.writes = writes;
        this.seen = seen;
        this.targets = targets;
    }

    /** Changes the state as far as an exception would see it, and gives one for each class of returns. */
    List<State> run(Instruction.Call call, State state) {
        if (call.callee() instanceof Callee.Indirect indirect) {
            expressions.of(indirect.pointer(), state);
        }
        List<Approximation> arguments = new ArrayList<>();
        call.arguments().forEach(argument -> arguments.add(expressions.of(argument, state)));
        Site site = new Site(call, targets.of(call, routine), arguments);
        FunctionSummary summary = site.callee.summary();
        seen.callsUnknownCode |= site.callee.external();
        seen.opaque |= site.callee.opaque();
        pass(site, state);

        Map<Integer, Lineage> flowing = new TreeMap<>();
        summary.flows().forEach(flow -> flowing.merge(flow.to(), carried(site, flow, state), Lineage::union));
        long returned = 0;
        boolean wasBusy = state.busy;
        for (int i = 0; i < arguments.size(); i++) {
            returned |= site.map(summary.effects().returns(), i);
            affect(site, i, flowing.getOrDefault(Math.min(i, site.callee.parameters()), Lineage.NONE), state);
        }
        Lineage result = flowing.getOrDefault(FunctionSummary.RESULT, Lineage.NONE);
        if (call.resultAddress() != null) {
            expressions.keep(returned, state);
            writes.overwrite(
                    call.resultAddress(),
                    expressions.of(call.resultAddress(), state),
                    result.checked(),
                    call.location(),
                    state);
            Optional.ofNullable(Layouts.target(call.resultAddress()))
                    .ifPresent((site.callee.bodies().isEmpty() ? seen.clobbered : seen.copied)::add);
        } else if (site.callee.bodies().isEmpty()) {
            Optional.ofNullable(Layouts.target(call.resultType())).ifPresent(seen.clobbered::add);
        }

        List<State> after = new ArrayList<>(1);
        for (FunctionSummary.Outcome outcome : summary.outcomes()) {
            State own = summary.outcomes().size() == 1 && !call.guarded() ? state : state.copy();
            own.busy = wasBusy || !outcome.refusal();
            release(site, outcome, own);
            if (call.result() != null) {
                writes.assign(
                        call.result(), result(site, outcome, returned, own).with(result), own);
            }
            after.add(own);
        }
        return after;
    }

    private void pass(Site site, State state) {
        for (Routine callee : site.callee.bodies()) {
            List<Local> parameters = callee.parameters();
            for (int i = 0; i < parameters.size(); i++) {
                Type type = parameters.get(i).type();
                Approximation value = i < site.arguments.size() && Type.isScalar(type)
                        ? expressions.convert(
                                site.arguments.get(i),
                                site.call.arguments().get(i).type(),
                                type)
                        : Approximation.unknown(type);
                List<Input> unchecked = site.callee.bodies().size() > 1
                        ? List.of()
                        : seen.inputs(state.data(value).unchecked());
                seen.passings.add(new Observations.Passing(
                        callee,
                        new Input.Parameter(i),
                        value.range(),
                        value.copyOf(),
                        unchecked,
                        false,
                        unchecked.isEmpty() ? Location.NONE : site.call.location(),
                        unchecked.isEmpty()
                                ? ""
                                : "Calling '" + callee.declaration().displayName() + "'"));
            }
        }
    }

    private Lineage carried(Site site, FunctionSummary.Flow flow, State state) {
        Lineage data = Lineage.NONE;
        if (flow.from() instanceof Input.Parameter parameter) {
            for (int i : site.given(parameter.index()).toArray()) {
                Approximation argument = site.arguments.get(i);
                data = data.union(argument.objects() == 0 ? expressions.computed(argument) : state.data(argument));
            }
        } else if (flow.from() instanceof Input.Source source) {
            String words = source.steps().isEmpty()
                    ? "Untrusted data" + (source.label().equals("untrusted") ? "" : " (" + source.label() + ")")
                            + " comes from "
                    : "The untrusted data comes back from ";
            data = Lineage.of(seen.number(source.via(site.call.location(), words + site.callee.name())));
            // A reader that is told how much to read gives less than its summary allows.
            boolean told = flow.to() == FunctionSummary.RESULT
                    && site.call.resultType() instanceof Type.Int
                    && site.call.argumentTypes().stream().skip(1).anyMatch(Type.Int.class::isInstance);
            data = told ? data.checked() : data;
        } else {
            data = Lineage.of(seen.number(flow.from())).checked(state.checked);
        }
        return flow.unchecked() ? data : data.checked();
    }

    private void affect(Site site, int i, Lineage written, State state) {
        FunctionSummary summary = site.callee.summary();
        Effects effects = summary.effects();
        Approximation argument = site.arguments.get(i);
        Expr expr = site.call.arguments().get(i);
        if ((effects.tests() & Reach.direct(Math.min(i, site.callee.parameters()))) != 0) {
            IntSet about = state.data(argument).from();
            seen.test(about, null);
            state.check(about, new BitSet());
        }
        if (site.touches(effects.releases(), i)) {
            seen.freed.addAll(seen.sources(argument));
            Optional.ofNullable(Layouts.target(expr)).ifPresent(seen.disposed::add);
        } else if (site.touches(effects.takes(), i)) {
            seen.handedOn.addAll(seen.sources(argument));
        }
        if (argument.objects() == 0) {
            return;
        }
        if (Reach.isSeparate(i) && (summary.dereferences() & Reach.direct(i)) != 0) {
            expressions.dereference(expr, state);
        }
        long kept = site.map(effects.keeps(), i);
        if (!Type.isScalar(site.call.argumentTypes().get(i))) {
            // The callee gets a copy, with all the pointers in it.
            expressions.keep(Reach.behind(argument.objects()), state);
            seen.writes |= Reach.behind(argument.objects());
            seen.overwrites |= Reach.behind(argument.objects());
            return;
        }
        state.kept |= kept;
        seen.keeps |= kept;
        seen.writes |= site.map(effects.writes(), i);
        seen.overwrites |= site.map(effects.overwrites(), i);
        Place place = Place.at(Walk.withoutCasts(expr));
        if (place != null && site.touches(effects.keeps() | (site.call.resultUsed() ? effects.returns() : 0), i)) {
            seen.exposed.add(place);
        }
        if (site.touches(effects.overwrites(), i) || !written.isEmpty()) {
            writes.overwrite(expr, argument, written, site.call.location(), state);
            Optional.ofNullable(Layouts.target(expr)).ifPresent(record -> writesWhole(site, i, record));
        }
        if (site.callee.external() && site.touches(effects.writes(), i)) {
            // By the time that a base's destructor runs, the object is only that base.
            boolean base = site.call.callee() instanceof Callee.Direct direct
                    && direct.function().kind() == Declaration.Kind.DESTRUCTOR;
            Optional.ofNullable(base ? Layouts.target(site.call.argumentTypes().get(i)) : Layouts.target(expr))
                    .ifPresent(seen.lent::add);
        }
    }

    /** A callee that knows the record's type names what it writes. Clearing one, or copying its like, brings no new value. */
    private void writesWhole(Site site, int target, RecordType record) {
        List<Expr> arguments = site.call.arguments();
        if (!site.callee.bodies().isEmpty()
                && Objects.equals(record, Layouts.target(arguments.get(target).type()))) {
            return;
        }
        boolean alike = site.callee.bodies().isEmpty()
                && !site.callee.external()
                && target + 1 < arguments.size()
                && (site.arguments.get(target + 1).isZero()
                        || Objects.equals(record, Layouts.target(arguments.get(target + 1))))
                && site.callee.summary().flows().stream().noneMatch(flow -> flow.from() instanceof Input.Source);
        (alike ? seen.copied : seen.clobbered).add(record);
        if (alike && !site.arguments.get(target + 1).isZero()) {
            seen.duplicated.add(record);
        }
    }

    private void release(Site site, FunctionSummary.Outcome outcome, State state) {
        FunctionSummary summary = site.callee.summary();
        for (int i = 0; i < site.arguments.size() && summary.effects().releases() != 0; i++) {
            long released = site.map(outcome.mayRelease() | (summary.effects().releases() & ~Reach.DIRECT), i);
            int parameter = site.arguments.get(i).parameter();
            state.mayBeReleased |= released;
            seen.releases |= released;
            if ((released & ~Reach.DIRECT) != 0 && state.given != 0) {
                state.given =
                        (released & ~Reach.OF_PARAMETERS) != 0 ? 0 : state.given & ~(released >>> Reach.PARAMETERS);
            }
            if (Reach.isSeparate(parameter) && Reach.isSeparate(i) && (outcome.releases() & Reach.direct(i)) != 0) {
                state.released |= Reach.direct(parameter);
                seen.released = summary.released();
            }
        }
    }

    private Approximation result(Site site, FunctionSummary.Outcome outcome, long returned, State state) {
        Type type = site.call.resultType();
        RangeSet bounds = Approximation.bounds(type);
        RangeSet range = outcome.result().intersect(bounds);
        range = range.isEmpty() || type instanceof Type.Real ? bounds : range;
        FunctionSummary.Allocation allocation = site.callee.summary().allocation();
        long object = allocation != null && allocation.at() == FunctionSummary.RESULT
                ? seen.object(site.call.location())
                : Reach.OTHER;
        if (allocation != null && object != Reach.OTHER && type instanceof Type.Ptr) {
            seen.fresh.put(object, sized(site, allocation));
            state.kept &= ~object;
            state.mayBeReleased &= ~object;
            return new Approximation(range, null, object, null, Lineage.NONE);
        }
        return new Approximation(
                range, null, type instanceof Type.Ptr ? returned | Reach.OTHER : returned, null, Lineage.NONE);
    }

    /** The allocation with its size in terms of this function's parameters. */
    private static FunctionSummary.Allocation sized(Site site, FunctionSummary.Allocation allocation) {
        long size = allocation.size();
        List<Integer> factors = new ArrayList<>();
        for (int factor : allocation.factors()) {
            Approximation value =
                    factor < site.arguments.size() ? site.arguments.get(factor) : Approximation.of(RangeSet.ALL);
            BigInteger constant = value.range().single();
            if (value.parameter() >= 0) {
                factors.add(value.parameter());
            } else {
                size = constant != null && constant.bitLength() < 31 && size < Integer.MAX_VALUE
                        ? size * constant.longValue()
                        : 0;
            }
        }
        return new FunctionSummary.Allocation(
                allocation.resource(), FunctionSummary.RESULT, size, size == 0 ? List.of() : factors);
    }
}
