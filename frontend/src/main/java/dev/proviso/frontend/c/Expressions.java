package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Fold;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Member;
import dev.proviso.frontend.type.Types;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionList;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTProblemHolder;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdInitializerExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.gnu.IGNUASTCompoundStatementExpression;
import org.jspecify.annotations.Nullable;

/** Lowers an expression: its side effects become instructions, and what remains is its {@link Value}. */
public class Expressions {
    private final Body body;

    protected Expressions(Body body) {
        this.body = body;
    }

    public static IASTExpression unwrapped(IASTExpression expression) {
        IASTExpression inner = expression;
        while (inner instanceof IASTUnaryExpression unary
                && unary.getOperator() == IASTUnaryExpression.op_bracketedPrimary) {
            inner = unary.getOperand();
        }
        return inner;
    }

    /** The parser takes a braced list, or nothing at all, in some places where the language wants an expression. */
    public static IASTExpression require(@Nullable IASTNode node) {
        if (node instanceof IASTExpression expression) {
            return expression;
        }
        throw Unsupported.syntax();
    }

    public final Value lower(IASTExpression expression, Destination destination) {
        return body.macros.wants(expression)
                ? body.macros.lower(expression, true, () -> lower(unwrapped(expression), destination, true))
                : lower(unwrapped(expression), destination, true);
    }

    /** Lowers an expression whose value is not used. */
    public final void effect(IASTExpression expression) {
        IASTExpression inner = unwrapped(expression);
        Value value = body.macros.wants(expression)
                ? body.macros.lower(expression, false, () -> lower(inner, Destination.NONE, false))
                : lower(inner, Destination.NONE, false);
        boolean assigns = inner instanceof IASTBinaryExpression binary
                ? Operators.isAssignment(binary.getOperator())
                : inner instanceof IASTUnaryExpression unary && Operators.isStep(unary.getOperator());
        if (!assigns) {
            discard(value);
        }
    }

    /** Keeps the faults that working out an unused value may have. */
    protected final void discard(Value value) {
        if (value.type().isScalar() && (value.isPrvalue() || !body.unit.cxx)) {
            Expr read = body.conversions.rvalue(value).expr();
            if (mayFault(read)) {
                body.code.emit(new Instruction.Evaluate(read, value.location()));
            }
        }
    }

    private static boolean mayFault(Expr value) {
        if (value instanceof Expr.Load load) {
            return !(load.address() instanceof Expr.LocalAddress || load.address() instanceof Expr.GlobalAddress);
        }
        return value instanceof Expr.Binary || Fold.operands(value).stream().anyMatch(Expressions::mayFault);
    }

    /** {@code node} is not in parentheses. Where the value is not {@code used}, any may be returned. */
    protected Value lower(IASTExpression node, Destination destination, boolean used) {
        Location location = body.at(node);
        if (node instanceof IASTIdExpression id) {
            return named(id.getName().toString(), location);
        } else if (node instanceof IASTLiteralExpression literal) {
            return body.literals.lower(literal, location);
        } else if (node instanceof IASTFieldReference field) {
            Value owner = body.lower(field.getFieldOwner());
            Value object = field.isPointerDereference() ? body.storage.target(owner, location) : owner;
            return body.storage.member(object, field.getFieldName().toString(), location);
        } else if (node instanceof IASTBinaryExpression binary) {
            return body.operators.binary(binary, used, location);
        } else if (node instanceof IASTUnaryExpression unary) {
            return unary(unary, used, location);
        } else if (node instanceof IASTFunctionCallExpression call) {
            return body.calls.lower(call, destination, used, location);
        } else if (node instanceof IASTCastExpression cast) {
            return cast(body.typeReader.of(cast.getTypeId()).bare(), body.lower(cast.getOperand()), location);
        } else if (node instanceof IASTArraySubscriptExpression subscript) {
            Value array = body.lower(subscript.getArrayExpression());
            Code.Mark mark = body.code.mark();
            Value index = body.lower(require(subscript.getArgument()));
            return body.operators.subscript(body.operators.pinned(array, mark), index, location);
        } else if (node instanceof IASTConditionalExpression conditional) {
            return new Selections(body).select(conditional, destination, used, location);
        } else if (node instanceof IASTExpressionList list) {
            IASTExpression[] operands = list.getExpressions();
            for (int i = 0; i < operands.length - (used ? 1 : 0); i++) {
                effect(operands[i]);
            }
            return used ? lower(operands[operands.length - 1], destination) : Value.none(location);
        } else if (node instanceof IASTTypeIdExpression query) {
            return query(
                    query.getOperator(), body.typeReader.of(query.getTypeId()).referent(), location);
        } else if (node instanceof IASTTypeIdInitializerExpression literal) {
            return compoundLiteral(literal, destination, location);
        } else if (node instanceof IGNUASTCompoundStatementExpression block) {
            return body.statements.valued(block.getCompoundStatement(), location);
        }
        throw node instanceof IASTProblemHolder ? Unsupported.syntax() : new Unsupported("this kind of expression");
    }

