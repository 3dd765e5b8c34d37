package dev.proviso.frontend.cxx.expression;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.c.Conversions;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.function.Routine;
import dev.proviso.frontend.cxx.overload.Instances;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Struct;
import dev.proviso.frontend.type.Types;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;

/** Adds references, bases, conversion functions, and the operands that take their type from their target. */
public final class CxxConversions extends Conversions {
    private final CxxBody body;

    public CxxConversions(CxxBody body) {
        super(body);
        this.body = body;
    }

    @Override
    public Value scalar(Value value) {
        if (value.type() instanceof CType.Nothing placeholder && !value.type().isVoid()) {
            throw new Unsupported("a " + placeholder.name() + " where a value is needed");
        } else if (body.cxx.types.unknown.equals(value.type().bare())) {
            throw new Unsupported("a type that could not be worked out");
        }
        Value converted = body.userConversions.convert(value, null, Destination.NONE);
        return super.scalar(converted == null ? value : converted);
    }

    @Override
    public Expr truth(Value value) {
        return value.type().bare() instanceof Struct ? to(value, Types.BOOL) : super.truth(value);
    }

    @Override
    public Expr to(Value value, CType type) {
        Location location = value.location();
        if (type instanceof CType.Reference reference) {
            return body.fold.cast(bind(value, reference).expr(), body.ir.of(type), location);
        }
        IASTInitializerList list = body.operands.list(value);
        if (list != null) {
            List<Operands.Operand> inner = body.operands.lower(list.getClauses());
            return inner.isEmpty()
                    ? body.fold.zero(body.ir.of(type), location)
                    : to(inner.get(0).value(), type);
        }
        Value source = chosen(value, type);
        Value converted = body.userConversions.convert(source, type, Destination.NONE);
        source = converted == null ? source : converted;
        Expr member = new MemberPointers(body).convert(source, type);
        if (member != null) {
            return member;
        } else if (source.type().bare().equals(body.cxx.types.unknown) && source.isPrvalue()) {
            // The result of a library's call: its type is not known, but it is a value all the same.
            Expr content = new Expr.Load(source.expr(), body.ir.of(Types.VOID_POINTER), false, location);
            return new Expr.Opaque(List.of(content), body.ir.of(type));
        } else if (type.bare() instanceof CType.Pointer wanted
                && CxxTypes.info(wanted.target()) != null
                && source.type().decayed() instanceof CType.Pointer given
                && CxxTypes.info(given.target()) != null) {
            return body.hierarchy.pointer(rvalue(source), wanted);
        }
        return super.to(source, type);
    }

    /** The function that an overloaded name stands for here. */
    private Value chosen(Value value, CType type) {
        Operands.Overloaded set = body.operands.functions(value);
        if (set == null
                || !(type.decayed() instanceof CType.Pointer pointer
                        && pointer.target() instanceof CType.Signature signature)) {
            return value;
        }
        Routine routine = Instances.forType(body.cxx, set, signature);
        return routine == null ? value : body.operands.address(routine, value.location());
    }

    /** The object that a reference is bound to, which may be a new temporary. */
    public Value bind(Value operand, CType.Reference reference) {
        CType target = reference.target();
        Value value = chosen(operand, target);
        ClassInfo from = CxxTypes.info(value.type());
        boolean inMemory = !value.isPrvalue() || value.type().isAggregate();
        if (from != null && from.derivesFrom(CxxTypes.info(target))) {
            return body.hierarchy.as(value, target);
        } else if (inMemory && value.bitWidth() == 0 && isSimilar(value.type(), target)) {
            return value;
        } else if (from != null && from.closure == null && !(target.isConst() && target.isScalar())) {
            Value converted = body.userConversions.convert(value, target, Destination.NONE);
            if (converted != null) {
                return bind(converted, reference);
            }
        }
        return body.construction.materialize(value, target.bare());
    }

    private boolean isSimilar(CType given, CType wanted) {
        if (given.bare() instanceof CType.Pointer a && wanted.bare() instanceof CType.Pointer b) {
            return a.target().isVoid() == b.target().isVoid() && isSimilar(a.target(), b.target());
        } else if (given.bare() instanceof CType.Array a && wanted.bare() instanceof CType.Array b) {
            return isSimilar(a.element(), b.element());
        }
        return given.bare().equals(wanted.bare())
                || (given instanceof CType.Signature && wanted instanceof CType.Signature)
                || given.bare().equals(body.cxx.types.unknown)
                || wanted.bare().equals(body.cxx.types.unknown);
    }

    @Override
    public boolean selectsObject(Value left, Value right) {
        ClassInfo first = CxxTypes.info(left.type());
        ClassInfo second = CxxTypes.info(right.type());
        boolean related = first != null && second != null && (first.derivesFrom(second) || second.derivesFrom(first));
        return !left.isPrvalue()
                && left.category() == right.category()
                && (related || left.type().bare().equals(right.type().bare()))
                && left.bitWidth() == 0
                && right.bitWidth() == 0
                && !isFixed(left)
                && !isFixed(right);
    }

    private boolean isFixed(Value object) {
        return object.expr() instanceof Expr.Text || body.unit.fixed(object.expr()) != null;
    }

    @Override
    public CType common(Value left, Value right) {
        CType first = left.type().decayed();
        CType second = right.type().decayed();
        if (first.equals(second)) {
            return first;
        } else if (first instanceof CType.Pointer a && second instanceof CType.Pointer b) {
            ClassInfo derived = CxxTypes.info(a.target());
            if (derived != null && derived.derivesFrom(CxxTypes.info(b.target()))) {
                return new CType.Pointer(b.target().qualified(a.target().isConst(), false));
            }
        } else if (first instanceof Struct && second instanceof Struct) {
            ClassInfo from = CxxTypes.info(first);
            return from != null && (from.derivesFrom(CxxTypes.info(second)) || convertsTo(from, second))
                    ? second
                    : first;
        } else if ((first instanceof Struct || second instanceof Struct) && !first.isVoid() && !second.isVoid()) {
            CType object = first instanceof Struct ? first : second;
            CType other = first instanceof Struct ? second : first;
            return convertsTo(CxxTypes.requireClass(object), other) && !other.equals(Types.NULL_POINTER)
                    ? other
                    : object;
        }
        return super.common(left, right);
    }

    private boolean convertsTo(ClassInfo from, CType wanted) {
        return UserConversions.operators(from).stream()
                .anyMatch(function -> !((ICPPMethod) function).isExplicit()
                        && UserConversions.gives(
                                body.cxx.types.of(function.getType().getReturnType()), wanted));
    }
}
