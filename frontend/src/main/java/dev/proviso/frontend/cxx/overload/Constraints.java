package dev.proviso.frontend.cxx.overload;

import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.c.UnitContext;
import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.cxx.name.Lookup;
import dev.proviso.frontend.source.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;
import org.jspecify.annotations.Nullable;

/** The user's overloads and specializations that C++20's constraints choose among, which the parser doesn't check. */
public final class Constraints {
    /** The name of some functions, and the class that defines them, or null. */
    private record Family(String name, @Nullable IASTNode owner) {
        static Family of(IASTDeclarator declarator) {
            return new Family(
                    Lookup.key(TypeReader.name(declarator)),
                    ASTQueries.findAncestorWithType(declarator, IASTCompositeTypeSpecifier.class));
        }
    }

    private final UnitContext unit;
    private final Map<Family, Integer> sizes = new HashMap<>();
    private final Set<IASTDeclarator> constrained = new HashSet<>();

    /** The definitions that the parser can't tell apart, by their family and the spelling of their parameters. */
    private final Map<List<Object>, List<IASTDeclarator>> twins = new HashMap<>();

    public Constraints(UnitContext unit) {
        this.unit = unit;
    }

    public void note(ICPPASTFunctionDefinition function) {
        if (!unit.inSystemHeader(function)) {
            IASTFunctionDeclarator declarator = function.getDeclarator();
            sizes.merge(Family.of(declarator), 1, Integer::sum);
            twins.computeIfAbsent(likeness(declarator), key -> new ArrayList<>(1))
                    .add(declarator);
            if (unit.locations().hasConstraint(head(function), declarator)) {
                constrained.add(declarator);
            }
        }
    }

    /** Reports a partial specialization that has one. */
    public void note(IASTCompositeTypeSpecifier type) {
        IASTName name = type.getName();
        if (name.getLastName() instanceof ICPPASTTemplateId
                && !unit.inSystemHeader(name)
                && unit.locations().hasConstraint(head(type.getParent()), name)) {
            String message = "the constraint on this specialization of '" + Lookup.key(name) + "' is not checked";
            unit.report(new Problem(Problem.Kind.UNSUPPORTED, unit.at(name), message, ""));
        }
    }

    private static IASTNode head(IASTNode declaration) {
        return declaration.getParent() instanceof ICPPASTTemplateDeclaration template ? template : declaration;
    }

    private static List<Object> likeness(IASTDeclarator declarator) {
        List<Object> parts = new ArrayList<>(List.of(Family.of(declarator)));
        if (declarator instanceof ICPPASTFunctionDeclarator function) {
            parts.add(function.isConst());
            for (IASTParameterDeclaration parameter : function.getParameters()) {
                parts.add(parameter.getDeclSpecifier().getRawSignature());
                parts.add(parameter.getDeclarator().getPointerOperators().length);
            }
        }
        return parts;
    }

    /** Whether it has a constraint, and overloads that a call would mean if that failed. */
    boolean mayRuleOut(ICPPFunction function) {
        return !constrained.isEmpty()
                && CxxContext.declarators(function).stream()
                        .anyMatch(site -> constrained.contains(site) && sizes.getOrDefault(Family.of(site), 0) > 1);
    }

    /** Whether only constraints tell it from another. */
    boolean leavesOpen(ICPPFunction function) {
        return !constrained.isEmpty()
                && CxxContext.declarators(function).stream()
                        .map(site -> twins.getOrDefault(likeness(site), List.of()))
                        .anyMatch(alike -> alike.size() > 1 && alike.stream().anyMatch(constrained::contains));
    }
}
