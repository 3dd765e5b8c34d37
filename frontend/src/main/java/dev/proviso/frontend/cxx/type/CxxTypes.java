package dev.proviso.frontend.cxx.type;

import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxContext;
import dev.proviso.frontend.cxx.function.Closure;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.CdtTypes;
import dev.proviso.frontend.type.LayoutBuilder;
import dev.proviso.frontend.type.Struct;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IArrayType;
import org.eclipse.cdt.core.dom.ast.IBasicType;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IFunctionType;
import org.eclipse.cdt.core.dom.ast.IPointerType;
import org.eclipse.cdt.core.dom.ast.IQualifierType;
import org.eclipse.cdt.core.dom.ast.ISemanticProblem;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.ITypedef;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassTemplate;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPEnumeration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPPointerToMemberType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPReferenceType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPSpecialization;
import org.eclipse.cdt.internal.core.dom.parser.IntegralValue;
import org.eclipse.cdt.internal.core.dom.parser.ProblemType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPArrayType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPBasicType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPClassSpecialization;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPClosureType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPFunctionType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPPointerToMemberType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPPointerType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPReferenceType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPUnknownType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.InstantiationContext;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPTemplates;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.SemanticUtil;
import org.jspecify.annotations.Nullable;

/** Translates between the parser's C++ types and ours, in both directions. */
public final class CxxTypes extends CdtTypes {
    /** Placeholders: for a type still to be deduced, and for the operands that have none until they are converted. */
    public static final CType AUTO = new CType.Nothing("auto");

    public static final CType DECLTYPE_AUTO = new CType.Nothing("decltype(auto)");
    public static final CType BRACES = new CType.Nothing("braced list");
    public static final CType OVERLOADS = new CType.Nothing("overloaded name");

    /** What the parser could not work out. It can be passed around and no more. */
    public final Struct unknown = new Struct("?", false, null);

    private final CxxContext cxx;
    private final IdentityHashMap<IType, CType> translated = new IdentityHashMap<>();
    private final Map<String, List<ClassInfo>> classes = new HashMap<>();
    private final Map<List<IBinding>, Struct> localInstances = new HashMap<>();
    private final Map<CType, IType> methodPointers = new HashMap<>();

    public CxxTypes(CxxContext cxx, Types types) {
        super(types);
        this.cxx = cxx;
        unknown.define(() -> {
            LayoutBuilder builder = new LayoutBuilder(types, unknown, false, 0);
            builder.add("$content", Types.VOID_POINTER, LayoutBuilder.Placement.PLAIN, true);
            return builder.build(1, 1);
        });
    }

    public static @Nullable ClassInfo info(CType type) {
        return type.bare() instanceof Struct struct && struct.origin() instanceof ClassInfo info ? info : null;
    }

    public static ClassInfo requireClass(CType type) {
        ClassInfo info = info(type);
        if (info == null) {
            throw new Unsupported("a type that could not be worked out");
        }
        return info;
    }

    /** Whether the type is, or points or refers to, the unknown one. */
    public boolean isUnknown(CType type) {
        CType inner = type.referent().innermost().bare();
        return inner instanceof CType.Pointer pointer ? isUnknown(pointer.target()) : inner.equals(unknown);
    }

    static CType reference(CType target, boolean rvalue) {
        return target instanceof CType.Reference inner
                ? new CType.Reference(inner.target(), rvalue && inner.rvalue())
                : new CType.Reference(target, rvalue);
    }

    @Override
    public CType of(@Nullable IType type) {
        if (type == null || type instanceof ISemanticProblem || type instanceof ICPPUnknownType) {
            return unknown;
        } else if (type instanceof ICPPReferenceType reference) {
            return reference(of(reference.getType()), reference.isRValueReference());
        } else if (type instanceof ICPPPointerToMemberType member) {
            return memberPointer(member);
        } else if (type instanceof IBinding || type instanceof IFunctionType) {
            CType known = translated.get(type);
            if (known == null) {
                known = named(type);
                translated.put(type, known);
            }
            return known;
        }
        boolean plain = type instanceof IBasicType
                || type instanceof IPointerType
                || type instanceof IArrayType
                || type instanceof IQualifierType;
        return plain ? super.of(type) : unknown;
    }

