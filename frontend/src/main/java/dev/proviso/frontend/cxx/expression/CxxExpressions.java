package dev.proviso.frontend.cxx.expression;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.VirtualTable;
import dev.proviso.frontend.c.Calls;
import dev.proviso.frontend.c.Expressions;
import dev.proviso.frontend.c.Operators;
import dev.proviso.frontend.c.Symbol;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Fold;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.function.Captures;
import dev.proviso.frontend.cxx.function.Routine;
import dev.proviso.frontend.cxx.lifetime.Exceptions;
import dev.proviso.frontend.cxx.lifetime.Heap;
import dev.proviso.frontend.cxx.name.Lookup;
import dev.proviso.frontend.cxx.overload.Overloads;
import dev.proviso.frontend.cxx.template.ClassArguments;
import dev.proviso.frontend.cxx.template.Folds;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Struct;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryTypeIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCastExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeleteExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFoldExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNaryTypeIdExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNewExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTSimpleTypeConstructorExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPVisitor;

/** Lowers the expressions that C doesn't have, or that mean more in C++. */
public final class CxxExpressions extends Expressions {
    private static final Pattern SUFFIXED = Pattern.compile(
            "(?s)(?:.*[\"']|0[xX][\\p{XDigit}.]++(?:[pP][+-]?\\d++)?+|0[bB]\\d++|[\\d.]++(?:[eE][+-]?\\d++)?+)(\\w*+)");
    private static final Pattern STANDARD_SUFFIX = Pattern.compile("(?i)[ulzfijq]{1,3}");

    private final CxxBody body;

    public CxxExpressions(CxxBody body) {
        super(body);
        this.body = body;
    }

    @Override
    protected Value lower(IASTExpression node, Destination destination, boolean used) {
        Location location = body.at(node);
        Calls.Site site = new Calls.Site(destination, used, location);
        if (node instanceof IASTIdExpression id) {
            String local = body.names.local(id.getName());
            return local != null || isFunctionName(id.getName().toString())
                    ? named(local != null ? local : id.getName().toString(), location)
                    : body.names.value(id, body.names.find(id.getName()), location);
        } else if (node instanceof IASTLiteralExpression literal) {
            return literal(literal, site);
        } else if (node instanceof IASTFieldReference field) {
            return body.names.member(body.names.owner(field, location), field.getFieldName(), location);
        } else if (node instanceof IASTFunctionCallExpression call) {
            return body.cxxCalls.lower(call, site);
        } else if (node instanceof IASTBinaryExpression binary) {
            return body.cxxOperators.binary(binary, site);
        } else if (node instanceof IASTUnaryExpression unary) {
            return unary(unary, site);
        } else if (node instanceof IASTArraySubscriptExpression subscript) {
            return body.cxxOperators.subscript(subscript, site);
        } else if (node instanceof IASTCastExpression cast) {
            return cast(cast, site);
        } else if (node instanceof ICPPASTSimpleTypeConstructorExpression construction) {
            return construct(construction, site);
        } else if (node instanceof ICPPASTNewExpression creation) {
            return new Heap(body, location).create(creation);
        } else if (node instanceof ICPPASTDeleteExpression deletion) {
            return new Heap(body, location).delete(deletion);
        } else if (node instanceof ICPPASTLambdaExpression lambda) {
            return new Captures(body, lambda).make(site);
        } else if (node instanceof ICPPASTFoldExpression fold) {
            return new Folds(body, fold, site).lower();
        } else if (node instanceof IASTTypeIdExpression query
                && query.getOperator() == IASTTypeIdExpression.op_sizeofParameterPack) {
            return body.literals.size(body.operands.packSize(query.getTypeId()), location);
        } else if (node instanceof IASTTypeIdExpression query
                && query.getOperator() == IASTTypeIdExpression.op_typeid) {
            return typeInfo(node, location);
        } else if (isTrait(node)) {
            return body.evaluated(node).orElseThrow(() -> new Unsupported("a type trait that could not be evaluated"));
        }
        return super.lower(node, destination, used);
    }

    private static boolean isTrait(IASTExpression node) {
        return node instanceof IASTBinaryTypeIdExpression
                || node instanceof ICPPASTNaryTypeIdExpression
                || (node instanceof IASTTypeIdExpression query && query.getOperator() > IASTTypeIdExpression.op_typeof);
    }

