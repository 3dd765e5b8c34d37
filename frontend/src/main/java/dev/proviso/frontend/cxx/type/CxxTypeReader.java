package dev.proviso.frontend.cxx.type;

import dev.proviso.frontend.c.Symbol;
import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.name.Lookup;
import dev.proviso.frontend.type.CType;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTPointerOperator;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IFunction;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTPointerToMember;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTReferenceOperator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.InstantiationContext;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPVisitor;

/** Adds references, placeholders and the names that the parser resolves. */
public final class CxxTypeReader extends TypeReader {
    private final CxxBody body;

    public CxxTypeReader(CxxBody body) {
        super(body);
        this.body = body;
    }

    @Override
    protected CType named(IASTDeclSpecifier specifier) {
        if (specifier instanceof IASTNamedTypeSpecifier named
                && body.scope.find(named.getName().toString()) instanceof Symbol.Alias alias) {
            return alias.type();
        }
        if (specifier instanceof IASTNamedTypeSpecifier named && isMisread(named)) {
            Optional<CType> constructed = body.names.type(named.getName());
            if (constructed.isPresent()) {
                return constructed.get();
            }
        }
        CType type = parsed(specifier);
        return type.equals(body.cxx.types.unknown) && specifier instanceof IASTNamedTypeSpecifier named
                ? body.names.type(named.getName()).orElse(type)
                : type;
    }

    /**
     * In an expression the parser resolves a type's name to a constructor, and forgets the template arguments. And it may have
     * worked out a {@code sizeof} among them while parsing, without our layout.
     */
    private static boolean isMisread(IASTNamedTypeSpecifier specifier) {
        return specifier.getParent() instanceof IASTExpression
                || (specifier.getName().getLastName() instanceof ICPPASTTemplateId id
                        && id.getRawSignature().contains("sizeof"));
    }

    private CType parsed(IASTDeclSpecifier specifier) {
        InstantiationContext instance = body.around.instance();
        IBinding function = body.around.member();
        if (instance != null
                && function instanceof IFunction
                && specifier instanceof IASTCompositeTypeSpecifier composite
                && composite.getName().resolveBinding() instanceof ICPPClassType local
                && local.getOwner() instanceof IFunction) {
            // The parser has one local class for all instances of its function.
            return body.cxx
                    .types
                    .localInstance(local, function, instance)
                    .qualified(specifier.isConst(), specifier.isVolatile());
        }
        IType type = CPPVisitor.createType(specifier);
        return body.cxx.types.of(
                body.around.instantiate(body.around.instance() == null ? type : Lookup.injected(type)));
    }

    @Override
    protected CType simple(IASTSimpleDeclSpecifier simple) {
        return switch (simple.getType()) {
            case IASTSimpleDeclSpecifier.t_auto -> CxxTypes.AUTO;
            case IASTSimpleDeclSpecifier.t_decltype_auto -> CxxTypes.DECLTYPE_AUTO;
            case IASTSimpleDeclSpecifier.t_decltype -> declaredType(simple);
            default -> super.simple(simple);
        };
    }

    private CType declaredType(IASTSimpleDeclSpecifier specifier) {
        IASTExpression operand = specifier.getDeclTypeExpression();
        if (operand instanceof IASTIdExpression id
                && body.scope.find(id.getName().toString()) instanceof Symbol.Denoted variable) {
            return variable.value().type();
        }
        try {
            Value value = body.apart(() -> body.lower(operand));
            boolean entity = operand instanceof IASTIdExpression || operand instanceof IASTFieldReference;
            return entity ? value.type() : CxxTypes.deduce(CxxTypes.DECLTYPE_AUTO, value);
        } catch (Unsupported unsupported) {
            return parsed(specifier);
        }
    }

    @Override
    protected CType pointer(CType target, IASTPointerOperator operator) {
        if (operator instanceof ICPPASTReferenceOperator reference) {
            return CxxTypes.reference(target, reference.isRValueReference());
        } else if (operator instanceof ICPPASTPointerToMember member) {
            ClassInfo owner = body.cxx.lookup.qualifier(member.getName(), body.around);
            return body.cxx
                    .types
                    .pointerToMember(owner == null ? body.cxx.types.unknown : owner.struct, target)
                    .qualified(member.isConst(), false);
        }
        return super.pointer(target, operator);
    }

    @Override
    protected CType signature(CType result, IASTFunctionDeclarator function) {
        IASTTypeId trailing =
                function instanceof ICPPASTFunctionDeclarator declarator ? declarator.getTrailingReturnType() : null;
        return super.signature(trailing == null ? result : of(trailing), function);
    }
}
