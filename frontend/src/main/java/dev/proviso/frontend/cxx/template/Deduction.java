package dev.proviso.frontend.cxx.template;

import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.cxx.function.Routine;
import dev.proviso.frontend.cxx.overload.ApproximateOverloads;
import dev.proviso.frontend.cxx.overload.Shape;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IPointerType;
import org.eclipse.cdt.core.dom.ast.IQualifierType;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunctionTemplate;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPParameterPackType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPReferenceType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateArgument;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateInstance;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateParameter;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPReferenceType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPTemplateParameterMap;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPTemplateTypeArgument;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPDeferredClassInstance;
import org.eclipse.cdt.internal.core.dom.parser.cpp.InstantiationContext;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPTemplates;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.EvalBinding;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.SemanticUtil;
import org.jspecify.annotations.Nullable;

/** Deduces a function template's arguments by plain matching, and tests none of its conditions. */
public final class Deduction {
    private final CxxContext cxx;
    private final ICPPFunctionTemplate template;
    private final List<Shape> arguments;
    private final IType[] declared;
    private final int fixed;
    private final CPPTemplateParameterMap map = new CPPTemplateParameterMap(2);

    public Deduction(
            CxxContext cxx, ICPPFunctionTemplate template, List<ICPPTemplateArgument> explicit, List<Shape> arguments) {
        this.cxx = cxx;
        this.template = template;
        this.arguments = arguments;
        declared = template.getDeclaredType().getParameterTypes();
        fixed = Math.min(declared.length - (template.hasParameterPack() ? 1 : 0), arguments.size());
        ICPPTemplateParameter[] own = template.getTemplateParameters();
        for (int i = 0; i < Math.min(own.length, explicit.size()); i++) {
            if (own[i].isParameterPack()) {
                map.put(own[i], explicit.subList(i, explicit.size()).toArray(ICPPTemplateArgument[]::new));
                break;
            }
            map.put(own[i], explicit.get(i));
        }
    }

