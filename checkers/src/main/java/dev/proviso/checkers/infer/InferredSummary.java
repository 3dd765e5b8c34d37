package dev.proviso.checkers.infer;

import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Effects;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Input;
import dev.proviso.engine.summary.Reach;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.rules.grammar.Spelled;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Spells a function's needs, effects and flows of untrusted data as rules. */
record InferredSummary(Routine routine, FunctionSummary summary, InferredRules spelling) {

    /** With {@code fails}, a null result is an outcome that callers must expect. */
    Summary rule(Predicate<Local> keeps, boolean fails) {
        List<Summary.Requirement> requires = new ArrayList<>();
        List<Term> kept = new ArrayList<>();
        List<Term> changed = new ArrayList<>();
        Effects effects = summary.effects();
        for (Local parameter : routine.parameters()) {
            int at = parameter.index();
            Term value = spelling.value(at);
            if (parameter.type() instanceof Type.Ptr type) {
                if (Reach.isSeparate(at)
                        && (summary.dereferences() & Reach.direct(at)) != 0
                        && !type.reference()
                        && !(value instanceof Term.This)) {
                    requires.add(requirement(new Term.Binary(Term.BinaryOperator.NOT_EQUAL, value, new Term.Null())));
                }
                if (((effects.writes() & Reach.whole(at)) | (effects.takes() & Reach.deep(at))) != 0
                        && !(type.constTarget() && Type.isScalar(type.target()))) {
                    changed.add(value);
                }
                if (keeps.test(parameter)) {
                    kept.add(value);
                }
            }
        }
        int rest = routine.parameters().size();
        if (spelling.call().variadic()) {
            changed.addAll((effects.writes() & Reach.deep(rest)) == 0 ? List.of() : List.of(spelling.value(rest)));
            kept.addAll((effects.takes() & Reach.deep(rest)) == 0 ? List.of() : List.of(spelling.value(rest)));
        }
        summary.buffers().stream().filter(this::isSized).forEach(buffer -> requires.add(room(buffer)));
        boolean returns = !summary.outcomes().isEmpty();
        return new Summary(
                spelling.call(),
                requires,
                List.of(),
                List.of(),
                returns ? kept : List.of(),
                returns ? changed : List.of(),
                null,
                returns ? result() : Summary.Effects.NONE,
                returns && fails ? failure() : List.of(),
                false,
                !returns,
                false,
                spelling.place());
    }

    /** Text that is only read may end before its limit. */
    private boolean isSized(FunctionSummary.Buffer buffer) {
        return !(routine.parameters().get(buffer.pointer()).type() instanceof Type.Ptr type
                && type.constTarget()
                && type.target().equals(new Type.Int(8, true)));
    }

    private Summary.Requirement room(FunctionSummary.Buffer buffer) {
        Term pointer = spelling.value(buffer.pointer());
        Term enough = new Term.Binary(
                Term.BinaryOperator.GREATER_EQUAL,
                new Term.Apply(Term.Builtin.BYTES, List.of(pointer)),
                product(buffer.unit(), List.of(buffer.length())));
        return requirement(new Term.Binary(
                Term.BinaryOperator.OR, new Term.Binary(Term.BinaryOperator.EQUAL, pointer, new Term.Null()), enough));
    }

    private Summary.Requirement requirement(Term check) {
        return new Summary.Requirement(check, Spelled.term(check), null, null, null, spelling.place());
    }

    private Term product(long constant, List<Integer> factors) {
        return Stream.concat(
                        factors.stream().map(spelling::value),
                        constant == 1 && !factors.isEmpty()
                                ? Stream.empty()
                                : Stream.of(new Term.Literal(BigInteger.valueOf(constant))))
                .reduce((left, right) -> new Term.Binary(Term.BinaryOperator.MULTIPLY, left, right))
                .orElseThrow();
    }

    private Summary.Effects result() {
        FunctionSummary.Allocation made = summary.allocation();
        Summary.Allocation allocation = made == null || made.at() != FunctionSummary.RESULT
                ? null
                : new Summary.Allocation(
                        new Term.Return(),
                        made.factors().isEmpty() ? null : product(made.size(), made.factors()),
                        Summary.Initial.UNKNOWN);
        RangeSet results = summary.result();
        Term ensured = results.equals(RangeSet.ZERO) && routine.declaration().returnType() instanceof Type.Ptr
                ? null
                : spelling.condition(results);
        return new Summary.Effects(
                allocation,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                Stream.ofNullable(ensured).toList());
    }

    private List<Summary.Case> failure() {
        if (!(routine.declaration().returnType() instanceof Type.Ptr)
                || !summary.result().contains(BigInteger.ZERO)) {
            return List.of();
        }
        return Stream.of(RangeSet.NON_ZERO, RangeSet.ZERO)
                .map(results -> new Summary.Effects(
                        null,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        Stream.ofNullable(spelling.condition(results)).toList()))
                .map(effects -> new Summary.Case(null, effects, null))
                .toList();
    }

    /** A rule would make all of an object untrusted, and all values of a number that the function has tested. */
    List<Rule> flows() {
        List<Rule> rules = new ArrayList<>();
        for (FunctionSummary.Flow flow : summary.flows()) {
            Type to = type(flow.to());
            if (!isPlain(to) || (!(to instanceof Type.Ptr) && !flow.unchecked())) {
                continue;
            }
            List<Term> target = List.of(spelling.value(flow.to()));
            if (flow.from() instanceof Input.Source source) {
                rules.add(new Rule.Source(
                        spelling.call(), Rule.Trigger.CALL, target, source.label(), null, spelling.place()));
            } else if (flow.from() instanceof Input.Parameter from && isPlain(type(from.index()))) {
                rules.add(new Rule.Propagator(
                        spelling.call(), List.of(spelling.value(from.index())), target, null, false, spelling.place()));
            }
        }
        return rules;
    }

    private Type type(int position) {
        return position == FunctionSummary.RESULT
                ? routine.declaration().returnType()
                : position < routine.parameters().size()
                        ? routine.parameters().get(position).type()
                        : Type.VOID;
    }

    private static boolean isPlain(Type type) {
        return type instanceof Type.Ptr pointer ? !(pointer.target() instanceof RecordType) : Type.isScalar(type);
    }
}
