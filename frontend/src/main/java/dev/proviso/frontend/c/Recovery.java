package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.code.Cleanups;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.source.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.ASTVisitor;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;

/** Replaces code that can't be lowered by an instruction that forgets whatever that code might have changed. */
public final class Recovery {
    static final String SYNTAX = "syntax error";
    static final String INTERNAL = "internal error";

    private final Body body;

    Recovery(Body body) {
        this.body = body;
    }

    /** Runs the lowering of {@code node}, and tells whether it worked. */
    public boolean attempt(IASTNode node, Runnable lowering) {
        Code.Mark mark = body.code.mark();
        Cleanups.Level level = body.cleanups.top();
        try {
            lowering.run();
            return true;
        } catch (RuntimeException | AssertionError failure) {
            body.code.rewind(mark);
            body.cleanups.reset(level);
            giveUp(node, failure);
            return false;
        }
    }

    private void giveUp(IASTNode node, Throwable failure) {
        Problem problem = UnitContext.failure(failure, body.at(node), body.name);
        Set<String> names = new LinkedHashSet<>(mentioned(node));
        String reason = problem.message();
        if (problem.kind() != Problem.Kind.UNSUPPORTED) {
            body.unit.report(problem);
            reason = problem.kind() == Problem.Kind.SYNTAX ? SYNTAX : INTERNAL;
            // There is no tree to tell what the code, or a macro in it, refers to.
            names.addAll(Snippets.identifiers(body.unit.text(node)));
            names.addAll(body.scope.blockNames());
        }
        List<Expr> touched = addresses(names);
        body.implicitlyTouched(node, touched);
        body.code.emit(new Instruction.Unknown(reason, List.copyOf(touched), problem.location()));
    }

    private static List<String> mentioned(IASTNode node) {
        return names(node).stream().map(IASTName::toString).toList();
    }

    public static List<IASTName> names(IASTNode node) {
        List<IASTName> names = new ArrayList<>();
        ASTVisitor visitor = new ASTVisitor() {
            @Override
            public int visit(IASTName name) {
                names.add(name);
                return PROCESS_CONTINUE;
            }
        };
        visitor.shouldVisitNames = true;
        node.accept(visitor);
        return names;
    }

    /** The addresses of those of the names that are variables. */
    List<Expr> addresses(Collection<String> names) {
        List<Expr> addresses = new ArrayList<>();
        for (String name : names) {
            Symbol symbol = body.scope.find(name);
            if (symbol instanceof Symbol.Denoted denoted && !denoted.value().isPrvalue()) {
                addresses.add(denoted.value().expr());
            } else if (symbol instanceof GlobalSymbol variable) {
                addresses.add(variable.use(Location.NONE).expr());
            }
        }
        return addresses;
    }
}