    @Override
    protected boolean mayBeOverloaded(IASTUnaryExpression not) {
        IASTExpression operand = unwrapped(not.getOperand());
        return !(operand instanceof IASTBinaryExpression binary && Operators.isLogical(binary.getOperator()))
                && !(operand instanceof IASTIdExpression id
                        && body.scope.find(id.getName().toString()) instanceof Symbol.Denoted variable
                        && variable.value().type().referent().isScalar());
    }

    private Value literal(IASTLiteralExpression literal, Calls.Site site) {
        if (literal.getKind() == IASTLiteralExpression.lk_this) {
            return body.storage.addressOf(body.self().at(site.location()));
        }
        String text = new String(literal.getValue());
        Matcher matcher = SUFFIXED.matcher(literal.getKind() <= IASTLiteralExpression.lk_string_literal ? text : "");
        String suffix = matcher.matches() ? matcher.group(1) : "";
        if (suffix.isEmpty()
                || (literal.getKind() <= IASTLiteralExpression.lk_float_constant
                        && STANDARD_SUFFIX.matcher(suffix).matches())) {
            return body.literals.lower(literal, site.location());
        }
        Value plain = body.literals.lower(
                literal.getKind(), text.substring(0, text.length() - suffix.length()), site.location());
        List<Operands.Operand> operands = new ArrayList<>();
        if (plain.type() instanceof CType.Array array) {
            operands.add(body.operands.of(plain));
            operands.add(body.operands.of(body.literals.size(array.count() - 1, site.location())));
        } else {
            boolean character = literal.getKind() == IASTLiteralExpression.lk_char_constant;
            CType widest = plain.type() instanceof CType.Real
                    ? body.types.longDouble()
                    : body.types.integer(Types.LONG_LONG_RANK, false);
            operands.add(body.operands.of(character ? plain : cast(widest, plain, site.location())));
        }
        String name = "operator \"\"" + suffix;
        List<ICPPFunction> candidates =
                Lookup.functions(body.cxx.lookup.in(CPPVisitor.getContainingScope(literal), name, false));
        Routine routine = body.cxx.overloads.choose(new Overloads.Question(
                name, candidates, List.of(), body.operands.shapes(operands), Overloads.Form.FUNCTION));
        if (routine != null) {
            return body.invocations.invoke(routine, null, operands, false, site);
        }
        // A template over the digits takes no arguments.
        CType type = body.cxx.types.of(literal.getExpressionType());
        return unknownValue(type, site.location());
    }

    private Value unknownValue(CType type, Location location) {
        if (type.isScalar()) {
            return Value.of(type.bare(), new Expr.Opaque(List.of(), body.ir.of(type)), location);
        }
        Value object = body.storage.temporary(type, location);
        body.code.emit(new Instruction.Clobber(List.of(object.expr()), location));
        return object.as(Value.Category.PRVALUE);
    }

    private Value unary(IASTUnaryExpression unary, Calls.Site site) {
        Location location = site.location();
        IASTExpression operand = unary.getOperand();
        return switch (unary.getOperator()) {
            case IASTUnaryExpression.op_sizeof, IASTUnaryExpression.op_alignOf, IASTUnaryExpression.op_labelReference ->
                super.lower(unary, site.destination(), site.used());
            case IASTUnaryExpression.op_throw -> new Exceptions(body).raise(operand, location);
            case IASTUnaryExpression.op_typeid -> typeInfo(unary, location);
            case IASTUnaryExpression.op_sizeofParameterPack ->
                body.literals.size(body.operands.packSize(operand), location);
            case IASTUnaryExpression.op_noexcept ->
                body.evaluated(unary).orElseGet(() -> unknownValue(Types.BOOL, location));
            default -> {
                Value offset = unary.getOperator() == IASTUnaryExpression.op_amper
                        ? body.names.memberOffset(operand, location)
                        : null;
                yield offset != null
                        ? offset
                        : body.cxxOperators.unary(unary.getOperator(), body.lower(operand), unary, site);
            }
        };
    }

    private Value typeInfo(IASTExpression node, Location location) {
        CType type = body.cxx.types.of(node.getExpressionType()).referent().qualified(true, false);
        return Value.object(type, new Expr.Opaque(List.of(), body.ir.pointerTo(type)), location);
    }

