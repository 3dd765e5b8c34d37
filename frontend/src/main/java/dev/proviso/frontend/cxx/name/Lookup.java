package dev.proviso.frontend.cxx.name;

import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.cxx.template.Surroundings;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.DOMException;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IEnumerator;
import org.eclipse.cdt.core.dom.ast.IFunction;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;
import org.eclipse.cdt.core.dom.ast.IScope;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.IVariable;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDecltypeSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNameSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPBlockScope;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassScope;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassTemplate;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPDeductionGuide;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPEnumeration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPNamespace;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPNamespaceScope;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateArgument;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateParameter;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPUsingDeclaration;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPCompositeBinding;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPDeferredFunction;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPUnknownMember;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPFunctionSet;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPSemantics;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPTemplates;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPVisitor;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.LookupData;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.SemanticUtil;
import org.jspecify.annotations.Nullable;

/** Finds what a name may stand for, before overload resolution. */
public final class Lookup {
    /** Opens the parser's lookup, which its public entries offer only together with overload resolution. */
    private static final class Access extends CPPSemantics {
        static void find(LookupData data, IScope scope) throws DOMException {
            lookup(data, scope);
        }
    }

    private record Query(Object scope, String name, boolean qualified) {}

    private final CxxContext cxx;
    private final Map<Query, List<IBinding>> found = new HashMap<>();

    public Lookup(CxxContext cxx) {
        this.cxx = cxx;
    }

    /** The last part of a name, without template arguments. */
    public static String key(IASTName name) {
        IASTName last = name.getLastName();
        return new String((last instanceof ICPPASTTemplateId id ? id.getTemplateName() : last).getLookupKey());
    }

    public LookupData data(String name, ICPPTemplateArgument @Nullable [] templateArguments) {
        LookupData data = new LookupData(name.toCharArray(), templateArguments, CPPSemantics.getCurrentLookupPoint());
        data.setIgnorePointOfDeclaration(true);
        return data;
    }

    public List<IBinding> in(@Nullable IScope scope, String name, boolean qualified) {
        if (scope == null || scope instanceof IProblemBinding) {
            return List.of();
        }
        Query query = new Query(scope, name, qualified);
        List<IBinding> known = found.get(query);
        if (known == null) {
            LookupData data = data(name, null);
            data.qualified = qualified;
            try {
                Access.find(data, scope);
                known = flatten(data.foundItems);
            } catch (DOMException unresolved) {
                known = List.of();
            }
            found.put(query, known);
        }
        return known;
    }

    public List<IBinding> global(String name) {
        return in(cxx.unit.ast.getScope(), name, true);
    }

    public List<IBinding> member(ClassInfo owner, String name) {
        return owner.closure != null ? List.of() : in(owner.binding.getCompositeScope(), name, true);
    }

    /** The functions of this name in the namespaces around a node; members don't hide them. */
    public List<IBinding> nonMembers(IASTNode node, String name) {
        try {
            IScope scope = CPPVisitor.getContainingScope(node);
            while (scope != null
                    && (scope instanceof ICPPClassScope
                            || !(scope instanceof ICPPNamespaceScope)
                            || scope instanceof ICPPBlockScope)) {
                scope = scope.getParent();
            }
            return in(scope == null ? cxx.unit.ast.getScope() : scope, name, false);
        } catch (DOMException unresolved) {
            return List.of();
        }
    }

    public static List<IBinding> flatten(@Nullable Object item) {
        Set<IBinding> bindings = new LinkedHashSet<>();
        flatten(item, bindings);
        boolean hidesTypes = bindings.stream().anyMatch(binding -> !(binding instanceof IType));
        return bindings.stream()
                .filter(binding -> !hidesTypes || !(binding instanceof IType))
                .toList();
    }

    private static void flatten(@Nullable Object item, Set<IBinding> into) {
        if (item instanceof Object[] items) {
            Arrays.stream(items).forEach(inner -> flatten(inner, into));
        } else if (item instanceof IASTName name) {
            flatten(name.resolveBinding(), into);
        } else if (item instanceof ICPPUsingDeclaration using) {
            flatten(using.getDelegates(), into);
        } else if (item instanceof CPPCompositeBinding composite) {
            flatten(composite.getBindings(), into);
        } else if (item instanceof CPPFunctionSet set) {
            flatten(set.getBindings(), into);
        } else if (item instanceof CPPDeferredFunction deferred) {
            flatten(deferred.getCandidates(), into);
        } else if (item instanceof IBinding binding
                && !(item instanceof IProblemBinding)
                && !(item instanceof ICPPDeductionGuide)) {
            into.add(binding);
        }
    }