    /** Whether it is a template, or a class within one that is not yet that of an instance. */
    private static boolean isInTemplate(IBinding type) {
        IBinding owner = type.getOwner();
        return type instanceof ICPPClassTemplate
                || (owner instanceof ICPPClassType && !(type instanceof ICPPSpecialization) && isInTemplate(owner));
    }

    /** A dependent type under these template arguments. */
    public CType of(@Nullable IType type, InstantiationContext context) {
        return type == null ? unknown : of(CPPTemplates.instantiateType(type, context));
    }

    /** A class that is defined in a function template, as one instance of that function has it. */
    Struct localInstance(ICPPClassType local, IBinding function, InstantiationContext instance) {
        return localInstances.computeIfAbsent(List.of(local, function), key -> {
            ICPPClassType binding = new CPPClassSpecialization(local, function, instance.getParameterMap()) {
                @Override
                public boolean isSameType(IType other) {
                    return other instanceof ITypedef alias ? alias.isSameType(this) : equals(other);
                }
            };
            return (Struct) of(binding);
        });
    }

    private CType named(IType type) {
        if (type instanceof ITypedef || type instanceof IFunctionType) {
            CType plain = super.of(type);
            return plain instanceof CType.Signature function && function.result() instanceof CType.Signature
                    ? new CType.Signature(function.result().decayed(), function.parameters(), function.variadic(), true)
                    : plain;
        } else if (type instanceof ICPPEnumeration enumeration) {
            return cxx.enumerations.type(enumeration);
        } else if (type instanceof Closure.Identity closure) {
            return closure.struct();
        } else if (type instanceof ICPPClassType binding
                && !isInTemplate(binding)
                && !(type instanceof CPPClosureType)) {
            List<ClassInfo> namesakes = classes.computeIfAbsent(binding.getName(), name -> new ArrayList<>());
            for (ClassInfo other : namesakes) {
                if (other.binding.isSameType(binding)) {
                    return other.struct;
                }
            }
            ClassInfo info = new ClassInfo(cxx, binding, String.join("::", cxx.naming.name(binding)));
            namesakes.add(info);
            return info.struct;
        }
        return unknown;
    }

    /**
     * A pointer to a method is a pointer to a function that takes {@code this} first. A pointer to a data member is its
     * offset plus one, which leaves zero for null.
     */
    private CType memberPointer(ICPPPointerToMemberType type) {
        if (of(type.getType()).bare() instanceof CType.Signature method) {
            CType pointer = methodPointer(of(type.getMemberOfClass()), method);
            methodPointers.putIfAbsent(pointer, type);
            return pointer;
        }
        return types.differenceType().asEnumeration(new DataMember(of(type.getMemberOfClass()), of(type.getType())));
    }

    /** The identity of a pointer to a data member. */
    public record DataMember(CType owner, CType type) {}

    private static CType methodPointer(CType owner, CType.Signature method) {
        List<CType> parameters = new ArrayList<>(method.parameters());
        parameters.add(0, new CType.Pointer(owner));
        return new CType.Pointer(new CType.Signature(method.result(), parameters, method.variadic(), false));
    }

    public CType pointerToMember(CType owner, CType member) {
        return of(new CPPPointerToMemberType(back(member), back(owner), false, false, false));
    }

    /** The parser's type for one of ours. */
    public IType back(CType type) {
        if (type instanceof CType.Qualified qualified) {
            return SemanticUtil.addQualifiers(
                    back(qualified.base()), qualified.constant(), qualified.changing(), false);
        } else if (type.equals(Types.NULL_POINTER)) {
            return CPPBasicType.NULL_PTR;
        } else if (type instanceof CType.Pointer pointer) {
            IType method = methodPointers.get(type);
            return method != null ? method : new CPPPointerType(back(pointer.target()));
        } else if (type instanceof CType.Reference reference) {
            return new CPPReferenceType(back(reference.target()), reference.rvalue());
        } else if (type instanceof CType.Array array) {
            return new CPPArrayType(
                    back(array.element()), array.count() < 0 ? null : IntegralValue.create(array.count()));
        } else if (type instanceof CType.Signature function) {
            IType[] parameters = function.parameters().stream().map(this::back).toArray(IType[]::new);
            return new CPPFunctionType(
                    back(function.result()), parameters, null, false, false, false, false, function.variadic());
        } else if (type instanceof CType.Int integer) {
            return integer(integer);
        } else if (type instanceof CType.Real real) {
            int modifiers = real.name().startsWith("long") ? IBasicType.IS_LONG : 0;
            return new CPPBasicType(
                    real.equals(Types.FLOAT) ? IBasicType.Kind.eFloat : IBasicType.Kind.eDouble, modifiers);
        }
        ClassInfo info = info(type);
        return info != null ? info.binding : type.isVoid() ? CPPBasicType.VOID : ProblemType.UNKNOWN_FOR_EXPRESSION;
    }

