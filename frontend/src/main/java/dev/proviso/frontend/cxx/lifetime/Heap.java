package dev.proviso.frontend.cxx.lifetime;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.c.Calls;
import dev.proviso.frontend.c.Declarations;
import dev.proviso.frontend.code.Destination;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.expression.Operands;
import dev.proviso.frontend.cxx.function.Routine;
import dev.proviso.frontend.cxx.name.Lookup;
import dev.proviso.frontend.cxx.overload.Overloads;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.cxx.type.Special;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeleteExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNewExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.jspecify.annotations.Nullable;

/** Lowers {@code new} and {@code delete} to calls of the allocation functions, constructors and destructors. */
public final class Heap {
    private final CxxBody body;
    private final Location location;
    private final Calls.Site site;

    public Heap(CxxBody body, Location location) {
        this.body = body;
        this.location = location;
        this.site = new Calls.Site(Destination.NONE, true, location);
    }

    public Value create(ICPPASTNewExpression node) {
        CType type = body.typeReader.of(node.getTypeId());
        IASTInitializer initializer = node.getInitializer();
        if (CxxTypes.isPlaceholder(type)) {
            type = CxxTypes.deduce(
                    type,
                    body.apart(() -> body.operands.value(LocalVariables.onlyClause(initializer), Destination.NONE)));
        }
        CType whole = body.initializers.completed(type, Declarations.clause(initializer));
        CType element = whole.bare() instanceof CType.Array array ? array.element() : whole;
        Value bytes = Value.of(body.types.sizeType(), body.storage.sizeOf(whole, location), location);
        List<Operands.Operand> operands = new ArrayList<>(List.of(body.operands.of(bytes)));
        operands.addAll(body.operands.lower(
                node.getPlacementArguments() == null ? new IASTInitializerClause[0] : node.getPlacementArguments()));
        String name = whole.bare() instanceof CType.Array ? "operator new[]" : "operator new";
        Routine routine = allocator(name, node.isGlobal() ? null : CxxTypes.info(element.innermost()), operands);
        boolean inPlace = operands.size() == 2
                && routine.declaration().systemHeader()
                && routine.type().parameters().get(1) instanceof CType.Pointer;
        Value raw = inPlace
                ? Value.of(
                        Types.VOID_POINTER,
                        body.code.spill(body.conversions.to(operands.get(1).value(), Types.VOID_POINTER), location),
                        location)
                : body.invocations.invoke(routine, null, operands, false, site);
        if (inPlace) {
            // The address is known without the call, but rules check there that the object fits.
            body.invocations.invoke(
                    routine, null, List.of(operands.get(0), body.operands.of(raw)), false, Calls.Site.unused(location));
        }
        CType pointer = new CType.Pointer(element);
        Value result = Value.of(pointer, body.conversions.to(raw, pointer), location);
        Value object = Value.object(whole, result.expr(), location);
        if (initializer == null && ClassInfo.isTrivial(whole, Special.DEFAULT) && !body.cxx.types.isUnknown(whole)) {
            return result;
        } else if (operands.size() > 1 && !inPlace && routine.declaration().systemHeader()) {
            body.when(result.expr(), "the allocation succeeds", location, () -> initialize(object, initializer, bytes));
        } else if (operands.size() == 1
                && routine.declaration().systemHeader()
                && CxxTypes.info(whole.innermost()) != null) {

            Routine release = allocator(name.replace("new", "delete"), null, operands);
            body.cleanups.whileUnwinding(
                    place -> body.invocations.invoke(
                            release, null, List.of(body.operands.of(raw)), false, Calls.Site.unused(place)),
                    () -> initialize(object, initializer, bytes));
        } else {
            initialize(object, initializer, bytes);
        }
        return result;
    }

    /** {@code new T(arguments)}, or for an array of unknown bound {@code new T[argument]()}. Gives the address. */
    public Expr create(CType type, List<Operands.Operand> arguments) {
        boolean several = type.bare() instanceof CType.Array;
        if (several ? arguments.size() != 1 : arguments.size() > 1 && type.isScalar()) {
            throw new Unsupported("arguments that don't fit the type");
        }
        CType whole = type.bare() instanceof CType.Array array
                ? new CType.Array(
                        array.element(),
                        -1,
                        body.code.spill(body.conversions.to(arguments.get(0).value(), body.types.sizeType()), location))
                : type.bare();
        Value bytes = Value.of(body.types.sizeType(), body.storage.sizeOf(whole, location), location);
        List<Operands.Operand> size = List.of(body.operands.of(bytes));
        Value raw = body.invocations.invoke(
                allocator(several ? "operator new[]" : "operator new", null, size), null, size, false, site);
        Value object = Value.object(whole, body.conversions.to(raw, new CType.Pointer(whole.innermost())), location);
        if (several) {
            zero(object, bytes);
        } else if (arguments.isEmpty()) {
            body.construction.byDefault(object, true, location);
        } else if (type.isScalar()) {
            body.initializers.assign(object, arguments.get(0).value(), location);
        } else {
            body.construction.construct(object, arguments, location);
        }
        return object.expr();
    }

