package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.code.Cleanups;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.code.Fold;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTBreakStatement;
import org.eclipse.cdt.core.dom.ast.IASTCaseStatement;
import org.eclipse.cdt.core.dom.ast.IASTContinueStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarationStatement;
import org.eclipse.cdt.core.dom.ast.IASTDefaultStatement;
import org.eclipse.cdt.core.dom.ast.IASTDoStatement;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTForStatement;
import org.eclipse.cdt.core.dom.ast.IASTIfStatement;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTProblemHolder;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IASTSwitchStatement;
import org.eclipse.cdt.core.dom.ast.IASTWhileStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTForStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTIfStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTSwitchStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTWhileStatement;
import org.jspecify.annotations.Nullable;

/** Lowers {@code if}, {@code switch} and the loops, with the declarations that C++ allows in their heads. */
public final class ControlFlow {
    private record Exit(int block, Cleanups.Level level, Code code) {}

    /** The labels of a switch, collected while its body is lowered. */
    private static final class Cases {
        final List<Terminator.Arm> arms = new ArrayList<>();
        final Type type;
        final Cleanups.Level level;
        int otherwise;

        Cases(Type type, Cleanups.Level level, int otherwise) {
            this.level = level;
            this.type = type;
            this.otherwise = otherwise;
        }
    }

    private final Body body;
    private @Nullable Exit breaks;
    private @Nullable Exit continues;
    private @Nullable Cases cases;

    public ControlFlow(Body body) {
        this.body = body;
    }

    void lower(IASTStatement statement) {
        Location location = body.at(statement);
        if (statement instanceof IASTBreakStatement) {
            leave(breaks, location);
        } else if (statement instanceof IASTContinueStatement) {
            leave(continues, location);
        } else if (statement instanceof IASTCaseStatement label) {
            label(label.getExpression(), location);
        } else if (statement instanceof IASTDefaultStatement) {
            label(null, location);
        } else {
            body.scoped(body.endOf(statement), () -> compound(statement, location));
        }
    }

    private void compound(IASTStatement statement, Location location) {
        if (statement instanceof IASTIfStatement choice) {
            choice(choice, location);
        } else if (statement instanceof IASTForStatement loop) {
            body.statements.lower(loop.getInitializerStatement());
            IASTNode condition = head(
                    loop.getConditionExpression(),
                    loop instanceof ICPPASTForStatement cxx ? cxx.getConditionDeclaration() : null);
            loop(
                    condition,
                    () -> nested(loop.getBody()),
                    () -> body.statements.full(loop.getIterationExpression()),
                    location);
        } else if (statement instanceof IASTWhileStatement loop) {
            IASTNode condition = head(
                    loop.getCondition(),
                    loop instanceof ICPPASTWhileStatement cxx ? cxx.getConditionDeclaration() : null);
            loop(condition, () -> nested(loop.getBody()), () -> {}, location);
        } else if (statement instanceof IASTDoStatement loop) {
            int top = body.code.newBlock();
            int foot = body.code.newBlock();
            int after = body.code.newBlock();
            body.code.start(top, location);
            inside(exit(after), exit(foot), () -> nested(loop.getBody()));
            body.code.start(foot, location);
            branch(loop.getCondition(), top, after);
            body.code.start(after, location);
        } else if (statement instanceof IASTSwitchStatement choice) {
            select(choice, location);
        } else {
            throw statement instanceof IASTProblemHolder
                    ? Unsupported.syntax()
                    : new Unsupported("this kind of statement");
        }
    }

    private static @Nullable IASTNode head(@Nullable IASTExpression expression, @Nullable IASTDeclaration declaration) {
        return expression != null ? expression : declaration;
    }

    /** The body of a compound statement is a scope of its own, braces or not. */
    public void nested(@Nullable IASTStatement statement) {
        if (statement instanceof IASTDeclarationStatement) {
            body.scoped(body.endOf(statement), () -> body.statements.lower(statement));
        } else {
            body.statements.lower(statement);
        }
    }