    private IType integer(CType.Int type) {
        if (type.enumeration() instanceof IType enumeration) {
            return enumeration;
        } else if (type.enumeration() instanceof DataMember member) {
            return new CPPPointerToMemberType(back(member.type()), back(member.owner()), false, false, false);
        }
        int sign = type.signed() ? 0 : IBasicType.IS_UNSIGNED;
        return switch (type.name()) {
            case "bool" -> CPPBasicType.BOOLEAN;
            case "char" -> CPPBasicType.CHAR;
            case "signed char" -> new CPPBasicType(IBasicType.Kind.eChar, IBasicType.IS_SIGNED);
            case "unsigned char" -> new CPPBasicType(IBasicType.Kind.eChar, sign);
            case "wchar_t" -> new CPPBasicType(IBasicType.Kind.eWChar, 0);
            case "char16_t" -> new CPPBasicType(IBasicType.Kind.eChar16, 0);
            case "char32_t" -> new CPPBasicType(IBasicType.Kind.eChar32, 0);
            default ->
                switch (type.rank()) {
                    case Types.SHORT_RANK -> new CPPBasicType(IBasicType.Kind.eInt, sign | IBasicType.IS_SHORT);
                    case Types.LONG_RANK -> new CPPBasicType(IBasicType.Kind.eInt, sign | IBasicType.IS_LONG);
                    case Types.LONG_LONG_RANK -> new CPPBasicType(IBasicType.Kind.eInt, sign | IBasicType.IS_LONG_LONG);
                    case Types.WIDEST_RANK -> new CPPBasicType(IBasicType.Kind.eInt128, sign);
                    default -> new CPPBasicType(IBasicType.Kind.eInt, sign);
                };
        };
    }

    /** How an argument of this type travels: a class that is not trivially copyable goes by its address. */
    public static CType passed(CType parameter) {
        ClassInfo info = info(parameter);
        return info != null && !info.isTriviallyCopyable() ? new CType.Reference(parameter.bare(), false) : parameter;
    }

    public static boolean isPlaceholder(CType type) {
        CType inner = type.referent().bare();
        return inner instanceof CType.Pointer pointer
                ? isPlaceholder(pointer.target())
                : inner.equals(AUTO) || inner.equals(DECLTYPE_AUTO);
    }

    /** Fills in the {@code auto} of a declared type from an initializer. */
    public static CType deduce(CType pattern, Value value) {
        boolean lvalue = value.category() == Value.Category.LVALUE;
        if (pattern.equals(DECLTYPE_AUTO)) {
            return value.isPrvalue() ? value.type() : new CType.Reference(value.type(), !lvalue);
        } else if (pattern instanceof CType.Reference reference) {
            boolean forwards = lvalue && reference.target().equals(AUTO);
            return new CType.Reference(fill(reference.target(), value.type()), reference.rvalue() && !forwards);
        }
        return fill(pattern, value.type().decayed());
    }

    private static CType fill(CType pattern, CType actual) {
        if (actual.equals(BRACES) || actual.equals(OVERLOADS)) {
            throw new Unsupported("'auto' deduced from a " + ((CType.Nothing) actual).name());
        } else if (pattern.bare() instanceof CType.Pointer wanted && actual.decayed() instanceof CType.Pointer given) {
            return new CType.Pointer(fill(wanted.target(), given.target()))
                    .qualified(pattern.isConst(), pattern.isVolatile());
        }
        return pattern.bare().equals(AUTO) ? actual.qualified(pattern.isConst(), pattern.isVolatile()) : pattern;
    }
}
