package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.frontend.code.Cleanups;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTASMDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarationStatement;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTGotoStatement;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTLabelStatement;
import org.eclipse.cdt.core.dom.ast.IASTNullStatement;
import org.eclipse.cdt.core.dom.ast.IASTProblemHolder;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.gnu.IGNUASTGotoStatement;
import org.jspecify.annotations.Nullable;

/** Lowers statements. One that can't be lowered becomes an unknown instruction, and the rest go on. */
public class Statements {
    private final Body body;
    protected final ControlFlow flow;

    protected Statements(Body body) {
        this.body = body;
        this.flow = new ControlFlow(body);
    }

    public final void lower(@Nullable IASTStatement statement) {
        if (statement != null) {
            body.macros.before(statement);
        }
        if (statement instanceof IASTExpressionStatement expression) {
            full(expression.getExpression());
        } else if (statement instanceof IASTCompoundStatement block) {
            body.scoped(body.endOf(block), () -> {
                for (IASTStatement inner : block.getStatements()) {
                    lower(inner);
                }
            });
        } else if (statement instanceof IASTDeclarationStatement declaration) {
            declare(declaration.getDeclaration());
        } else if (statement instanceof IASTReturnStatement exit) {
            exit(exit);
        } else if (statement instanceof IASTLabelStatement label) {
            body.labels.place(label.getName().toString(), body.at(label.getName()));
            lower(label.getNestedStatement());
        } else if (statement != null && !(statement instanceof IASTNullStatement)) {
            body.recovery.attempt(statement, () -> other(statement));
        }
    }

    protected void other(IASTStatement statement) {
        if (statement instanceof IASTGotoStatement jump) {
            body.labels.jump(jump.getName().toString(), body.at(jump));
        } else if (statement instanceof IGNUASTGotoStatement jump) {
            IASTExpression operand = jump.getLabelNameExpression();
            Value target = body.lower(
                    operand instanceof IASTUnaryExpression star && star.getOperator() == IASTUnaryExpression.op_star
                            ? star.getOperand()
                            : operand);
            body.labels.jumpComputed(body.conversions.scalar(target).expr(), body.at(jump));
        } else {
            flow.lower(statement);
        }
    }

    /** An expression that stands for its effects alone. */
    public final void full(@Nullable IASTExpression expression) {
        if (expression != null) {
            body.recovery.attempt(expression, () -> {
                Cleanups.Level level = body.cleanups.top();
                body.expressions.effect(expression);
                body.cleanups.leave(level, body.at(expression));
            });
        }
    }

    public final void declare(IASTDeclaration declaration) {
        body.recovery.attempt(declaration, () -> declaration(declaration));
    }

    protected void declaration(IASTDeclaration declaration) {
        if (declaration instanceof IASTSimpleDeclaration simple) {
            body.declarations.declare(simple);
        } else if (declaration instanceof IASTASMDeclaration assembly) {
            String operands = assembly.getAssembly().replaceAll("\"(?:[^\"\\\\]++|\\\\.)*+\"", "");
            List<String> names = Snippets.identifiers(operands);
            List<Expr> touched = body.recovery.addresses(names);
            body.implicitlyTouched(assembly, touched);
            body.code.emit(new Instruction.Clobber(touched, body.at(assembly)));
            body.labels.mayJump(names, body.at(assembly));
        } else {
            throw declaration instanceof IASTProblemHolder
                    ? Unsupported.syntax()
                    : new Unsupported("a nested function");
        }
    }

    protected void exit(IASTReturnStatement statement) {
        Location location = body.at(statement);
        IASTInitializerClause argument = statement.getReturnArgument();
        Cleanups.Level level = body.cleanups.top();
        boolean lowered = body.recovery.attempt(
                statement, () -> leave(argument == null ? null : result(argument, location), location));
        body.cleanups.reset(level);
        if (!lowered) {
            if (body.resultType.isAggregate()) {
                body.code.emit(
                        new Instruction.Clobber(List.of(resultObject(location).expr()), location));
            }
            leave(
                    body.resultType.isScalar() ? new Expr.Opaque(List.of(), body.ir.of(body.resultType)) : null,
                    location);
        }
    }

    /** Null for void and for an aggregate, which goes to the result's address. */
    protected @Nullable Expr result(IASTInitializerClause argument, Location location) {
        if (body.resultType.isAggregate()) {
            body.initializers.initialize(resultObject(location), argument, location);
            return null;
        } else if (body.resultType.isVoid()) {
            body.expressions.effect(Expressions.require(argument));
            return null;
        }
        return body.conversions.to(body.lower(Expressions.require(argument)), body.resultType);
    }

    protected final Value resultObject(Location location) {
        return Value.object(body.resultType, new Expr.ResultAddress(body.ir.pointerTo(body.resultType)), location);
    }

    private void leave(@Nullable Expr result, Location location) {
        boolean acts = body.cleanups.actsAbove(body.cleanups.bottom());
        Expr kept = result == null || !acts ? result : body.code.spill(result, location);
        body.cleanups.runAll(location);
        body.code.end(new Terminator.Return(kept, location));
    }

    /** Ends the function where control reaches its closing brace. */
    public final void fallOff(Location location) {
        boolean main = body.name.equals("main") && body.resultType.equals(body.types.plainInt());
        leave(main ? body.literals.of(0, body.types.plainInt(), location).expr() : null, location);
    }

    /** A GNU statement expression. */
    final Value valued(IASTCompoundStatement block, Location location) {
        List<Value> result = new ArrayList<>(List.of(Value.none(location)));
        body.scoped(body.endOf(block), () -> {
            IASTStatement[] statements = block.getStatements();
            for (int i = 0; i < statements.length; i++) {
                IASTStatement statement = statements[i];
                while (i == statements.length - 1 && statement instanceof IASTLabelStatement label) {
                    body.labels.place(label.getName().toString(), body.at(label.getName()));
                    statement = label.getNestedStatement();
                }
                if (i == statements.length - 1 && statement instanceof IASTExpressionStatement last) {
                    result.set(0, kept(body.conversions.rvalue(body.lower(last.getExpression())), location));
                } else {
                    lower(statement);
                }
            }
        });
        return result.get(0);
    }

    private Value kept(Value value, Location location) {
        if (value.type().isAggregate()) {
            Value copy = body.storage.temporary(value.type(), location);
            body.initializers.assign(copy, value, location);
            return copy.as(Value.Category.PRVALUE);
        }
        return value.with(body.code.spill(value.expr(), location));
    }
}