    /**
     * One of the program's own templates is instantiated if it is {@code certain} to be the one called and all its arguments are
     * found. Any other is only described.
     */
    public Routine routine(boolean certain) {
        for (int i = 0; i < fixed; i++) {
            deduce(declared[i], arguments.get(i));
        }
        if (template.hasParameterPack() && declared[declared.length - 1] instanceof ICPPParameterPackType pack) {
            deducePack(pack.getType());
        }
        ICPPTemplateArgument[] all = complete();
        if (certain
                && all != null
                && !cxx.isLibrary(template)
                && CPPTemplates.createInstance(template.getOwner(), template, map, all)
                        instanceof ICPPFunction instance) {
            return cxx.routines.of(instance);
        }
        InstantiationContext context = new InstantiationContext(map);
        List<CType> parameters = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            IType pattern = declared.length == 0 ? null : declared[Math.min(i, declared.length - 1)];
            CType type = i < fixed ? cxx.types.of(pattern, context) : cxx.types.unknown;
            parameters.add(cxx.types.isUnknown(type) ? asGiven(pattern, arguments.get(i)) : type.decayed());
        }
        CType result = cxx.types.of(template.getDeclaredType().getReturnType(), context);
        return cxx.routines.approximate(template, new CType.Signature(result, parameters, false, true));
    }

    /** Adds the defaults, and gives all arguments in order, or null if one is missing. */
    private ICPPTemplateArgument @Nullable [] complete() {
        List<ICPPTemplateArgument> all = new ArrayList<>();
        for (ICPPTemplateParameter parameter : template.getTemplateParameters()) {
            if (parameter.isParameterPack()) {
                if (map.getPackExpansion(parameter) == null) {
                    map.put(parameter, ICPPTemplateArgument.EMPTY_ARGUMENTS);
                }
                Collections.addAll(all, map.getPackExpansion(parameter));
                continue;
            }
            ICPPTemplateArgument fallback = map.contains(parameter) ? null : parameter.getDefaultValue();
            if (fallback != null && fallback.isTypeValue()) {
                CType type = cxx.types.of(fallback.getTypeValue(), new InstantiationContext(map));
                // A default that can't be worked out is as a rule a condition, whose type is void.
                map.put(
                        parameter,
                        new CPPTemplateTypeArgument(cxx.types.back(cxx.types.isUnknown(type) ? Types.VOID : type)));
            } else if (fallback != null) {
                map.put(parameter, fallback);
            } else if (!map.contains(parameter)) {
                return null;
            }
            all.add(map.getArgument(parameter));
        }
        return all.toArray(ICPPTemplateArgument[]::new);
    }

    private ICPPTemplateArgument deduced(IType parameter, Shape argument) {
        CType given = argument.type();
        CType type = given.decayed();
        if (SemanticUtil.getNestedType(parameter, SemanticUtil.TDEF) instanceof ICPPReferenceType reference) {
            boolean constant = reference.getType() instanceof IQualifierType;
            boolean forwards =
                    reference.isRValueReference() && !constant && argument.category() == Value.Category.LVALUE;
            type = forwards ? new CType.Reference(given, false) : constant ? given.bare() : given;
        }
        return new CPPTemplateTypeArgument(cxx.types.back(type));
    }

    private void deducePack(IType pattern) {
        if (SemanticUtil.getNestedType(pattern, ApproximateOverloads.BARE) instanceof ICPPTemplateParameter variable
                && map.getPackExpansion(variable) == null) {
            map.put(
                    variable,
                    arguments.stream()
                            .skip(fixed)
                            .map(argument -> deduced(pattern, argument))
                            .toArray(ICPPTemplateArgument[]::new));
        }
    }

    private void deduce(IType parameter, Shape argument) {
        IType bare = SemanticUtil.getNestedType(parameter, ApproximateOverloads.BARE);
        CType given = argument.type();
        if (given instanceof CType.Nothing || cxx.types.isUnknown(given)) {
            return;
        }
        if (bare instanceof ICPPTemplateParameter variable && !map.contains(variable)) {
            map.put(variable, deduced(parameter, argument));
        } else if (bare instanceof IPointerType pointer && given.decayed() instanceof CType.Pointer actual) {
            deduce(new CPPReferenceType(pointer.getType(), false), Shape.of(actual.target(), Value.Category.LVALUE));
        } else if (bare instanceof ICPPDeferredClassInstance wanted) {
            ICPPTemplateInstance actual = ApproximateOverloads.instanceOf(wanted, given);
            if (actual != null) {
                match(wanted.getTemplateArguments(), actual.getTemplateArguments());
            }
        }
    }

    private void match(ICPPTemplateArgument[] patterns, ICPPTemplateArgument[] actual) {
        for (int i = 0; i < patterns.length && i <= actual.length; i++) {
            ICPPTemplateArgument pattern =
                    patterns[i].isPackExpansion() ? patterns[i].getExpansionPattern() : patterns[i];
            Object named = pattern.isTypeValue()
                    ? pattern.getTypeValue()
                    : pattern.getNonTypeEvaluation() instanceof EvalBinding binding ? binding.getBinding() : null;
            if (named instanceof ICPPTemplateParameter variable && variable.isParameterPack()) {
                map.put(variable, Arrays.copyOfRange(actual, i, actual.length));
            } else if (named instanceof ICPPTemplateParameter variable
                    && i < actual.length
                    && !map.contains(variable)) {
                map.put(variable, actual[i]);
            }
        }
    }

    private CType asGiven(@Nullable IType pattern, Shape argument) {
        IType inner = pattern instanceof ICPPParameterPackType pack ? pack.getType() : pattern;
        CType type = argument.type() instanceof CType.Nothing ? cxx.types.unknown : argument.type();
        if (SemanticUtil.getNestedType(inner, SemanticUtil.TDEF) instanceof ICPPReferenceType reference) {
            boolean constant = reference.getType() instanceof IQualifierType qualifier && qualifier.isConst();
            return new CType.Reference(
                    type.qualified(constant, false), argument.category() != Value.Category.LVALUE && !constant);
        }
        return type.decayed();
    }
}
