package dev.proviso.frontend.type;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IArrayType;
import org.eclipse.cdt.core.dom.ast.IBasicType;
import org.eclipse.cdt.core.dom.ast.IFunctionType;
import org.eclipse.cdt.core.dom.ast.IPointerType;
import org.eclipse.cdt.core.dom.ast.IQualifierType;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.ITypedef;

/** Translates the parser's semantic types. C needs it only for builtins; C++ adds classes and enumerations. */
public class CdtTypes {
    protected final Types types;

    public CdtTypes(Types types) {
        this.types = types;
    }

    public CType of(IType type) {
        if (type instanceof ITypedef alias) {
            return of(alias.getType());
        } else if (type instanceof IQualifierType qualifier) {
            return of(qualifier.getType()).qualified(qualifier.isConst(), qualifier.isVolatile());
        } else if (type instanceof IPointerType pointer) {
            return new CType.Pointer(of(pointer.getType())).qualified(pointer.isConst(), pointer.isVolatile());
        } else if (type instanceof IArrayType array) {
            Number count = array.getSize() == null ? null : array.getSize().numberValue();
            return new CType.Array(of(array.getType()), count == null ? -1 : count.longValue(), null);
        } else if (type instanceof IFunctionType function) {
            List<CType> parameters = new ArrayList<>();
            for (IType parameter : function.getParameterTypes()) {
                CType adjusted = of(parameter).decayed();
                if (!adjusted.isVoid()) {
                    parameters.add(adjusted);
                }
            }
            return new CType.Signature(of(function.getReturnType()), parameters, function.takesVarArgs(), true);
        }
        return type instanceof IBasicType basic ? basic(basic) : Types.VOID;
    }

    private CType basic(IBasicType type) {
        boolean signed = !type.isUnsigned();
        return switch (type.getKind()) {
            case eVoid -> Types.VOID;
            case eBoolean -> Types.BOOL;
            case eChar -> signed && !type.isSigned() ? types.plainChar() : types.integer(Types.CHAR_RANK, signed);
            case eChar8 -> types.integer(Types.CHAR_RANK, false);
            case eWChar -> types.wideChar();
            case eChar16 -> Types.CHAR16;
            case eChar32 -> Types.CHAR32;
            case eNullPtr -> Types.NULL_POINTER;
            case eInt128 -> types.integer(Types.WIDEST_RANK, signed);
            case eFloat, eDecimal32 -> real(Types.FLOAT, type);
            case eDouble, eDecimal64 -> real(type.isLong() ? types.longDouble() : types.doubleType(), type);
            case eFloat128, eDecimal128 -> real(new CType.Real("__float128", 16, 16, null), type);
            case eInt, eUnspecified -> types.integer(rank(type), signed);
        };
    }

    private static CType real(CType.Real plain, IBasicType type) {
        return type.isComplex() ? Types.complex(plain) : plain;
    }

    private static int rank(IBasicType type) {
        if (type.isLongLong()) {
            return Types.LONG_LONG_RANK;
        } else if (type.isLong()) {
            return Types.LONG_RANK;
        }
        return type.isShort() ? Types.SHORT_RANK : Types.INT_RANK;
    }
}
