package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Struct;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.jspecify.annotations.Nullable;

/** Lowers the conditional operator for its value. */
public final class Selections {
    private final Body body;

    public Selections(Body body) {
        this.body = body;
    }

    /** The value of {@code ?:}. */
    public Value select(IASTConditionalExpression node, Destination destination, boolean used, Location location) {
        CType made = used && node.getPositiveResultExpression() != null ? body.objectMadeBy(node) : null;
        if (made != null) {
            return body.storage.make(made, destination, location, object -> initialize(object, node, location));
        }
        int first = body.code.newBlock();
        int second = body.code.newBlock();
        Code.Mark start = body.code.mark();
        IASTExpression condition = node.getLogicalConditionExpression();
        Supplier<Value> positive = () -> arm(node.getPositiveResultExpression(), used);
        Supplier<Value> negative = () -> arm(node.getNegativeResultExpression(), used);
        Conditions.Outcome outcome;
        if (node.getPositiveResultExpression() == null) {
            Value read = body.conversions.scalar(body.lower(condition));
            Value kept = read.with(body.code.spill(read.expr(), location));
            positive = () -> kept;
            outcome = body.conditions.test(body.conversions.truth(kept), condition, first, second);
        } else {
            outcome = body.conditions.test(condition, first, second);
        }
        if (outcome != Conditions.Outcome.BRANCHED) {
            boolean taken = outcome == Conditions.Outcome.ALWAYS;
            Value other = body.apart(taken ? negative : positive);
            return settled((taken ? positive : negative).get(), other, destination, location);
        }
        Supplier<Value> chosen = positive;
        return body.conditions.perhaps(start, () -> {
            body.code.start(first, location);
            Arm left = new Arm(chosen.get(), body.code.suspend(), throwsOnly(node.getPositiveResultExpression()));
            body.code.start(second, location);
            Arm right = new Arm(negative.get(), body.code.suspend(), throwsOnly(node.getNegativeResultExpression()));
            return join(left, right, destination, location);
        });
    }

    /** Lowers both arms for their types. Null unless they give a new object of a class. */
    public @Nullable CType classOfArms(IASTConditionalExpression node) {
        Value left = body.lower(node.getPositiveResultExpression());
        Value right = body.lower(node.getNegativeResultExpression());
        Value first = throwsOnly(node.getPositiveResultExpression()) ? right : left;
        Value second = throwsOnly(node.getNegativeResultExpression()) ? first : right;
        boolean classes = first.type().bare() instanceof Struct || second.type().bare() instanceof Struct;
        CType type = classes && !body.conversions.selectsObject(first, second)
                ? body.conversions.common(first, second)
                : null;
        return type instanceof Struct ? type : null;
    }

    /** The chosen arm initializes the object itself: nothing is copied, and nothing destroyed early. */
    private void initialize(Value object, IASTConditionalExpression node, Location location) {
        int first = body.code.newBlock();
        int second = body.code.newBlock();
        Code.Mark start = body.code.mark();
        Conditions.Outcome outcome = body.conditions.test(node.getLogicalConditionExpression(), first, second);
        if (outcome != Conditions.Outcome.BRANCHED) {
            boolean taken = outcome == Conditions.Outcome.ALWAYS;
            deliver(object, taken ? node.getPositiveResultExpression() : node.getNegativeResultExpression());
            return;
        }
        int join = body.code.newBlock();
        body.conditions.perhaps(start, () -> {
            body.code.start(first, location);
            deliver(object, node.getPositiveResultExpression());
            body.code.jump(join, location);
            body.code.start(second, location);
            deliver(object, node.getNegativeResultExpression());
            return object;
        });
        body.code.start(join, location);
    }

    private void deliver(Value object, IASTExpression arm) {
        if (throwsOnly(arm)) {
            body.expressions.effect(arm);
        } else {
            body.initializers.initialize(object, arm, body.at(arm));
        }
    }

    private record Arm(Value value, Code.Mark end, boolean leaves) {}

    private static boolean throwsOnly(@Nullable IASTExpression arm) {
        return arm != null
                && Expressions.unwrapped(arm) instanceof IASTUnaryExpression unary
                && unary.getOperator() == IASTUnaryExpression.op_throw;
    }

    private Value arm(IASTExpression arm, boolean used) {
        if (used) {
            return body.lower(arm);
        }
        body.expressions.effect(arm);
        return Value.none(body.at(arm));
    }

    private Value settled(Value taken, Value other, Destination destination, Location location) {
        if (other.type().isVoid() || body.conversions.selectsObject(taken, other)) {
            return taken;
        }
        CType type = body.conversions.common(taken, other);
        if (type.isVoid() || (type.isAggregate() && type.equals(taken.type().bare()))) {
            return taken;
        }
        return type.isScalar()
                ? Value.of(type, body.conversions.to(taken, type), location)
                : body.storage.make(
                        type, destination, location, object -> body.initializers.assign(object, taken, location));
    }

    private Value join(Arm left, Arm right, Destination destination, Location location) {
        Value first = left.leaves() ? right.value() : left.value();
        Value second = right.leaves() ? first : right.value();
        if (body.conversions.selectsObject(first, second)) {
            CType type = (first.type().bare() instanceof Struct ? body.conversions.common(first, second) : first.type())
                    .qualified(first.type().isConst() || second.type().isConst(), false);
            Value pointer = body.storage.temporary(new CType.Pointer(type), location);
            finish(
                    left,
                    right,
                    location,
                    value -> body.initializers.assign(pointer, body.storage.addressOf(value), location));
            return body.storage.target(pointer, location).as(body.unit.cxx ? first.category() : Value.Category.LVALUE);
        }
        CType type = body.conversions.common(first, second);
        if (type.isVoid()) {
            finish(left, right, location, value -> {});
            return Value.none(location);
        }
        Expr place = type.isAggregate() ? destination.place(type) : null;
        Value result = place == null
                ? body.storage.local("", type, Local.Kind.TEMPORARY, location)
                : Value.object(type, place, location);
        finish(left, right, location, value -> body.initializers.assign(result, value, location));
        if (type.isScalar()) {
            return body.conversions.rvalue(result);
        }
        return result.as(Value.Category.PRVALUE);
    }

    private void finish(Arm left, Arm right, Location location, Consumer<Value> deliver) {
        int join = body.code.newBlock();
        for (Arm arm : List.of(left, right)) {
            body.code.rewind(arm.end());
            if (!arm.leaves()) {
                deliver.accept(arm.value());
            }
            body.code.jump(join, location);
        }
        body.code.start(join, location);
    }
}
