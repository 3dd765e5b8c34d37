package dev.proviso.frontend.cxx.type;

import dev.proviso.frontend.c.TypeReader;
import dev.proviso.frontend.cxx.name.Lookup;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTPointerOperator;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTReferenceOperator;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;
import org.jspecify.annotations.Nullable;

/** The special members of a class. */
public enum Special {
    DEFAULT,
    COPY,
    MOVE,
    COPY_ASSIGN,
    MOVE_ASSIGN,
    DESTRUCTOR;

    public boolean assigns() {
        return this == COPY_ASSIGN || this == MOVE_ASSIGN;
    }

    public boolean moves() {
        return this == MOVE || this == MOVE_ASSIGN;
    }

    public boolean takesSource() {
        return this != DEFAULT && this != DESTRUCTOR;
    }

    /** Which one a member declares, going by its spelling alone, so that no template need be instantiated. */
    public static @Nullable Special of(IASTDeclarator declarator, String className) {
        if (!(ASTQueries.findTypeRelevantDeclarator(declarator) instanceof ICPPASTFunctionDeclarator function)) {
            return null;
        }
        String name = Lookup.key(TypeReader.name(declarator));
        boolean constructor = name.equals(className);
        if (name.startsWith("~")) {
            return DESTRUCTOR;
        } else if (!constructor && !name.equals("operator =")) {
            return null;
        }
        ICPPASTParameterDeclaration[] parameters = function.getParameters();
        if (parameters.length == 0 || (parameters.length == 1 && isVoid(parameters[0]))) {
            return constructor ? DEFAULT : null;
        }
        IASTPointerOperator[] operators = parameters[0].getDeclarator().getPointerOperators();
        boolean own = parameters[0].getDeclSpecifier() instanceof IASTNamedTypeSpecifier named
                && Lookup.key(named.getName()).equals(className)
                && (parameters.length == 1 || parameters[1].getDeclarator().getInitializer() != null);
        if (own && operators.length == 1 && operators[0] instanceof ICPPASTReferenceOperator reference) {
            if (reference.isRValueReference()) {
                return constructor ? MOVE : MOVE_ASSIGN;
            }
            return constructor ? COPY : COPY_ASSIGN;
        }
        return own && operators.length == 0 && !constructor ? COPY_ASSIGN : null;
    }

    private static boolean isVoid(IASTParameterDeclaration parameter) {
        return parameter.getDeclSpecifier() instanceof IASTSimpleDeclSpecifier simple
                && simple.getType() == IASTSimpleDeclSpecifier.t_void
                && parameter.getDeclarator().getPointerOperators().length == 0
                && !(parameter.getDeclarator() instanceof IASTFunctionDeclarator);
    }
}
