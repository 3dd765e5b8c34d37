package dev.proviso.frontend.cxx.overload;

import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.cxx.function.Routine;
import dev.proviso.frontend.cxx.function.Routines;
import dev.proviso.frontend.cxx.name.Lookup;
import dev.proviso.frontend.cxx.template.Deduction;
import dev.proviso.frontend.type.CType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.DOMException;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunctionTemplate;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateArgument;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPEvaluation;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPUnknownBinding;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPSemantics;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.LookupData;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.SemanticUtil;
import org.jspecify.annotations.Nullable;

/** Chooses among overloads: by the parser's ranking where that gives an answer, and else by {@link ApproximateOverloads}. */
public final class Overloads {
    /** How the arguments of a {@link Question} meet the candidates. */
    public enum Form {
        /** The first argument is the object, which only methods take. */
        METHOD,
        FUNCTION,
        /** The arguments' namespaces add candidates. */
        UNQUALIFIED,
        /** The first operand is a method's object or a function's first argument; no candidate need fit. */
        OPERATOR,
        /** As for a function, but no candidate need fit. */
        CONSTRUCTOR
    }

    public record Question(
            String name,
            List<ICPPFunction> candidates,
            List<ICPPTemplateArgument> explicit,
            List<Shape> arguments,
            Form form) {
        /** The arguments that go to a candidate's parameters. */
        List<Shape> passedTo(ICPPFunction candidate) {
            boolean skips = form == Form.METHOD || (form == Form.OPERATOR && candidate instanceof ICPPMethod);
            return skips ? arguments.subList(1, arguments.size()) : arguments;
        }
    }

    private final CxxContext cxx;
    private final Map<Question, Optional<Routine>> answers = new HashMap<>();

    /** The answers that are guesses among the user's own functions, each with the words that say so. */
    private final IdentityHashMap<Routine, String> doubts = new IdentityHashMap<>();

    public Overloads(CxxContext cxx) {
        this.cxx = cxx;
    }

    public @Nullable Routine choose(Question question) {
        Optional<Routine> answer = answers.get(question);
        if (answer == null) {
            answer = Optional.ofNullable(answer(question));
            answers.put(question, answer);
        }
        return answer.orElse(null);
    }

    /** Null unless the routine came from {@link #choose} as a guess. */
    public @Nullable String doubt(Routine routine) {
        return doubts.get(routine);
    }

    private Routine doubted(Routine routine, String words) {
        Routine own = new Routine(
                routine.declaration(), routine.type(), routine.owner(), routine.binding(), routine.isVirtual());
        doubts.put(own, words.formatted(routine.declaration().simpleName()));
        return own;
    }

    private @Nullable Routine answer(Question question) {
        LookupData data = cxx.lookup.data(
                question.name(),
                question.explicit().isEmpty() ? null : question.explicit().toArray(ICPPTemplateArgument[]::new));
        boolean object = question.form() == Form.METHOD || question.form() == Form.OPERATOR;
        data.setFunctionArguments(
                object,
                question.arguments().stream()
                        .map(shape -> shape.evaluation(cxx.types))
                        .toArray(ICPPEvaluation[]::new));
        List<ICPPFunction> fitting = new ArrayList<>();
        for (ICPPFunction candidate : candidates(question, data)) {
            if (takes(candidate, question.passedTo(candidate).size()) && !Routines.isImplicit(candidate)) {
                fitting.add(candidate);
            }
        }
        boolean mustFit = question.form() != Form.OPERATOR && question.form() != Form.CONSTRUCTOR;
        if (mustFit
                && fitting.size() == 1
                && !cxx.constraints.leavesOpen(fitting.get(0))
                && !(fitting.get(0) instanceof ICPPFunctionTemplate)) {
            return cxx.routines.of(fitting.get(0));
        }
        ApproximateOverloads approximate = new ApproximateOverloads(cxx, question);
        if (!mustFit) {
            // Most operators in a namespace are for other classes, and ranking each would instantiate it.
            fitting.removeIf(approximate::isForAnotherTemplate);
        }
        ICPPFunction ranked = fitting.isEmpty() ? null : ranked(data, fitting);
        ICPPFunction open = ranked != null
                ? ranked
                : fitting.stream()
                        .filter(cxx.constraints::leavesOpen)
                        .findFirst()
                        .orElse(null);
        if (open != null && cxx.constraints.leavesOpen(open) && (ranked != null || mustFit)) {
            Routine described = open instanceof ICPPFunctionTemplate template
                    ? new Deduction(cxx, template, question.explicit(), question.passedTo(template)).routine(false)
                    : cxx.routines.approximate(open, (CType.Signature) cxx.types.of(open.getType()));
            return doubted(described, "constraints choose among the overloads of '%s', so the call is not followed");
        } else if (ranked != null) {
            Routine routine = approximate.mended(cxx.routines.of(ranked));
            return cxx.constraints.mayRuleOut(ranked)
                    ? doubted(routine, "the constraint on the overload of '%s' that is called is not checked")
                    : routine;
        }
        Routine closest = approximate.closest(fitting, mustFit);
        return closest != null && fitting.size() > 1 && !closest.declaration().systemHeader()
                ? doubted(closest, "the overload of '%s' that is called is a guess")
                : closest;
    }

    private static Set<ICPPFunction> candidates(Question question, LookupData data) {
        Set<ICPPFunction> candidates = new LinkedHashSet<>(question.candidates());
        boolean associated = question.form() == Form.UNQUALIFIED || question.form() == Form.OPERATOR;
        if (associated
                && !Set.of("operator =", "operator []", "operator ()", "operator ->")
                        .contains(question.name())) {
            try {
                CPPSemantics.doArgumentDependentLookup(data);
                candidates.addAll(Lookup.functions(Lookup.flatten(data.foundItems)));
            } catch (DOMException | RuntimeException unresolved) {
                return candidates;
            }
        }
        return candidates;
    }

    private static boolean takes(ICPPFunction function, int count) {
        IType[] parameters = function.getDeclaredType().getParameterTypes();
        int declared = parameters.length == 1 && SemanticUtil.isVoidType(parameters[0]) ? 0 : parameters.length;
        return count > declared
                ? function.takesVarArgs() || function.hasParameterPack()
                : count >= Math.min(declared, function.getRequiredArgumentCount());
    }

    private static @Nullable ICPPFunction ranked(LookupData data, List<ICPPFunction> candidates) {
        try {
            IBinding best = CPPSemantics.resolveFunction(data, candidates.toArray(ICPPFunction[]::new), true, true);
            boolean real = !(best instanceof IProblemBinding
                    || best instanceof ICPPUnknownBinding
                    || best instanceof ICPPFunctionTemplate);
            // For a copy from a converted argument the parser names the converting constructor, which is a candidate
            // too.
            return real && best instanceof ICPPFunction function && !Routines.isImplicit(function) ? function : null;
        } catch (DOMException | RuntimeException | StackOverflowError failure) {
            return null;
        }
    }
}
