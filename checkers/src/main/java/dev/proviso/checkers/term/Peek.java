package dev.proviso.checkers.term;

import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.exec.Constants;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.memory.Comparisons;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Value;
import org.jspecify.annotations.Nullable;

/** Tells what an expression of the current function gives, without the events of its evaluation. */
public final class Peek {
    private Peek() {}

    /** Null where that takes more than a look, as for a volatile read or a floating value. */
    public static @Nullable Value at(Path path, Expr expr) {
        Facts facts = path.facts();
        if (expr instanceof Expr.Constant constant) {
            return facts.convert(Num.of(constant.value()), constant.type());
        } else if (expr instanceof Expr.LocalAddress local) {
            return Pointer.to(path.frame().scope().region(local.local(), path.symbols()));
        } else if (expr instanceof Expr.GlobalAddress global) {
            return Constants.addressOf(global.global(), path.symbols());
        } else if (expr instanceof Expr.Load load) {
            Value value = load(path, load);
            return value instanceof Value.Undefined ? null : value;
        } else if (expr instanceof Expr.FieldAddress member) {
            return at(path, member.base()) instanceof Pointer base ? base.field(member.field()) : null;
        } else if (expr instanceof Expr.ElementAddress element) {
            return at(path, element.base()) instanceof Pointer base && at(path, element.index()) instanceof Num index
                    ? base.plus(index.times(element.scale()))
                    : null;
        } else if (expr instanceof Expr.Cast cast && !(cast.operand().type() instanceof Type.Real)) {
            Value operand = at(path, cast.operand());
            return operand == null ? null : facts.convert(operand, cast.type());
        }
        return expr instanceof Expr.Binary binary && !(binary.left().type() instanceof Type.Real)
                ? binary(path, binary)
                : null;
    }

    private static @Nullable Value load(Path path, Expr.Load load) {
        Local local = Walk.variable(load);
        if (local != null && path.frame().routine().flow().registers().isRegister(local)) {
            return path.frame().get(local.index());
        }
        if (load.isVolatile() || !(at(path, load.address()) instanceof Pointer address) || address.isAbsolute()) {
            return null;
        }
        return load.address() instanceof Expr.FieldAddress member
                        && member.field().bitWidth() > 0
                ? Loads.loadBits(path.memory(), address, member.field())
                : Loads.load(path.memory(), address, load.type());
    }

    private static @Nullable Value binary(Path path, Expr.Binary binary) {
        Facts facts = path.facts();
        Value left = at(path, binary.left());
        Value right = left == null ? null : at(path, binary.right());
        if (left == null || right == null) {
            return null;
        }
        if (binary.operator().isComparison()) {
            return facts.truth(Comparisons.compare(path.memory(), binary.operator(), left, right));
        }
        if (left instanceof Pointer a
                && right instanceof Pointer b
                && a.region().equals(b.region())) {
            return a.offset().minus(b.offset());
        }
        return binary.type() instanceof Type.Int type
                ? facts.compute(binary.operator(), facts.number(left), facts.number(right), type)
                : null;
    }
}