    public static List<ICPPFunction> functions(List<IBinding> bindings) {
        return bindings.stream()
                .filter(ICPPFunction.class::isInstance)
                .map(ICPPFunction.class::cast)
                .toList();
    }

    /** The class that a qualified name's last qualifier stands for, if it is one. */
    public @Nullable ClassInfo qualifier(IASTName name, Surroundings around) {
        return scopeOwner(name, around) instanceof IType type ? CxxTypes.info(cxx.types.of(type)) : null;
    }

    private @Nullable Object scopeOwner(IASTName name, Surroundings around) {
        if (!(name instanceof ICPPASTQualifiedName qualified) || qualified.getQualifier().length == 0) {
            return null;
        }
        ICPPASTNameSpecifier last = qualified.getQualifier()[qualified.getQualifier().length - 1];
        Object owner = last instanceof ICPPASTDecltypeSpecifier decltype
                ? CPPSemantics.getDeclTypeForEvaluation(
                        decltype.getDecltypeExpression().getEvaluation())
                : last.resolveBinding();
        return owner instanceof IType type
                ? SemanticUtil.getNestedType(
                        around.instantiate(injected(type)), SemanticUtil.TDEF | SemanticUtil.CVTYPE | SemanticUtil.REF)
                : owner;
    }

    /** Inside a class template, its bare name is that of the current instance. */
    public static IType injected(IType type) {
        return type instanceof ICPPClassTemplate template ? CPPTemplates.createDeferredInstance(template) : type;
    }

    /** Looks up a name that is not one of the function's own variables. */
    public List<IBinding> find(IASTName name, Surroundings around) {
        String key = key(name);
        if (name instanceof ICPPASTQualifiedName) {
            Object owner = scopeOwner(name, around);
            if (owner instanceof ICPPClassType type) {
                return in(type.getCompositeScope(), key, true);
            } else if (owner instanceof ICPPEnumeration enumeration) {
                return Arrays.<IBinding>stream(enumeration.getEnumerators())
                        .filter(it -> it.getName().equals(key))
                        .toList();
            } else if (owner instanceof ICPPNamespace space) {
                return in(space.getNamespaceScope(), key, true);
            }
            return owner == null ? global(key) : List.of();
        }
        List<IBinding> bindings = in(CPPVisitor.getContainingScope(name), key, false);
        if (bindings.isEmpty()
                || (bindings.get(0) instanceof IVariable && bindings.get(0).getOwner() instanceof IFunction)) {
            // This lookup doesn't know where in a block the name stands; the parser's own does.
            bindings = flatten(name.resolvePreBinding());
        }
        if (!bindings.isEmpty()
                && bindings.get(0) instanceof ICPPClassType type
                && name.getParent() instanceof IASTIdExpression) {
            // A function hides the struct of its name, though a later mention of the struct may be found first.
            List<IBinding> beside = type.getOwner() == null ? global(key) : bindings;
            bindings = beside.isEmpty() ? bindings : beside;
        }
        return around.instance() == null ? bindings : instantiated(bindings, key, around);
    }

    /** A member of a template becomes that of the current instance. */
    private List<IBinding> instantiated(List<IBinding> bindings, String key, Surroundings around) {
        IBinding first = bindings.isEmpty() ? null : bindings.get(0);
        IBinding owner = first == null
                ? null
                : first instanceof IEnumerator ? first.getOwner().getOwner() : first.getOwner();
        boolean member = owner instanceof ICPPClassType
                && !(first instanceof ICPPTemplateParameter)
                && !(first instanceof IType);
        if (member || first == null || first instanceof ICPPUnknownMember) {
            ClassInfo own = around.owner() == null ? null : CxxTypes.info(around.owner());
            for (IBinding at = own == null ? null : own.binding; at instanceof ICPPClassType type; at = at.getOwner()) {
                List<IBinding> members = in(type.getCompositeScope(), key, true);
                if (!members.isEmpty()) {
                    return members;
                }
            }
        }
        return bindings;
    }

    /** The explicit template arguments of a name, or null if it has none. */
    public static ICPPTemplateArgument @Nullable [] templateArguments(IASTName name, Surroundings around) {
        if (!(name.getLastName() instanceof ICPPASTTemplateId id)) {
            return null;
        }
        try {
            ICPPTemplateArgument[] arguments = CPPTemplates.createTemplateArgumentArray(id);
            return around.instance() == null
                    ? arguments
                    : CPPTemplates.instantiateArguments(arguments, around.instance(), false);
        } catch (DOMException unresolved) {
            throw new Unsupported("template arguments that could not be worked out");
        }
    }
}
