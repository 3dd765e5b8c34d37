package dev.proviso.frontend.cxx.expression;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.code.Fold;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.cxx.type.Hierarchy;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Converts pointers to members between a class and its bases. A pointer to a method is the address of a function, so
 * where the call must move {@code this} or dispatch, that function is a thunk which does so.
 */
public final class MemberPointers {
    private final CxxBody body;

    MemberPointers(CxxBody body) {
        this.body = body;
    }

    /** The class of a pointer to a member, or null for any other type. */
    private static @Nullable ClassInfo owner(CType type) {
        if (type.bare() instanceof CType.Int offset && offset.enumeration() instanceof CxxTypes.DataMember member) {
            return CxxTypes.info(member.owner());
        }
        return type.bare() instanceof CType.Pointer pointer
                        && pointer.target() instanceof CType.Signature method
                        && !method.prototype()
                        && !method.parameters().isEmpty()
                        && method.parameters().get(0) instanceof CType.Pointer self
                ? CxxTypes.info(self.target())
                : null;
    }

    /** Null unless both are pointers to members, and the members lie at another distance from the new class. */
    public @Nullable Expr convert(Value pointer, CType type) {
        ClassInfo from = owner(pointer.type());
        ClassInfo to = owner(type);
        if (from == null || to == null) {
            return null;
        }
        List<ClassInfo.Base> up = to.pathTo(from);
        List<ClassInfo.Base> down = from.pathTo(to);
        long distance = up != null ? Hierarchy.offset(to, up) : down != null ? -Hierarchy.offset(from, down) : 0;
        if (distance == 0) {
            return null;
        }
        Location location = pointer.location();
        Expr value = body.conversions.rvalue(pointer).expr();
        Type wanted = body.ir.of(type);
        if (wanted instanceof Type.Ptr address) {
            Expr bare = Walk.withoutCasts(value);
            if (bare instanceof Expr.FunctionAddress method) {
                return new Expr.FunctionAddress(thunk(method.function(), distance, false), address);
            }
            return bare instanceof Expr.Constant
                    ? body.fold.cast(bare, wanted, location)
                    : new Expr.Opaque(List.of(value), wanted);
        }
        Expr present =
                body.fold.binary(Operator.NOT_EQUAL, value, Fold.constant(0, wanted, location), wanted, location);
        Expr move = body.fold.binary(
                Operator.MULTIPLY, present, Fold.constant(distance, wanted, location), wanted, location);
        return body.fold.binary(Operator.ADD, value, move, wanted, location);
    }

    /** An operand of a comparison, as a pointer into the other's class if that derives from its own. */
    Value beside(Value operand, Value other) {
        ClassInfo derived = owner(other.type());
        Expr moved =
                derived != null && derived.derivesFrom(owner(operand.type())) ? convert(operand, other.type()) : null;
        return moved == null ? operand : Value.of(other.type().bare(), moved, operand.location());
    }

    /** The function that calls a method on the object at some distance from its own {@code this}. */
    Declaration thunk(Declaration method, long distance, boolean dispatch) {
        String key = method.key() + "#thunk" + (dispatch ? "" : distance);
        Declaration known = body.cxx.thunks.get(key);
        if (known != null) {
            return known;
        }
        // As a library's, it is neither counted nor analysed on its own.
        Declaration thunk = new Declaration(
                key,
                List.of("(pointer to " + method.simpleName() + ")"),
                List.of(),
                List.of(),
                method.kind(),
                method.returnType(),
                method.parameters(),
                false,
                method.constThis(),
                method.external(),
                true,
                true,
                false,
                List.of(),
                method.location());
        body.cxx.thunks.put(key, thunk);
        body.unit.add(forwarding(thunk, dispatch ? new Callee.Virtual(method) : new Callee.Direct(method), distance));
        return thunk;
    }

    private Function forwarding(Declaration thunk, Callee callee, long distance) {
        Location location = thunk.location();
        Code code = new Code(body.types.pointerSize());
        Type.Ptr pointer = body.ir.pointerTo(Types.VOID);
        Expr self = Code.read(code.local("this", pointer, Local.Kind.PARAMETER, location), location);
        List<Expr> arguments = new ArrayList<>(List.of(body.storage.displaced(self, distance, Types.VOID, location)));
        List<Type> types = new ArrayList<>(List.of(pointer));
        for (Declaration.Parameter parameter : thunk.parameters()) {
            Expr.LocalAddress local = code.local(parameter.name(), parameter.type(), Local.Kind.PARAMETER, location);
            arguments.add(Type.isScalar(parameter.type()) ? Code.read(local, location) : local);
            types.add(parameter.type());
        }
        Type type = thunk.returnType();
        Expr.LocalAddress result = Type.isScalar(type) ? code.temporary(type, location) : null;
        Expr place = type instanceof RecordType
                ? new Expr.ResultAddress(new Type.Ptr(type, false, false, pointer.size()))
                : null;
        code.emit(new Instruction.Call(
                callee,
                arguments,
                types,
                type,
                result == null ? null : result.local(),
                place,
                true,
                Block.NONE,
                false,
                location));
        code.end(new Terminator.Return(result == null ? null : Code.read(result, location), location));
        return code.finish(thunk, location);
    }
}
