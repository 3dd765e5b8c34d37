package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.code.Cleanups;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.jspecify.annotations.Nullable;

/** Turns conditions, {@code &&} and {@code ||} into branches. */
public final class Conditions {
    private static final int LONGEST_TEXT = 100;

    /** A constant condition emits no branch, and leaves the current block open. */
    public enum Outcome {
        ALWAYS,
        NEVER,
        BRANCHED;

        Outcome negated() {
            return this == BRANCHED ? this : this == ALWAYS ? NEVER : ALWAYS;
        }
    }

    private final Body body;

    /** Where the outermost {@code ?:}, {@code &&} or {@code ||} began, while an operand that may not run is lowered. */
    public Code.@Nullable Mark outermost;

    Conditions(Body body) {
        this.body = body;
    }

    /** Ends the current block with the way to one of the two. */
    public void branch(IASTExpression condition, int whenTrue, int whenFalse) {
        follow(test(condition, whenTrue, whenFalse), whenTrue, whenFalse, body.at(condition));
    }

    public void follow(Outcome outcome, int whenTrue, int whenFalse, Location location) {
        if (outcome != Outcome.BRANCHED) {
            body.code.jump(outcome == Outcome.ALWAYS ? whenTrue : whenFalse, location);
        }
    }

    /** Tests a full expression, whose temporaries end on either way out. */
    Outcome full(IASTExpression condition, int whenTrue, int whenFalse) {
        if (!body.unit.cxx) {
            return test(condition, whenTrue, whenFalse);
        }
        Location location = body.at(condition);
        Cleanups.Level level = body.cleanups.top();
        int yes = body.code.newBlock();
        int no = body.code.newBlock();
        Outcome outcome = test(condition, yes, no);
        if (outcome == Outcome.BRANCHED) {
            leaveAside(yes, level, whenTrue, location);
            leaveAside(no, level, whenFalse, location);
            body.cleanups.reset(level);
        } else {
            body.cleanups.leave(level, location);
        }
        return outcome;
    }

    private void leaveAside(int block, Cleanups.Level level, int target, Location location) {
        body.code.aside(block, () -> {
            body.cleanups.run(level, location);
            body.code.jump(target, location);
        });
    }

    /** Lowers an operand that runs on only some of the ways from {@code start}. */
    <T> T perhaps(Code.Mark start, Supplier<T> operand) {
        Code.Mark outer = outermost;
        outermost = outer == null ? start : outer;
        try {
            return operand.get();
        } finally {
            outermost = outer;
        }
    }

    Outcome test(IASTExpression condition, int whenTrue, int whenFalse) {
        IASTExpression node = Expressions.unwrapped(condition);
        if (body.macros.wants(condition)) {
            return test(body.conversions.truth(body.lower(condition)), node, whenTrue, whenFalse);
        } else if (node instanceof IASTUnaryExpression not
                && not.getOperator() == IASTUnaryExpression.op_not
                && !body.expressions.mayBeOverloaded(not)) {
            return test(not.getOperand(), whenFalse, whenTrue).negated();
        } else if (node instanceof IASTBinaryExpression binary && Operators.isLogical(binary.getOperator())) {
            boolean and = binary.getOperator() == IASTBinaryExpression.op_logicalAnd;
            int second = body.code.newBlock();
            Code.Mark start = body.code.mark();
            Outcome first = operand(binary.getOperand1(), and ? second : whenTrue, and ? whenFalse : second);
            if (first != Outcome.BRANCHED) {
                return (first == Outcome.ALWAYS) == and ? test(binary.getOperand2(), whenTrue, whenFalse) : first;
            }
            body.code.start(second, body.at(binary));
            Outcome last = perhaps(start, () -> operand(binary.getOperand2(), whenTrue, whenFalse));
            follow(last, whenTrue, whenFalse, body.at(binary.getOperand2()));
            return first;
        } else if (node instanceof IASTConditionalExpression choice
                && choice.getPositiveResultExpression() != null
                && !body.unit.cxx) {
            return testChoice(choice, whenTrue, whenFalse);
        } else if (node instanceof IASTFunctionCallExpression call && Builtins.isExpectation(call)) {
            return test(Expressions.require(call.getArguments()[0]), whenTrue, whenFalse);
        }
        return test(body.conversions.truth(body.lower(node)), node, whenTrue, whenFalse);
    }

    /** An operand of {@code &&} or {@code ||} that can't be lowered costs only itself. */
    private Outcome operand(IASTExpression operand, int whenTrue, int whenFalse) {
        if (body.isApart()) {
            return test(operand, whenTrue, whenFalse);
        }
        List<Outcome> outcome = new ArrayList<>(1);
        return body.recovery.attempt(operand, () -> outcome.add(test(operand, whenTrue, whenFalse)))
                ? outcome.get(0)
                : test(new Expr.Opaque(List.of(), Type.BOOL), operand, whenTrue, whenFalse);
    }

    private Outcome testChoice(IASTConditionalExpression choice, int whenTrue, int whenFalse) {
        int first = body.code.newBlock();
        int second = body.code.newBlock();
        Outcome outcome = test(choice.getLogicalConditionExpression(), first, second);
        IASTExpression positive = choice.getPositiveResultExpression();
        IASTExpression negative = choice.getNegativeResultExpression();
        if (outcome != Outcome.BRANCHED) {
            return test(outcome == Outcome.ALWAYS ? positive : negative, whenTrue, whenFalse);
        }
        body.code.start(first, body.at(positive));
        branch(positive, whenTrue, whenFalse);
        body.code.start(second, body.at(negative));
        branch(negative, whenTrue, whenFalse);
        return outcome;
    }

    /** Branches on a scalar; {@code source} is the code that it stands for. */
    public Outcome test(Expr value, IASTNode source, int whenTrue, int whenFalse) {
        if (value instanceof Expr.Constant constant) {
            return constant.value().signum() == 0 ? Outcome.NEVER : Outcome.ALWAYS;
        } else if (value instanceof Expr.Text) {
            return Outcome.ALWAYS;
        }
        body.code.end(new Terminator.Branch(value, whenTrue, whenFalse, text(source), body.at(source)));
        return Outcome.BRANCHED;
    }

    /** The source of a node, on one line. */
    public String text(IASTNode source) {
        String raw = body.unit.text(source);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < raw.length(); i++) {
            if (text.length() >= LONGEST_TEXT && !Character.isLowSurrogate(raw.charAt(i))) {
                return text + "...";
            } else if (!Character.isWhitespace(raw.charAt(i))) {
                text.append(raw.charAt(i));
            } else if (i > 0 && !Character.isWhitespace(raw.charAt(i - 1))) {
                text.append(' ');
            }
        }
        return text.toString();
    }

    /** The value of {@code &&} or {@code ||}. */
    public Value logical(IASTExpression node, Location location) {
        CType type = body.types.truth();
        int yes = body.code.newBlock();
        int no = body.code.newBlock();
        Outcome outcome = test(node, yes, no);
        if (outcome != Outcome.BRANCHED) {
            return body.literals.of(outcome == Outcome.ALWAYS ? 1 : 0, type, location);
        }
        Value result = body.storage.temporary(type, location);
        int join = body.code.newBlock();
        for (int block : new int[] {yes, no}) {
            body.code.start(block, location);
            body.storage.store(
                    result,
                    body.literals.of(block == yes ? 1 : 0, type, location).expr(),
                    location);
            body.code.jump(join, location);
        }
        body.code.start(join, location);
        return body.conversions.rvalue(result);
    }
}
