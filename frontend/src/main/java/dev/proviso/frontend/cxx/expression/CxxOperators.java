package dev.proviso.frontend.cxx.expression;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.c.Calls;
import dev.proviso.frontend.c.Operators;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.function.Routine;
import dev.proviso.frontend.cxx.name.Lookup;
import dev.proviso.frontend.cxx.overload.Overloads;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.cxx.type.Special;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Struct;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.jspecify.annotations.Nullable;

/** Tries the overloads of an operator, and leaves what has none to the built-in ones. */
public final class CxxOperators {
    /** By the parser's numbers for the binary operators. */
    private static final List<String> SIGNS = List.of(
            "", "*", "/", "%", "+", "-", "<<", ">>", "<", ">", "<=", ">=", "&", "^", "|", "&&", "||", "=", "*=", "/=",
            "%=", "+=", "-=", "<<=", ">>=", "&=", "^=", "|=", "==", "!=");

    private final CxxBody body;

    public CxxOperators(CxxBody body) {
        this.body = body;
    }

    static boolean isMemberAccess(int operator) {
        return operator == IASTBinaryExpression.op_pmdot || operator == IASTBinaryExpression.op_pmarrow;
    }

    public Value binary(IASTBinaryExpression node, Calls.Site site) {
        int operator = node.getOperator();
        if (Operators.isLogical(operator)) {
            return body.conditions.logical(node, site.location());
        } else if (isMemberAccess(operator)) {
            return dataMember(accessed(node), body.lower(node.getOperand2()), site.location());
        } else if (Operators.isAssignment(operator)) {
            Operands.Operand right = body.operands.of(body.operands.value(node.getInitOperand2(), Destination.NONE));
            return binary(operator, body.operands.of(body.lower(node.getOperand1())), right, node, site);
        }
        Operands.Operand left = body.operands.of(body.lower(node.getOperand1()));
        return binary(operator, left, body.operands.of(body.lower(node.getOperand2())), node, site);
    }

    /** The object of {@code .*} or {@code ->*}. */
    Value accessed(IASTBinaryExpression access) {
        Value left = body.lower(access.getOperand1());
        return access.getOperator() == IASTBinaryExpression.op_pmarrow
                ? body.storage.target(left, body.at(access))
                : left;
    }

    Value dataMember(Value object, Value pointer, Location location) {
        if (!(pointer.type().bare() instanceof CType.Int offset
                && offset.enumeration() instanceof CxxTypes.DataMember member)) {
            throw new Unsupported("this use of a pointer to a member");
        }
        Value bytes = body.operators.arithmetic(
                Operator.SUBTRACT, pointer, body.literals.of(1, body.types.plainInt(), location), location);
        Expr start = body.hierarchy.as(object, member.owner()).expr();
        return Value.object(
                member.type(),
                new Expr.ElementAddress(start, bytes.expr(), 1, body.ir.pointerTo(member.type())),
                location);
    }

    public Value binary(int operator, Operands.Operand left, Operands.Operand right, IASTNode node, Calls.Site site) {
        if (operator >= SIGNS.size()) {
            throw new Unsupported("this operator");
        } else if (operator == IASTBinaryExpression.op_assign) {
            return assign(left.value(), right, site);
        }
        Value result = overloaded(SIGNS.get(operator), List.of(left, right), node, site);
        if (result != null) {
            return result;
        }
        Value first = Operators.isAssignment(operator) ? left.value() : pinned(left);
        Value second = Operators.isAssignment(operator) ? pinned(right) : right.value();
        MemberPointers members = new MemberPointers(body);
        result = body.operators.apply(
                operator, members.beside(first, second), members.beside(second, first), site.used(), site.location());
        boolean flags = operator >= IASTBinaryExpression.op_binaryAnd && operator <= IASTBinaryExpression.op_binaryOr;
        return flags
                        && isLibraryEnum(first.type())
                        && first.type().bare().equals(second.type().bare())
                ? Value.of(first.type().bare(), body.conversions.to(result, first.type()), site.location())
                : result;
    }

    private Value pinned(Operands.Operand operand) {
        return operand.value().type() instanceof CType.Nothing
                ? operand.value()
                : body.operators.pinned(operand.value(), operand.mark());
    }

    /** A library's operators on its enums are those of numbers, and their bodies are not lowered. */
    private boolean isLibraryEnum(CType type) {
        return type.bare() instanceof CType.Int integer
                && integer.enumeration() instanceof IBinding enumeration
                && body.cxx.isLibrary(enumeration);
    }

    private boolean isUserDefined(CType type) {
        return type.bare() instanceof Struct
                || (type.bare() instanceof CType.Int integer
                        && integer.enumeration() instanceof IBinding
                        && !isLibraryEnum(type));
    }