    private Value construct(ICPPASTSimpleTypeConstructorExpression node, Calls.Site site) {
        CType type = body.typeReader.specified(node.getDeclSpecifier());
        if (type.bare().equals(body.cxx.types.unknown)) {
            type = body.cxx.types.of(body.around.instantiate(node.getExpressionType()));
        }
        if (type.equals(body.cxx.types.unknown) && node.getDeclSpecifier() instanceof IASTNamedTypeSpecifier named) {
            type = new ClassArguments(body).deduce(named.getName(), node.getInitializer());
        }
        if (node.getInitializer() instanceof ICPPASTConstructorInitializer arguments) {
            return body.construction.expression(type, arguments.getArguments(), site);
        }
        IASTInitializerList list = (IASTInitializerList) node.getInitializer();
        CType complete = body.initializers.completed(type.bare(), list);
        if (complete.isAggregate()) {
            return body.storage.make(
                    complete,
                    site.destination(),
                    site.location(),
                    object -> body.initializers.initialize(object, list, site.location()));
        }
        return complete.isVoid()
                ? Value.none(site.location())
                : converted(complete, body.operands.value(list, Destination.NONE), site.location());
    }

    private Value cast(IASTCastExpression cast, Calls.Site site) {
        CType type = body.typeReader.of(cast.getTypeId());
        Location location = site.location();
        if (type.bare() instanceof Struct) {
            return body.construction.expression(type, new IASTInitializerClause[] {cast.getOperand()}, site);
        }
        Value operand = body.lower(cast.getOperand());
        if (cast.getOperator() == ICPPASTCastExpression.op_reinterpret_cast) {
            return type instanceof CType.Reference reference
                    ? referred(reference, body.fold.cast(operand.expr(), body.ir.of(type), location), location)
                    : Value.of(
                            type.bare(),
                            body.fold.cast(body.conversions.scalar(operand).expr(), body.ir.of(type), location),
                            location);
        } else if (cast.getOperator() == ICPPASTCastExpression.op_dynamic_cast
                && type.bare() instanceof CType.Pointer wanted
                && operand.type().decayed() instanceof CType.Pointer given
                && !CxxTypes.requireClass(given.target()).derivesFrom(CxxTypes.info(wanted.target()))) {
            return Value.of(wanted, dynamicCast(body.conversions.scalar(operand).expr(), wanted, location), location);
        }
        if (cast.getOperator() == ICPPASTCastExpression.op_dynamic_cast
                && type instanceof CType.Reference reference
                && needsCheck(CxxTypes.requireClass(operand.type()), CxxTypes.requireClass(reference.target()))) {
            Expr address = dynamicCast(operand.expr(), new CType.Pointer(reference.target()), location);
            Expr failed = body.fold.binary(
                    Operator.EQUAL, address, Fold.constant(0, address.type(), location), Type.BOOL, location);
            body.when(failed, "the cast fails", location, () -> new Exceptions(body).badCast(location));
            return referred(reference, address, location);
        }
        return converted(type, operand, location);
    }

    /** Where nothing here could catch its failure, a plain cast to a derived class keeps what is known of the object. */
    private boolean needsCheck(ClassInfo from, ClassInfo to) {
        List<ClassInfo.Base> down = to.pathTo(from);
        return !from.derivesFrom(to)
                && (down == null || down.stream().anyMatch(ClassInfo.Base::shared) || body.cleanups.isGuarded());
    }

    private Expr dynamicCast(Expr object, CType.Pointer wanted, Location location) {
        Expr source = body.code.spill(object, location);
        Expr.LocalAddress result = body.code.temporary(body.ir.of(wanted), location);
        String key = wanted.target().isVoid()
                ? VirtualTable.WHOLE
                : body.cxx.naming.spell(wanted.target().bare());
        body.code.emit(new Instruction.Store(result, new Expr.Opaque(List.of(), body.ir.of(wanted)), location));
        body.code.emit(new Instruction.DynamicCast(result.local(), source, key, location));
        return Code.read(result, location);
    }

    /** An explicit conversion to what is not a class. */
    public Value converted(CType type, Value operand, Location location) {
        if (!(type instanceof CType.Reference reference)) {
            return cast(type.bare(), operand, location);
        }
        ClassInfo from = CxxTypes.info(operand.type());
        ClassInfo to = CxxTypes.info(reference.target());
        boolean reinterprets = !operand.isPrvalue()
                && ((from == null && to == null && !reference.target().isConst())
                        || (to != null && to.derivesFrom(from)));
        return referred(
                reference,
                reinterprets
                        ? body.hierarchy.as(operand, reference.target()).expr()
                        : body.conversions.to(operand, type),
                location);
    }

    private static Value referred(CType.Reference type, Expr address, Location location) {
        return new Value(
                type.target(), address, type.rvalue() ? Value.Category.XVALUE : Value.Category.LVALUE, location);
    }
}