    public Value named(String name, Location location) {
        Symbol symbol = body.scope.find(name);
        if (symbol instanceof Symbol.Denoted denoted) {
            Value value = denoted.value();
            return body.storage.referent(
                    new Value(value.type(), Conversions.relocated(value.expr(), location), value.category(), location));
        } else if (symbol instanceof FunctionSymbol function) {
            return function.use(location);
        } else if (symbol instanceof GlobalSymbol variable) {
            return variable.use(location);
        } else if (symbol == null && isFunctionName(name)) {
            return body.literals.text(body.name, location);
        }
        throw new Unsupported(
                symbol == null
                        ? "'" + name + "' is not declared"
                        : "the declaration of '" + name + "' was not understood");
    }

    /** Whether {@code !x} might call a function of the program's. */
    protected boolean mayBeOverloaded(IASTUnaryExpression not) {
        return false;
    }

    protected static boolean isFunctionName(String name) {
        return name.equals("__func__") || name.equals("__FUNCTION__") || name.equals("__PRETTY_FUNCTION__");
    }

    private Value unary(IASTUnaryExpression unary, boolean used, Location location) {
        IASTExpression operand = unary.getOperand();
        return switch (unary.getOperator()) {
            case IASTUnaryExpression.op_sizeof ->
                query(IASTTypeIdExpression.op_sizeof, body.typeReader.typeOf(operand), location);
            case IASTUnaryExpression.op_alignOf ->
                query(IASTTypeIdExpression.op_alignof, body.typeReader.typeOf(operand), location);
            case IASTUnaryExpression.op_labelReference -> {
                if (!(operand instanceof IASTIdExpression label)) {
                    throw Unsupported.syntax();
                }
                yield body.labels.address(label.getName().toString(), location);
            }
            default -> body.operators.unary(unary.getOperator(), body.lower(operand), used, location);
        };
    }

    private Value query(int operator, CType type, Location location) {
        return switch (operator) {
            case IASTTypeIdExpression.op_sizeof ->
                Value.of(body.types.sizeType(), body.storage.sizeOf(type, location), location);
            case IASTTypeIdExpression.op_alignof -> body.literals.size(body.types.alignment(type), location);
            default -> throw new Unsupported("this query of a type");
        };
    }

    protected final Value cast(CType type, Value operand, Location location) {
        if (type.isVoid()) {
            discard(operand);
            return Value.none(location);
        } else if (type.isScalar()) {
            return Value.of(type, body.conversions.to(operand, type), location);
        } else if (type.equals(operand.type().bare())) {
            return operand;
        }
        for (Member member : body.storage.layout(type).members()) {
            if (Types.compatible(member.type().bare(), operand.type().decayed())) {
                return body.storage.make(
                        type,
                        Destination.NONE,
                        location,
                        union -> body.initializers.assign(
                                body.storage.member(union, member, location), operand, location));
            }
        }
        throw new Unsupported("a cast to a struct");
    }

    private Value compoundLiteral(IASTTypeIdInitializerExpression literal, Destination destination, Location location) {
        IASTInitializer initializer = literal.getInitializer();
        CType type =
                body.initializers.completed(body.typeReader.of(literal.getTypeId()), Declarations.clause(initializer));
        Expr place = type.isAggregate() ? destination.place(type) : null;
        if (place == null && body.staticContext && type.isAggregate()) {
            Global global =
                    body.unit.global(body.unit.freshKey("literal"), List.of("compound literal"), type, false, location);
            Value object = body.unit.use(global, type, location);
            StaticData.define(body, object, initializer);
            return object;
        }
        Value object = place == null ? body.storage.temporary(type, location) : Value.object(type, place, location);
        body.initializers.variable(object, initializer, location);
        return object;
    }
}
