package dev.proviso.frontend.cxx.lifetime;

import dev.proviso.frontend.c.TypeReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.ASTVisitor;
import org.eclipse.cdt.core.dom.ast.IASTDeclarationStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.jspecify.annotations.Nullable;

/** Finds the variable that a compiler would construct in the result's place: the one that all returns name. */
public final class ReturnedVariable extends ASTVisitor {
    private final Set<String> names = new HashSet<>();
    private final List<IASTDeclarator> declarators = new ArrayList<>();

    private ReturnedVariable() {
        shouldVisitStatements = true;
        shouldVisitExpressions = true;
    }

    public static @Nullable IASTDeclarator in(IASTStatement block) {
        ReturnedVariable finder = new ReturnedVariable();
        block.accept(finder);
        List<IASTDeclarator> named = finder.declarators.stream()
                .filter(declarator ->
                        finder.names.contains(TypeReader.name(declarator).toString()))
                .toList();
        return finder.names.size() == 1 && named.size() == 1 ? named.get(0) : null;
    }

    @Override
    public int visit(IASTExpression expression) {
        return PROCESS_SKIP;
    }

    @Override
    public int visit(IASTStatement statement) {
        if (statement instanceof IASTReturnStatement exit) {
            names.add(
                    exit.getReturnArgument() instanceof IASTIdExpression id
                            ? id.getName().toString()
                            : "");
        } else if (statement instanceof IASTDeclarationStatement own
                && own.getDeclaration() instanceof IASTSimpleDeclaration simple) {
            Collections.addAll(declarators, simple.getDeclarators());
        }
        return statement instanceof IASTDeclarationStatement ? PROCESS_SKIP : PROCESS_CONTINUE;
    }
}
