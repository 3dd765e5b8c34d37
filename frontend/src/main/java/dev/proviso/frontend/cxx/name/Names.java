package dev.proviso.frontend.cxx.name;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.c.Calls;
import dev.proviso.frontend.c.Symbol;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.expression.Operands;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Member;
import dev.proviso.frontend.type.Struct;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IEnumerator;
import org.eclipse.cdt.core.dom.ast.IField;
import org.eclipse.cdt.core.dom.ast.IFunction;
import org.eclipse.cdt.core.dom.ast.IParameter;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.IVariable;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPAliasTemplate;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassTemplatePartialSpecialization;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPConstructor;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPField;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPPartiallySpecializable;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateArgument;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateInstance;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateNonTypeParameter;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateParameter;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPVariableTemplate;
import org.eclipse.cdt.internal.core.dom.parser.cpp.InstantiationContext;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPTemplates;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.EvalBinding;
import org.jspecify.annotations.Nullable;

/** Lowers the names that are not a function's own variables, and members. */
public final class Names {
    private final CxxBody body;

    public Names(CxxBody body) {
        this.body = body;
    }

    /** The function's own variable of this name, or the current element of its pack. */
    public @Nullable String local(IASTName name) {
        if (name instanceof ICPPASTQualifiedName || name instanceof ICPPASTTemplateId) {
            return null;
        }
        String text = name.toString();
        if (body.packIndex >= 0 && body.scope.find(Operands.element(text, body.packIndex)) != null) {
            return Operands.element(text, body.packIndex);
        }
        Symbol symbol = body.scope.find(text);
        return symbol == null || symbol instanceof Symbol.Alias ? null : text;
    }

    public List<IBinding> find(IASTName name) {
        return body.cxx.lookup.find(name, body.around);
    }

    public Value value(IASTIdExpression id, List<IBinding> found, Location location) {
        IASTName name = id.getName();
        IBinding first = found.isEmpty() ? null : found.get(0);
        if (first instanceof ICPPFunction) {
            return body.operands.overloaded(
                    Lookup.functions(found), Lookup.templateArguments(name, body.around), location);
        } else if (first instanceof IEnumerator enumerator) {
            return body.cxx.enumerations.value(body, enumerator, location);
        } else if (first instanceof ICPPTemplateNonTypeParameter parameter) {
            return argument(id, parameter, location);
        } else if (first instanceof ICPPField field && !field.isStatic()) {
            ClassInfo owner = body.cxx.lookup.qualifier(name, body.around);
            Value object = body.self == null && body.isApart() ? unevaluated(field, location) : body.self();
            return field(owner == null ? object : body.hierarchy.as(object, owner.struct), field.getName(), location);
        } else if (first instanceof IVariable variable
                && !(first instanceof ICPPVariableTemplate)
                && !(first instanceof IParameter)
                && isGlobal(variable)) {
            return body.storage.referent(body.cxx.variables.use(variable, location));
        }
        return body.evaluated(id).orElseThrow(() -> new Unsupported("'" + name + "' is not known"));
    }

    private static boolean isGlobal(IVariable variable) {
        return !(variable.getOwner() instanceof IFunction) || variable.isExtern();
    }

    private Value unevaluated(ICPPField field, Location location) {
        CType owner = body.cxx.types.of(field.getClassOwner());
        return Value.object(owner, new Expr.Opaque(List.of(), body.ir.pointerTo(owner)), location);
    }

    private Value argument(IASTIdExpression id, ICPPTemplateNonTypeParameter parameter, Location location) {
        InstantiationContext instance = body.around.instance();
        ICPPTemplateArgument argument = instance == null ? null : instance.getArgument(parameter);
        Number number = argument == null || !argument.isNonTypeValue()
                ? null
                : argument.getNonTypeValue().numberValue();
        if (argument != null && number != null) {
            CType declared = body.cxx
                    .types
                    .of(body.around.instantiate(parameter.getType()))
                    .bare();
            CType type = declared.isScalar()
                    ? declared
                    : body.cxx.types.of(argument.getTypeOfNonTypeValue()).bare();
            if (type instanceof CType.Int) {
                return body.literals.of(number.longValue(), type, location);
            }
        } else if (argument != null
                && argument.getNonTypeEvaluation() instanceof EvalBinding named
                && named.getBinding() instanceof ICPPFunction function) {
            return body.operands.overloaded(List.of(function), null, location);
        }
        return body.evaluated(id)
                .orElseThrow(() -> new Unsupported("the template argument '" + parameter.getName() + "' is not known"));
    }

