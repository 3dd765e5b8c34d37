package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.code.Fold;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;
import java.math.BigInteger;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;

/** The built-in operators, on operands that are already lowered. */
public final class Operators {
    private final Body body;

    Operators(Body body) {
        this.body = body;
    }

    public static boolean isAssignment(int operator) {
        return operator >= IASTBinaryExpression.op_assign && operator <= IASTBinaryExpression.op_binaryOrAssign;
    }

    public static boolean isLogical(int operator) {
        return operator == IASTBinaryExpression.op_logicalAnd || operator == IASTBinaryExpression.op_logicalOr;
    }

    public static boolean isStep(int operator) {
        return operator == IASTUnaryExpression.op_prefixIncr
                || operator == IASTUnaryExpression.op_prefixDecr
                || isPostfix(operator);
    }

    public static boolean isPostfix(int operator) {
        return operator == IASTUnaryExpression.op_postFixIncr || operator == IASTUnaryExpression.op_postFixDecr;
    }

    Value binary(IASTBinaryExpression node, boolean used, Location location) {
        int operator = node.getOperator();
        if (isLogical(operator)) {
            return body.conditions.logical(node, location);
        }
        boolean assigns = isAssignment(operator);
        Value first = body.lower(assigns ? node.getOperand2() : node.getOperand1());
        Code.Mark mark = body.code.mark();
        Value second = body.lower(assigns ? node.getOperand1() : node.getOperand2());
        first = pinned(first, mark);
        return assigns
                ? apply(operator, second, first, used, location)
                : apply(operator, first, second, used, location);
    }

    /** The value that an operand had at the mark, whatever the other operand has done since. */
    public Value pinned(Value operand, Code.Mark mark) {
        if (!body.code.changedSince(mark) || !operand.type().decayed().isScalar()) {
            return operand;
        }
        Value read = body.conversions.rvalue(operand);
        return read.with(body.code.pin(read.expr(), mark, operand.location()));
    }

    public Value apply(int operator, Value left, Value right, boolean used, Location location) {
        if (operator == IASTBinaryExpression.op_assign) {
            return assign(left, right, used, location);
        }
        Value result = arithmetic(operator(operator), left, right, location);
        return isAssignment(operator) ? assign(left, result, used, location) : result;
    }

    private static Operator operator(int operator) {
        return switch (operator) {
            case IASTBinaryExpression.op_plus, IASTBinaryExpression.op_plusAssign -> Operator.ADD;
            case IASTBinaryExpression.op_minus, IASTBinaryExpression.op_minusAssign -> Operator.SUBTRACT;
            case IASTBinaryExpression.op_multiply, IASTBinaryExpression.op_multiplyAssign -> Operator.MULTIPLY;
            case IASTBinaryExpression.op_divide, IASTBinaryExpression.op_divideAssign -> Operator.DIVIDE;
            case IASTBinaryExpression.op_modulo, IASTBinaryExpression.op_moduloAssign -> Operator.REMAINDER;
            case IASTBinaryExpression.op_shiftLeft, IASTBinaryExpression.op_shiftLeftAssign -> Operator.SHIFT_LEFT;
            case IASTBinaryExpression.op_shiftRight, IASTBinaryExpression.op_shiftRightAssign -> Operator.SHIFT_RIGHT;
            case IASTBinaryExpression.op_binaryAnd, IASTBinaryExpression.op_binaryAndAssign -> Operator.AND;
            case IASTBinaryExpression.op_binaryOr, IASTBinaryExpression.op_binaryOrAssign -> Operator.OR;
            case IASTBinaryExpression.op_binaryXor, IASTBinaryExpression.op_binaryXorAssign -> Operator.XOR;
            case IASTBinaryExpression.op_equals -> Operator.EQUAL;
            case IASTBinaryExpression.op_notequals -> Operator.NOT_EQUAL;
            case IASTBinaryExpression.op_lessThan -> Operator.LESS;
            case IASTBinaryExpression.op_lessEqual -> Operator.LESS_EQUAL;
            case IASTBinaryExpression.op_greaterThan -> Operator.GREATER;
            case IASTBinaryExpression.op_greaterEqual -> Operator.GREATER_EQUAL;
            default -> throw new Unsupported("this operator");
        };
    }

    public Value assign(Value target, Value source, boolean used, Location location) {
        if (target.type().isAggregate()) {
            body.storage.copy(target, source, location);
            return target;
        } else if (target.isPrvalue()) {
            throw new Unsupported("an assignment to what is not an object");
        }
        Expr value = body.conversions.to(source, target.type());
        boolean readBack = body.unit.cxx
                || target.bitWidth() > 0
                || (target.expr() instanceof Expr.LocalAddress && !target.type().isVolatile());
        if (used && !readBack) {
            Expr kept = body.code.spill(value, location);
            body.storage.store(target, kept, location);
            return Value.of(target.type().bare(), kept, location);
        }
        body.storage.store(target, value, location);
        return target;
    }

    public Value arithmetic(Operator operator, Value leftOperand, Value rightOperand, Location location) {
        Value left = body.conversions.scalar(leftOperand);
        Value right = body.conversions.scalar(rightOperand);
        if (left.type() instanceof CType.Pointer || right.type() instanceof CType.Pointer) {
            return onPointers(operator, left, right, location);
        }
        boolean shift = operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT;
        CType type = shift ? body.types.promoted(left.type()) : body.types.common(left.type(), right.type());
        boolean lanes = type instanceof CType.Real real && real.lane() != null;
        CType result = operator.isComparison() && !lanes ? body.types.truth() : type;
        Expr second = body.conversions.to(right, shift ? body.types.promoted(right.type()) : type);
        Expr first = body.conversions.to(left, type);
        return Value.of(
                result,
                overflows(operator, first, second)
                        ? new Expr.Binary(operator, first, second, body.ir.of(result), location)
                        : body.fold.binary(operator, first, second, body.ir.of(result), location),
                location);
    }