    public Value assign(Value target, Operands.Operand source, Calls.Site site) {
        Location location = site.location();
        ClassInfo info = CxxTypes.info(target.type());
        if (info == null) {
            return body.operators.assign(target, pinned(source), site.used(), location);
        }
        Value value = source.value();
        ClassInfo from = CxxTypes.info(value.type());
        boolean own = from != null && from.derivesFrom(info);
        boolean rvalue =
                value.category() != Value.Category.LVALUE && !value.type().isConst();
        boolean declared = info.syntax().declaresAny(Special.COPY_ASSIGN, Special.MOVE_ASSIGN);
        Special member = rvalue && !info.syntax().declaresAny(Special.COPY, Special.MOVE, Special.DESTRUCTOR)
                ? Special.MOVE_ASSIGN
                : Special.COPY_ASSIGN;
        if (own && !info.isPolymorphic() && isWhole(target)) {
            body.construction.copyStateless(target, body.hierarchy.as(value, info.struct), location);
        }
        if (own && info.isTrivial(rvalue ? Special.MOVE_ASSIGN : Special.COPY_ASSIGN)) {
            body.construction.copyBytes(target, body.hierarchy.as(value, info.struct), location);
            return target;
        }
        Value result = own && !declared ? null : overloaded("=", List.of(body.operands.of(target), source), null, site);
        if (result != null) {
            return result;
        } else if (!own) {
            return assign(target, body.operands.of(body.construction.materialize(value, info.struct)), site);
        }
        return body.invocations.invoke(
                body.cxx.routines.implicit(info, member), body.operands.of(target), List.of(source), false, site);
    }

    public Value unary(int operator, Value operand, IASTNode node, Calls.Site site) {
        String sign =
                switch (operator) {
                    case IASTUnaryExpression.op_prefixIncr, IASTUnaryExpression.op_postFixIncr -> "++";
                    case IASTUnaryExpression.op_prefixDecr, IASTUnaryExpression.op_postFixDecr -> "--";
                    case IASTUnaryExpression.op_plus -> "+";
                    case IASTUnaryExpression.op_minus -> "-";
                    case IASTUnaryExpression.op_star -> "*";
                    case IASTUnaryExpression.op_amper -> "&";
                    case IASTUnaryExpression.op_tilde -> "~";
                    case IASTUnaryExpression.op_not -> "!";
                    default -> throw new Unsupported("this operator");
                };
        Location location = site.location();
        boolean address = operator == IASTUnaryExpression.op_amper;
        if (address && operand.isPrvalue() && !operand.type().isAggregate()) {
            // An overloaded name or a method: it already stands for its address.
            return operand;
        }
        List<Operands.Operand> operands = new ArrayList<>(List.of(body.operands.of(operand)));
        if (Operators.isPostfix(operator)) {
            operands.add(body.operands.of(body.literals.of(0, body.types.plainInt(), location)));
        }
        ClassInfo info = CxxTypes.info(operand.type());
        boolean plain = address
                && (info == null || body.cxx.lookup.member(info, "operator &").isEmpty());
        Value result = plain ? null : overloaded(sign, operands, node, site);
        if (result != null) {
            return result;
        }
        Value builtin = operator == IASTUnaryExpression.op_star ? body.conversions.scalar(operand) : operand;
        result = body.operators.unary(operator, builtin, site.used(), location);
        return operator == IASTUnaryExpression.op_tilde && isLibraryEnum(operand.type())
                ? Value.of(operand.type().bare(), body.conversions.to(result, operand.type()), location)
                : result;
    }

    public Value subscript(IASTArraySubscriptExpression node, Calls.Site site) {
        Operands.Operand array = body.operands.of(body.lower(node.getArrayExpression()));
        Operands.Operand index = body.operands.of(body.operands.value(node.getArgument(), Destination.NONE));
        Value result = array.value().type().bare() instanceof Struct
                ? overloaded("[]", List.of(array, index), null, site)
                : null;
        return result != null ? result : body.operators.subscript(pinned(array), index.value(), site.location());
    }

    /** Calls the overload that fits the operands, or gives null. Without a {@code node}, only methods count. */
    public @Nullable Value overloaded(
            String sign, List<Operands.Operand> operands, @Nullable IASTNode node, Calls.Site site) {
        if (operands.stream().noneMatch(operand -> isUserDefined(operand.value().type()))) {
            return null;
        }
        String name = "operator " + sign;
        ClassInfo info = CxxTypes.info(operands.get(0).value().type());
        List<ICPPFunction> candidates =
                new ArrayList<>(info == null ? List.of() : Lookup.functions(body.cxx.lookup.member(info, name)));
        if (node != null) {
            candidates.addAll(Lookup.functions(body.cxx.lookup.nonMembers(node, name)));
        }
        Routine routine = body.cxx.overloads.choose(new Overloads.Question(
                name, candidates, List.of(), body.operands.shapes(operands), Overloads.Form.OPERATOR));
        if (routine == null || !fitsEnums(routine, operands)) {
            return null;
        }
        return routine.declaration().hasThis()
                ? body.invocations.invoke(routine, operands.get(0), operands.subList(1, operands.size()), true, site)
                : body.invocations.invoke(routine, null, operands, false, site);
    }

    /** Where no operand is of a class, only a function that takes the enum itself beats the built-in operator. */
    private static boolean fitsEnums(Routine routine, List<Operands.Operand> operands) {
        List<CType> parameters = routine.type().parameters();
        boolean fits =
                operands.stream().anyMatch(operand -> operand.value().type().bare() instanceof Struct);
        for (int i = 0; !fits && i < Math.min(parameters.size(), operands.size()); i++) {
            CType type = operands.get(i).value().type().bare();
            fits = type instanceof CType.Int integer
                    && integer.enumeration() != null
                    && parameters.get(i).referent().bare().equals(type);
        }
        return fits;
    }

    /** Whether the object is a variable or a member, and no base of one. */
    private boolean isWhole(Value object) {
        Type declared = object.expr() instanceof Expr.LocalAddress local
                ? local.local().type()
                : object.expr() instanceof Expr.FieldAddress member
                        ? member.field().type()
                        : null;
        return body.ir.of(object.type()).equals(declared);
    }
}