    private Value value(@Nullable IASTNode condition) {
        if (condition instanceof IASTSimpleDeclaration declaration) {
            body.statements.declare(declaration);
            IASTName name = TypeReader.name(declaration.getDeclarators()[0]);
            return body.expressions.named(name.toString(), body.at(name));
        } else if (condition instanceof IASTExpression expression) {
            return body.lower(expression);
        }
        throw Unsupported.syntax();
    }

    private Conditions.Outcome test(IASTNode condition, int whenTrue, int whenFalse) {
        List<Conditions.Outcome> outcome = new ArrayList<>();
        body.recovery.attempt(
                condition,
                () -> outcome.add(
                        condition instanceof IASTExpression expression
                                ? body.conditions.full(expression, whenTrue, whenFalse)
                                : body.conditions.test(
                                        body.conversions.truth(value(condition)), condition, whenTrue, whenFalse)));
        return outcome.isEmpty()
                ? body.conditions.test(new Expr.Opaque(List.of(), Type.BOOL), condition, whenTrue, whenFalse)
                : outcome.get(0);
    }

    private void branch(IASTNode condition, int whenTrue, int whenFalse) {
        body.conditions.follow(test(condition, whenTrue, whenFalse), whenTrue, whenFalse, body.at(condition));
    }

    private void choice(IASTIfStatement statement, Location location) {
        IASTNode condition = statement.getConditionExpression();
        boolean discards = false;
        if (statement instanceof ICPPASTIfStatement cxx) {
            body.statements.lower(cxx.getInitializerStatement());
            condition = head(cxx.getConditionExpression(), cxx.getConditionDeclaration());
            discards = cxx.isConstexpr();
        }
        if (condition == null) {
            throw Unsupported.syntax();
        }
        int then = body.code.newBlock();
        int otherwise = body.code.newBlock();
        int after = body.code.newBlock();
        Conditions.Outcome outcome = discards ? decide(condition) : null;
        outcome = outcome == null ? test(condition, then, otherwise) : outcome;
        if (discards && outcome == Conditions.Outcome.BRANCHED) {
            body.doubt(
                    "the condition of 'if constexpr' could not be worked out, so both branches are analysed", location);
        }
        body.conditions.follow(outcome, then, otherwise, location);
        body.code.start(then, location);
        nested(discards && outcome == Conditions.Outcome.NEVER ? null : statement.getThenClause());
        body.code.jump(after, location);
        body.code.start(otherwise, location);
        nested(discards && outcome == Conditions.Outcome.ALWAYS ? null : statement.getElseClause());
        body.code.start(after, location);
    }

    /** Null unless the condition is a constant. */
    private Conditions.@Nullable Outcome decide(IASTNode condition) {
        try {
            Optional<Value> value =
                    condition instanceof IASTExpression expression ? body.constant(expression) : Optional.empty();
            return value.map(known -> ((Expr.Constant) known.expr()).value().signum() == 0
                            ? Conditions.Outcome.NEVER
                            : Conditions.Outcome.ALWAYS)
                    .orElse(null);
        } catch (Unsupported unknown) {
            return null;
        }
    }

    private void loop(@Nullable IASTNode condition, Runnable content, Runnable step, Location location) {
        Test test = (whenTrue, whenFalse) -> {
            if (condition != null) {
                branch(condition, whenTrue, whenFalse);
            }
        };
        loop(test, content, step, location);
    }

    /** Ends the current block with the way to one of two, or leaves it open to go to the first. */
    @FunctionalInterface
    public interface Test {
        void branch(int whenTrue, int whenFalse);
    }

    /** A loop that is tested at its head. What the test declares lives for one round. */
    public void loop(Test test, Runnable content, Runnable step, Location location) {
        int head = body.code.newBlock();
        int first = body.code.newBlock();
        int next = body.code.newBlock();
        int failed = body.code.newBlock();
        Exit after = exit(body.code.newBlock());
        body.code.start(head, location);
        test.branch(first, failed);
        body.code.start(first, location);
        inside(after, exit(next), content);
        body.code.start(next, location);
        step.run();
        body.cleanups.run(after.level(), location);
        body.code.jump(head, location);
        body.code.start(failed, location);
        body.cleanups.leave(after.level(), location);
        body.code.start(after.block(), location);
    }