    /** The global variable that a name stands for, if that can be told. */
    public Optional<Value> global(IASTName name) {
        try {
            List<IBinding> found = find(name);
            boolean variable = !found.isEmpty()
                    && found.get(0) instanceof IVariable own
                    && isGlobal(own)
                    && !(own instanceof ICPPTemplateParameter)
                    && (!(own instanceof IField) || own.isStatic());
            return variable
                    ? Optional.of(body.cxx.variables.use((IVariable) found.get(0), body.at(name)))
                    : Optional.empty();
        } catch (RuntimeException unresolved) {
            return Optional.empty();
        }
    }

    /** The type that a name stands for, if it is one. */
    public Optional<CType> type(IASTName name) {
        return type(name, find(name));
    }

    public Optional<CType> type(IASTName name, List<IBinding> found) {
        if (!(name instanceof ICPPASTQualifiedName) && body.scope.find(name.toString()) instanceof Symbol.Alias alias) {
            return Optional.of(alias.type());
        }
        IBinding first = found.isEmpty() ? null : found.get(0);
        if (first instanceof ICPPConstructor constructor) {
            first = constructor.getClassOwner();
        }
        if (!(first instanceof IType type)) {
            return Optional.empty();
        }
        ICPPTemplateArgument[] arguments = Lookup.templateArguments(name, body.around);
        if (arguments == null) {
            return Optional.of(body.cxx.types.of(body.around.instantiate(Lookup.injected(type))));
        }
        IBinding template = first;
        while (template instanceof ICPPClassTemplatePartialSpecialization
                || (template instanceof ICPPTemplateInstance && !(template instanceof ICPPTemplateDefinition))) {
            template = template instanceof ICPPClassTemplatePartialSpecialization partial
                    ? partial.getPrimaryClassTemplate()
                    : ((ICPPTemplateInstance) template).getTemplateDefinition();
        }
        if (template instanceof ICPPTemplateParameter && body.around.instantiate(type) instanceof IBinding given) {
            template = given;
        }
        IBinding instance = template instanceof ICPPAliasTemplate alias
                ? CPPTemplates.instantiateAliasTemplate(alias, arguments)
                : template instanceof ICPPPartiallySpecializable primary
                        ? CPPTemplates.instantiate(primary, arguments)
                        : null;
        return Optional.of(
                instance instanceof IType made
                        ? body.cxx.types.of(body.around.instantiate(made))
                        : body.cxx.types.unknown);
    }

    private Value field(Value object, String name, Location location) {
        Value field = body.hierarchy.field(object, name, location);
        if (field == null) {
            throw new Unsupported("the member '" + name + "' is not known");
        }
        return field;
    }

    /** The object before the dot, or the one that the arrows lead to. */
    public Value owner(IASTFieldReference reference, Location location) {
        Value owner = body.lower(reference.getFieldOwner());
        if (reference.isPointerDereference()) {
            while (owner.type().bare() instanceof Struct) {
                Value next = body.cxxOperators.overloaded(
                        "->",
                        List.of(body.operands.of(owner)),
                        reference,
                        new Calls.Site(Destination.NONE, true, location));
                if (next == null) {
                    throw new Unsupported(
                            "'->' on the type '" + ((Struct) owner.type().bare()).name() + "'");
                }
                owner = next;
            }
            owner = body.storage.target(owner, location);
        }
        ClassInfo named = body.cxx.lookup.qualifier(reference.getFieldName(), body.around);
        return named == null ? owner : body.hierarchy.as(owner, named.struct);
    }

    /** A member that is no method. */
    public Value member(Value object, IASTName name, Location location) {
        String key = Lookup.key(name);
        Value field = body.hierarchy.field(object, key, location);
        if (field != null) {
            return field;
        }
        for (IBinding found : body.cxx.lookup.member(CxxTypes.requireClass(object.type()), key)) {
            if (found instanceof IEnumerator enumerator) {
                return body.cxx.enumerations.value(body, enumerator, location);
            } else if (found instanceof IVariable variable && variable.isStatic()) {
                return body.storage.referent(body.cxx.variables.use(variable, location));
            }
        }
        throw new Unsupported("the member '" + key + "' is not known");
    }

    /** {@code &Class::member}, or null if the operand is no data member. */
    public @Nullable Value memberOffset(IASTExpression operand, Location location) {
        if (!(operand instanceof IASTIdExpression id && id.getName() instanceof ICPPASTQualifiedName name)) {
            return null;
        }
        List<IBinding> found = find(name);
        if (found.isEmpty() || !(found.get(0) instanceof ICPPField field) || field.isStatic()) {
            return null;
        }
        ICPPClassType declaring = field.getClassOwner();
        while (declaring.isAnonymous() && declaring.getOwner() instanceof ICPPClassType outer) {
            declaring = outer;
        }
        CType owner = body.cxx.types.of(declaring);
        Member member = body.storage.layout(owner).member(field.getName());
        return member == null
                ? null
                : body.literals.of(member.offset() + 1, body.cxx.types.pointerToMember(owner, member.type()), location);
    }
}
