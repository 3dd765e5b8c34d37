package dev.proviso.frontend.cxx.template;

import dev.proviso.frontend.c.Declarations;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.overload.Shape;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.type.CType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassTemplate;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateArgument;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateParameter;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPTemplateTypeArgument;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPEvaluation;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPSemantics;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPTemplates;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.LookupData;
import org.jspecify.annotations.Nullable;

/** Deduces the arguments of a class template from those of its initializer. */
public final class ClassArguments {
    private final CxxBody body;

    public ClassArguments(CxxBody body) {
        this.body = body;
    }

    public CType deduce(IASTName name, @Nullable IASTInitializer initializer) {
        if (initializer instanceof ICPPASTConstructorInitializer list) {
            return deduce(name, list.getArguments());
        }
        IASTInitializerClause clause = Declarations.clause(initializer);
        return clause instanceof IASTInitializerList list
                ? deduce(name, list.getClauses(), list)
                : deduce(name, clause == null ? new IASTInitializerClause[0] : new IASTInitializerClause[] {clause});
    }

    /** The unknown type if the name is no class template's, or its arguments can't be told. */
    public CType deduce(IASTName name, IASTInitializerClause[] clauses) {
        return deduce(name, clauses, null);
    }

    private CType deduce(IASTName name, IASTInitializerClause[] clauses, @Nullable IASTInitializerList braces) {
        CType unknown = body.cxx.types.unknown;
        List<IBinding> found = name.getLastName() instanceof ICPPASTTemplateId ? List.of() : body.names.find(name);
        if (found.isEmpty() || !(found.get(0) instanceof ICPPClassTemplate template)) {
            return unknown;
        }
        List<Shape> shapes = body.apart(() -> body.operands.shapes(body.operands.lower(clauses)));
        CType type = unknown;
        if (braces != null && !shapes.isEmpty()) {
            // A constructor that takes a braced list comes first.
            type = byGuides(
                    template, name, List.of(body.operands.shape(body.operands.value(braces, Destination.NONE))));
            ClassInfo info = CxxTypes.info(type);
            type = info != null && info.syntax().takesList ? type : unknown;
        }
        type = type.equals(unknown) ? byGuides(template, name, shapes) : type;
        return type.equals(unknown) && !shapes.isEmpty() ? oneForEach(template, shapes) : type;
    }

    /** CDT does this only for a name without a qualifier, outside templates, and offers no other way to ask for it. */
    private CType byGuides(ICPPClassTemplate template, IASTName name, List<Shape> arguments) {
        try {
            LookupData data = new LookupData(name.getLastName());
            data.setFunctionArguments(
                    false,
                    arguments.stream()
                            .map(shape -> shape.evaluation(body.cxx.types))
                            .toArray(ICPPEvaluation[]::new));
            Method deduction = CPPSemantics.class.getDeclaredMethod(
                    "doClassTemplateArgumentDeduction", ICPPClassTemplate.class, LookupData.class);
            deduction.setAccessible(true);
            return deduction.invoke(null, template, data) instanceof IType type
                    ? body.cxx.types.of(type)
                    : body.cxx.types.unknown;
        } catch (InvocationTargetException undecided) {
            return body.cxx.types.unknown;
        } catch (ReflectiveOperationException changed) {
            throw new LinkageError("CDT no longer deduces a class's arguments in this way", changed);
        }
    }

    /** As for an aggregate or a tuple, each argument gives one parameter its type. */
    private CType oneForEach(ICPPClassTemplate template, List<Shape> shapes) {
        ICPPTemplateParameter[] parameters = template.getTemplateParameters();
        ICPPTemplateArgument[] arguments = shapes.stream()
                .map(shape -> new CPPTemplateTypeArgument(
                        body.cxx.types.back(shape.type().decayed())))
                .toArray(ICPPTemplateArgument[]::new);
        boolean fits =
                parameters.length == arguments.length || (parameters.length == 1 && parameters[0].isParameterPack());
        return fits && CPPTemplates.instantiate(template, arguments) instanceof IType instance
                ? body.cxx.types.of(instance)
                : body.cxx.types.unknown;
    }
}