    private void initialize(Value object, @Nullable IASTInitializer initializer, Value bytes) {
        if (bytes.expr() instanceof Expr.Constant || initializer == null) {
            body.initializers.variable(object, initializer, location);
            return;
        }
        zero(object, bytes);
        if (initializer instanceof IASTInitializerList list) {
            body.construction.elements(object, list);
        }
    }

    /** Value initialization of an array of computed length. */
    private void zero(Value object, Value bytes) {
        CType.Signature fill = new CType.Signature(
                Types.VOID_POINTER, List.of(Types.VOID_POINTER, body.types.plainInt(), bytes.type()), false, true);
        List<Operands.Operand> operands = Stream.of(object, body.literals.of(0, body.types.plainInt(), location), bytes)
                .map(body.operands::of)
                .toList();
        body.calls.emit(
                body.calls.implicit("__builtin_memset", fill, location),
                fill.result(),
                body.invocations.convert(fill, operands),
                site);
        body.construction.byDefault(object, false, location);
    }

    private Routine allocator(String name, @Nullable ClassInfo owner, List<Operands.Operand> operands) {
        List<ICPPFunction> candidates =
                owner == null ? List.of() : Lookup.functions(body.cxx.lookup.member(owner, name));
        if (candidates.isEmpty() && operands.size() == 1) {
            return name.contains("new")
                    ? body.cxx.routines.allocator(name, Types.VOID_POINTER, body.types.sizeType())
                    : body.cxx.routines.allocator(name, Types.VOID, Types.VOID_POINTER);
        }
        candidates = candidates.isEmpty() ? Lookup.functions(body.cxx.lookup.global(name)) : candidates;
        Routine routine = body.cxx.overloads.choose(new Overloads.Question(
                name, candidates, List.of(), body.operands.shapes(operands), Overloads.Form.FUNCTION));
        if (routine == null && operands.size() == 1 && owner != null) {
            operands.add(body.operands.of(body.literals.size(body.types.size(owner.struct), location)));
            return allocator(name, owner, operands);
        } else if (routine == null) {
            throw new Unsupported("the function '" + name + "' is not known");
        }
        return routine;
    }

    public Value delete(ICPPASTDeleteExpression node) {
        Value read = body.conversions.scalar(body.lower(node.getOperand()));
        Value object = body.storage.target(read, location);
        ClassInfo info = CxxTypes.info(object.type());
        if (info == null || info.struct.layout() == null || info.isTrivial(Special.DESTRUCTOR)) {
            release(node, read);
            return Value.none(location);
        }
        Value pointer = read.with(body.code.spill(read.expr(), location));
        if (node.isVectored()) {
            // How many elements there are is not known, so their destructors count as one call of an unknown function.
            if (info.isLibrary()) {
                body.code.emit(new Instruction.Clobber(List.of(pointer.expr()), location));
            } else {
                Callee destructors = new Callee.Indirect(new Expr.Opaque(List.of(), body.ir.of(Types.VOID_POINTER)));
                body.code.emit(new Instruction.Call(
                        destructors,
                        List.of(pointer.expr()),
                        List.of(pointer.expr().type()),
                        Type.VOID,
                        null,
                        null,
                        true,
                        Block.NONE,
                        false,
                        location));
            }
            release(node, pointer);
            return Value.none(location);
        }
        body.when(pointer.expr(), body.conditions.text(node.getOperand()), location, () -> {
            body.construction.destroy(body.storage.target(pointer, location), true, location);
            if (body.cxx.innerBases.contains(info.struct)
                    && body.cxx.routines.destructor(info).isVirtual()) {
                // The complete object may start elsewhere.
                body.code.emit(new Instruction.Clobber(List.of(pointer.expr()), location));
            } else {
                release(node, pointer);
            }
        });
        return Value.none(location);
    }

    private void release(ICPPASTDeleteExpression node, Value pointer) {
        ClassInfo owner = node.isGlobal() ? null : CxxTypes.info(((CType.Pointer) pointer.type()).target());
        Value block = Value.of(
                Types.VOID_POINTER,
                body.fold.cast(pointer.expr(), body.ir.of(Types.VOID_POINTER), location),
                pointer.location());
        List<Operands.Operand> operands = new ArrayList<>(List.of(body.operands.of(block)));
        Routine routine = allocator(node.isVectored() ? "operator delete[]" : "operator delete", owner, operands);
        body.invocations.invoke(routine, null, operands, false, Calls.Site.unused(location));
    }
}