    private Exit exit(int block) {
        return new Exit(block, body.cleanups.top(), body.code);
    }

    private void inside(Exit onBreak, @Nullable Exit onContinue, Runnable content) {
        Exit outerBreak = breaks;
        Exit outerContinue = continues;
        breaks = onBreak;
        continues = onContinue;
        try {
            content.run();
        } finally {
            breaks = outerBreak;
            continues = outerContinue;
        }
    }

    private void leave(@Nullable Exit exit, Location location) {
        if (exit == null) {
            throw Unsupported.syntax();
        } else if (exit.code().equals(body.code)) {
            body.cleanups.run(exit.level(), location);
            body.code.jump(exit.block(), location);
        }
    }

    private void select(IASTSwitchStatement statement, Location location) {
        IASTNode condition = statement.getControllerExpression();
        if (statement instanceof ICPPASTSwitchStatement cxx) {
            body.statements.lower(cxx.getInitializerStatement());
            condition = head(cxx.getControllerExpression(), cxx.getControllerDeclaration());
        }
        Expr value = controller(condition == null ? statement : condition);
        Code.Mark dispatch = body.code.suspend();
        Exit after = exit(body.code.newBlock());
        Cases outer = cases;
        Cases own = new Cases(value.type(), after.level(), after.block());
        cases = own;
        try {
            inside(after, continues, () -> nested(statement.getBody()));
        } finally {
            cases = outer;
        }
        body.code.jump(after.block(), location);
        body.code.rewind(dispatch);
        if (value instanceof Expr.Constant constant) {
            BigInteger number = constant.value();
            int target = own.arms.stream()
                    .filter(arm -> arm.low().compareTo(number) <= 0 && number.compareTo(arm.high()) <= 0)
                    .findFirst()
                    .map(Terminator.Arm::target)
                    .orElse(own.otherwise);
            body.code.jump(target, location);
        } else {
            body.code.end(new Terminator.Switch(
                    value, own.arms, own.otherwise, body.at(condition == null ? statement : condition)));
        }
        body.code.start(after.block(), location);
    }

    private Expr controller(IASTNode condition) {
        List<Expr> found = new ArrayList<>();
        body.recovery.attempt(condition, () -> {
            Cleanups.Level level = body.cleanups.top();
            Value read = body.conversions.scalar(value(condition));
            if (!(read.type() instanceof CType.Int)) {
                throw new Unsupported("a switch on what is not an integer");
            }
            Expr promoted = body.conversions.to(read, body.types.promoted(read.type()));
            found.add(condition instanceof IASTExpression ? body.finish(promoted, level, read.location()) : promoted);
        });
        return found.isEmpty() ? new Expr.Opaque(List.of(), new Type.Int(Long.SIZE, true)) : found.get(0);
    }

    private void label(@Nullable IASTExpression value, Location location) {
        Cases own = cases;
        if (own == null) {
            throw Unsupported.syntax();
        }
        int block = body.code.newBlock();
        int entry = entry(own.level, block, location);
        if (value == null) {
            own.otherwise = entry;
        } else {
            boolean range = value instanceof IASTBinaryExpression binary
                    && binary.getOperator() == IASTBinaryExpression.op_ellipses;
            BigInteger low = body.number(range ? ((IASTBinaryExpression) value).getOperand1() : value);
            BigInteger high = range ? body.number(((IASTBinaryExpression) value).getOperand2()) : low;
            low = Fold.constant(low, own.type, location).value();
            high = Fold.constant(high, own.type, location).value();
            if (low.compareTo(high) <= 0) {
                own.arms.add(new Terminator.Arm(low, high, entry, location));
            }
        }
        body.code.start(block, location);
    }

    /** The block that leads from a switch to a label here, past the declarations between them. */
    private int entry(Cleanups.Level from, int label, Location location) {
        Cleanups.Level here = body.cleanups.top();
        if (here.equals(from)) {
            return label;
        }
        int entry = body.code.newBlock();
        body.code.aside(entry, () -> {
            body.cleanups.reset(from);
            body.cleanups.run(here, location);
            body.code.jump(label, location);
        });
        body.cleanups.reset(here);
        return entry;
    }
}
