package dev.proviso.checkers.match;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.rules.grammar.Spelled;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.LoanStep;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a rule's terms against a function's types, so that a function that only shares its name is no match. */
public final class TypeFit {
    private final Match<?> match;
    private final Declaration function;
    private final int count;
    private final List<Type> argumentTypes;
    private @Nullable String misfit;

    private TypeFit(Match<?> match, Declaration function, int count, List<Type> argumentTypes) {
        this.match = match;
        this.function = function;
        this.count = count;
        this.argumentTypes = argumentTypes;
    }

    /** Null if the rule fits the declaration; otherwise why not, in words. */
    public static @Nullable String misfit(Rule rule, Declaration function) {
        List<Integer> extra = rule.call().mode() == CallPattern.Mode.C_LIBRARY
                ? HardenedCall.extraArguments(function, List.of())
                : List.of();
        return misfit(
                new Match<>(rule, extra),
                function,
                function.variadic() ? -1 : function.parameters().size(),
                List.of());
    }

    static @Nullable String misfit(Match<?> match, Declaration function, int count, List<Type> argumentTypes) {
        TypeFit fit = new TypeFit(match, function, count, argumentTypes);
        Rule rule = match.rule();
        if (rule instanceof Summary summary) {
            fit.summary(summary);
        } else if (rule instanceof Rule.Source source) {
            fit.scalar(source.when());
        } else if (rule instanceof Rule.Propagator propagator) {
            fit.scalar(propagator.when());
        } else if (rule instanceof Rule.Filter filter) {
            fit.scalar(filter.when());
        } else if (rule instanceof Rule.Sink sink) {
            fit.scalar(sink.unless());
        } else if (rule instanceof Rule.ResourceStep step) {
            fit.scalar(step.when());
            fit.type(step.value());
        } else if (rule instanceof Rule.Ban ban) {
            fit.scalar(ban.when());
        } else if (rule instanceof Rule.Invariant invariant) {
            invariant.holds().forEach(fit::scalar);
        } else if (rule instanceof LoanStep step) {
            fit.scalar(step.when());
            Stream.of(step.value(), step.party()).filter(Objects::nonNull).forEach(fit::type);
        }
        return fit.misfit;
    }

    private void summary(Summary summary) {
        summary.requires().forEach(requirement -> scalar(requirement.check()));
        summary.strings().forEach(this::pointer);
        summary.reads().forEach(this::access);
        if (summary.format() != null) {
            pointer(summary.format().string());
        }
        scalar(summary.mustCheck());
        effects(summary.effects());
        for (Summary.Case outcome : summary.cases()) {
            scalar(outcome.when());
            effects(outcome.effects());
        }
    }

    private void effects(Summary.Effects effects) {
        if (effects.allocates() != null) {
            pointer(effects.allocates().value());
            scalar(effects.allocates().bytes());
        }
        effects.writes().forEach(this::access);
        for (Summary.Copy copy : effects.copies()) {
            pointer(copy.from());
            access(new Summary.Access(copy.to(), copy.count()));
        }
        effects.fills().forEach(fill -> access(new Summary.Access(fill.to(), fill.count())));
        effects.sets().forEach(assignment -> type(assignment.target()));
        effects.ensures().forEach(this::scalar);
    }

    private void access(Summary.Access access) {
        pointer(access.pointer());
        scalar(access.count());
    }

    private void fail(Term term, String problem) {
        misfit = misfit != null ? misfit : "'" + Spelled.term(term) + "' " + problem;
    }

    /** An object that is passed or returned by value stands for its address. */
    private void pointer(Term term) {
        Type type = type(term);
        if (type instanceof Type.Int || type instanceof Type.Real) {
            fail(term, "is not a pointer");
        }
    }

    private @Nullable Type scalar(@Nullable Term term) {
        Type type = term == null ? null : type(term);
        if (term != null && type instanceof RecordType) {
            fail(term, "is a struct, not a number or a pointer");
        }
        return type;
    }

    /** Null where the type is not known. */
    private @Nullable Type type(Term term) {
        if (term instanceof Term.Argument argument) {
            return argument(argument);
        } else if (term instanceof Term.Return) {
            if (function.returnType() instanceof Type.None) {
                fail(term, "does not exist: the function returns nothing");
            }
            return function.returnType();
        } else if (term instanceof Term.This && !function.hasThis()) {
            fail(term, "does not exist: the function is not called on an object");
        } else if (term instanceof Term.Member member) {
            return member(member);
        } else if (term instanceof Term.Index index) {
            pointer(index.base());
            scalar(index.index());
            Type base = type(index.base());
            return base instanceof Type.Ptr p && p.target().size() > 0 ? p.target() : null;
        } else if (term instanceof Term.Apply apply) {
            return apply(apply);
        } else if (term instanceof Term.Unary unary && unary.operator() == Term.UnaryOperator.ADDRESS) {
            type(unary.operand());
        } else if (term instanceof Term.Binary test
                && test.right() instanceof Term.Null
                && match.rule().place().isBundled()) {
            scalar(test.left());
            pointer(test.left());
        } else {
            Terms.children(term).forEach(this::scalar);
        }
        return null;
    }

    private @Nullable Type argument(Term.Argument argument) {
        int position = match.position(argument.index());
        if (count >= 0 && position >= count) {
            fail(argument, "is not among the arguments");
            return null;
        }
        if (position < function.parameters().size()) {
            return function.parameters().get(position).type();
        }
        // A literal 0 may stand for a null pointer where there is no parameter to convert it.
        Type given = position < argumentTypes.size() ? argumentTypes.get(position) : null;
        return given instanceof Type.Int ? null : given;
    }

    private @Nullable Type member(Term.Member member) {
        Type base = type(member.base());
        if (base == null || Terms.isGhost(member)) {
            return null;
        }
        Type holder = base instanceof Type.Ptr pointer ? pointer.target() : base;
        Field field = holder instanceof RecordType record ? record.field(member.name()) : null;
        if (field == null && holder.size() >= 0) {
            fail(member, "names no field");
        }
        return field == null ? null : field.type();
    }

    private @Nullable Type apply(Term.Apply apply) {
        switch (apply.function()) {
            case BYTES, STRLEN, WITHIN, DISJOINT, FORMATTED -> apply.arguments().forEach(this::pointer);
            case STRNCMP, STRNCASECMP, MEMCMP -> {
                apply.arguments().subList(0, 2).forEach(this::pointer);
                scalar(apply.arguments().get(2));
            }
            case INITIALIZED ->
                access(new Summary.Access(
                        apply.arguments().get(0), apply.arguments().get(1)));
            case MIN, MAX, KNOWN -> apply.arguments().forEach(this::scalar);
            default -> apply.arguments().forEach(this::type);
        }
        return null;
    }
}
