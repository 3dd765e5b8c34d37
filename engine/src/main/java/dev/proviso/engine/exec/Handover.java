package dev.proviso.engine.exec;

import dev.proviso.engine.check.Callback;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.VirtualTable;
import dev.proviso.engine.memory.Ghosts;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.memory.Stores;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the call that a library passes on to a function of the program, converting the arguments as it would. */
final class Handover {
    private final Path path;
    private final CallSite outer;

    Handover(Path path, CallSite outer) {
        this.path = path;
        this.outer = outer;
    }

    /**
     * The function at a pointer, and the object that it is called on, if any.
     *
     * @param overloaded it is one of several that the library may choose, so its numbers need not be the untrusted data
     */
    record Callable(Declaration function, @Nullable Pointer object, boolean overloaded) {}

    /** Several only for a visitor, whose argument is not known. */
    static List<Callable> find(Path path, Callback.Call callback) {
        for (Value candidate : callback.functions()) {
            if (!(candidate instanceof Pointer pointer) || pointer.isAbsolute()) {
                continue;
            }
            if (Ghosts.get(path.memory(), pointer, Instructions.DYNAMIC_TYPE) instanceof VirtualTable table) {
                List<VirtualTable.Slot> slots = chosen(table.callOperators(), callback.arguments());
                if (!slots.isEmpty()) {
                    return slots.stream()
                            .map(slot -> new Callable(slot.method(), pointer.plus(slot.adjustment()), slots.size() > 1))
                            .toList();
                }
            }
            Value function = pointer.region().kind() instanceof Region.Code
                            || !path.memory().knows(pointer.region())
                    ? pointer
                    : Loads.load(path.memory(), pointer, pointerTo(path, Type.CODE));
            if (function instanceof Pointer address && address.region().kind() instanceof Region.Code code) {
                return List.of(new Callable(code.function(), null, false));
            }
        }
        return List.of();
    }

    private static List<VirtualTable.Slot> chosen(List<VirtualTable.Slot> operators, List<Callback.Argument> given) {
        if (operators.size() < 2 || given.isEmpty()) {
            return operators;
        }
        List<Type> types =
                given.stream().map(argument -> referent(argument.type())).toList();
        return operators.stream()
                .filter(slot -> slot.method().parameters().stream()
                        .map(parameter -> referent(parameter.type()))
                        .toList()
                        .equals(types))
                .limit(1)
                .toList();
    }

    private static Type pointerTo(Path path, Type target) {
        return new Type.Ptr(target, false, false, path.symbols().addressType().size());
    }

    CallSite call(Callable callable, Callback.Call callback) {
        Declaration function = callable.function;
        Deque<Callback.Argument> given = new ArrayDeque<>(callback.arguments());
        Value receiver = callable.object;
        if (receiver == null && function.hasThis()) {
            receiver = convert(given.poll(), pointerTo(path, Type.VOID), callback.others());
        }
        List<Value> values = new ArrayList<>();
        for (Declaration.Parameter parameter : function.parameters()) {
            boolean clean = callable.overloaded && referent(parameter.type()) instanceof Type.Int;
            values.add(convert(given.poll(), parameter.type(), clean ? Taint.NONE : callback.others()));
        }
        Type wanted = outer.instruction().resultType();
        boolean fits = Type.isScalar(wanted)
                ? Type.isScalar(function.returnType()) && isReference(wanted) == isReference(function.returnType())
                : wanted.equals(function.returnType());
        return site(function, receiver, values, callback.forwards() && fits);
    }

    /** With {@code answers}, the function's result is that of the outer call. */
    CallSite site(Declaration function, @Nullable Value receiver, List<Value> values, boolean answers) {
        List<Type> types = new ArrayList<>(receiver == null ? List.of() : List.of(pointerTo(path, Type.VOID)));
        function.parameters().forEach(parameter -> types.add(parameter.type()));
        Instruction.Call from = outer.instruction();
        List<Expr> arguments = types.stream()
                .<Expr>map(type -> new Expr.Opaque(List.of(), type))
                .toList();
        Instruction.Call call = new Instruction.Call(
                new Callee.Direct(function),
                arguments,
                types,
                answers ? from.resultType() : function.returnType(),
                answers ? from.result() : null,
                answers ? from.resultAddress() : null,
                true,
                from.unwind(),
                from.guarded(),
                from.location());
        return new CallSite(call, function, receiver, values, answers ? outer.resultAddress() : null, outer.unit());
    }

    private static boolean isReference(Type type) {
        return type instanceof Type.Ptr pointer && pointer.reference();
    }

    private static Type referent(Type type) {
        return type instanceof Type.Ptr pointer && pointer.reference() ? pointer.target() : type;
    }

    private Value convert(Callback.@Nullable Argument argument, Type parameter, Taint others) {
        if (argument == null) {
            return unknown(parameter, others);
        }
        Type from = referent(argument.type());
        Type to = referent(parameter);
        Value value = argument.value();
        boolean decays = (from instanceof Type.Array || from instanceof Type.Code) && to instanceof Type.Ptr;
        if (from.equals(to) && (!Type.isScalar(to) || isReference(argument.type()) == isReference(parameter))) {
            return value;
        } else if (!Type.isScalar(to) || !(decays || Type.isScalar(from))) {
            return unknown(parameter, Tainting.ofStored(path.memory(), value, 2));
        }
        if (isReference(argument.type()) && !decays) {
            value = Loads.load(path.memory(), path.facts().pointer(value), from);
        }
        value = value instanceof Value.Undefined
                ? unknown(to, Taint.NONE)
                : path.facts().convert(value, to);
        if (!isReference(parameter)) {
            return value;
        }
        Pointer copy = Pointer.to(
                path.symbols().region(new Region.Scratch("a temporary"), Num.of(to.size()), to, outer.location()));
        Stores.store(path.memory(), copy, value, to.size());
        return copy;
    }

    private Value unknown(Type type, Taint taint) {
        Value value = path.symbols()
                .fresh(
                        "an argument from " + outer.name(),
                        outer.location(),
                        Type.isScalar(type) ? type : pointerTo(path, type));
        if (isReference(type) || !Type.isScalar(type)) {
            path.assume(path.facts().nonZero(value));
        }
        Tainting.mark(path.memory(), value, taint.blur());
        return value;
    }
}