    /** Signed constants that overflow in code that runs are left for the engine to report. A shift may fill the sign bit. */
    private boolean overflows(Operator operator, Expr left, Expr right) {
        if (!(left instanceof Expr.Constant a && right instanceof Expr.Constant b && a.type() instanceof Type.Int type)
                || !type.signed()
                || operator.isComparison()
                || body.isApart()
                || body.types.target().platform().signedWraps()) {
            return false;
        }
        BigInteger exact = operator.apply(a.value(), b.value(), type.bits() - 1L);
        return exact != null && exact.bitLength() >= type.bits() + (operator == Operator.SHIFT_LEFT ? 1 : 0);
    }

    private Value onPointers(Operator operator, Value left, Value right, Location location) {
        if (operator.isComparison()) {
            CType type = body.conversions.common(left, right);
            CType truth = body.types.truth();
            Expr first = body.conversions.to(left, type);
            Expr second = body.conversions.to(right, type);
            return Value.of(truth, body.fold.binary(operator, first, second, body.ir.of(truth), location), location);
        } else if (operator == Operator.ADD && left.type() instanceof CType.Int) {
            return body.storage.advanced(right, index(left), 1, location);
        } else if ((operator == Operator.ADD || operator == Operator.SUBTRACT) && right.type() instanceof CType.Int) {
            return body.storage.advanced(left, index(right), operator == Operator.ADD ? 1 : -1, location);
        } else if (operator == Operator.SUBTRACT && left.type() instanceof CType.Pointer pointer) {
            CType type = body.types.differenceType();
            Type number = body.ir.of(type);
            Expr bytes = body.fold.binary(operator, left.expr(), body.conversions.to(right, pointer), number, location);
            Expr each = body.fold.cast(body.storage.sizeOf(pointer.target(), location), number, location);
            boolean whole = each instanceof Expr.Constant size && size.value().compareTo(BigInteger.ONE) <= 0;
            return Value.of(
                    type, whole ? bytes : body.fold.binary(Operator.DIVIDE, bytes, each, number, location), location);
        }
        throw new Unsupported("this operator on a pointer");
    }

    private Expr index(Value number) {
        return number.type() instanceof CType.Int type && type.isBool()
                ? body.conversions.to(number, body.types.plainInt())
                : number.expr();
    }

    public Value subscript(Value array, Value index, Location location) {
        if (array.type().bare() instanceof CType.Real vector && vector.lane() != null) {
            if (array.isPrvalue()) {
                return Value.of(
                        vector.lane(), new Expr.Opaque(List.of(array.expr()), body.ir.of(vector.lane())), location);
            }
            return subscript(
                    Value.object(new CType.Array(vector.lane(), -1, null), array.expr(), location), index, location);
        }
        return body.storage.target(arithmetic(Operator.ADD, array, index, location), location);
    }

    public Value unary(int operator, Value operand, boolean used, Location location) {
        if (isStep(operator)) {
            return step(operator, operand, used, location);
        }
        return switch (operator) {
            case IASTUnaryExpression.op_amper -> addressOf(operand, location);
            case IASTUnaryExpression.op_star -> body.storage.target(operand, location);
            case IASTUnaryExpression.op_not -> {
                Expr tested = body.conversions.truth(operand);
                Type truth = body.ir.of(body.types.truth());
                Expr zero = Fold.constant(0, tested.type(), location);
                yield Value.of(
                        body.types.truth(), body.fold.binary(Operator.EQUAL, tested, zero, truth, location), location);
            }
            case IASTUnaryExpression.op_plus -> {
                Value read = body.conversions.scalar(operand);
                CType type = body.types.promoted(read.type());
                yield Value.of(type, body.conversions.to(read, type), location);
            }
            case IASTUnaryExpression.op_minus ->
                arithmetic(Operator.SUBTRACT, body.literals.of(0, body.types.plainInt(), location), operand, location);
            case IASTUnaryExpression.op_tilde ->
                arithmetic(Operator.XOR, operand, body.literals.of(-1, body.types.plainInt(), location), location);
            default -> throw new Unsupported("this operator");
        };
    }

    private Value addressOf(Value operand, Location location) {
        if (operand.isPrvalue() && operand.type().isScalar()) {
            throw new Unsupported("the address of what is not an object");
        }
        return body.storage.addressOf(operand).at(location);
    }

    private Value step(int operator, Value target, boolean used, Location location) {
        boolean up = operator == IASTUnaryExpression.op_prefixIncr || operator == IASTUnaryExpression.op_postFixIncr;
        boolean keepsOld = used && isPostfix(operator);
        Value old = body.conversions.scalar(target);
        if (keepsOld) {
            old = old.with(body.code.spill(old.expr(), location));
        }
        Value next = arithmetic(
                up ? Operator.ADD : Operator.SUBTRACT,
                old,
                body.literals.of(1, body.types.plainInt(), location),
                location);
        Value result = assign(target, next, used && !keepsOld, location);
        return keepsOld ? old.at(location) : result;
    }
}
