package dev.proviso.engine.exec;

import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Memory;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbols;
import dev.proviso.engine.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates the expressions that need no path: literals, and the addresses of globals and functions. */
public final class Constants implements Memory.Statics {
    private final Program program;

    Constants(Program program) {
        this.program = program;
    }

    @Override
    public Global.@Nullable Definition unchanged(Global variable) {
        return program.unchanged(variable);
    }

    @Override
    public Value evaluate(Expr expr, Facts facts) {
        Value leaf = leaf(expr, facts.symbols());
        if (leaf != null) {
            return leaf;
        } else if (expr instanceof Expr.Cast cast && !(cast.operand().type() instanceof Type.Real)) {
            return facts.convert(evaluate(cast.operand(), facts), cast.type());
        } else if (expr instanceof Expr.FieldAddress field) {
            return facts.pointer(evaluate(field.base(), facts)).field(field.field());
        } else if (expr instanceof Expr.ElementAddress element) {
            Num index = facts.number(evaluate(element.index(), facts));
            return facts.pointer(evaluate(element.base(), facts)).plus(index.times(element.scale()));
        }
        return facts.symbols().fresh("a constant that is not modelled", Location.NONE, expr.type());
    }

    /** Null for any other expression. */
    static @Nullable Value leaf(Expr expr, Symbols symbols) {
        if (expr instanceof Expr.Constant constant) {
            Num number = Num.of(constant.value());
            return constant.type() instanceof Type.Ptr ? symbols.absolute(number) : number;
        } else if (expr instanceof Expr.GlobalAddress address) {
            return addressOf(address.global(), symbols);
        } else if (expr instanceof Expr.Text text) {
            int unit = (int) Math.max(1, element(text.type().target()).size());
            Region.Literal kind = new Region.Literal(text.units(), unit);
            Num size = Num.of((text.units().size() + 1L) * unit);
            List<Object> key = List.of(text.location(), kind);
            return Pointer.to(symbols.shared(key, () -> symbols.region(kind, size, null, text.location())));
        } else if (expr instanceof Expr.FunctionAddress address) {
            Declaration function = address.function();
            return Pointer.to(symbols.shared(
                    "code " + function.key(),
                    () -> symbols.region(new Region.Code(function), null, null, function.location())));
        }
        return null;
    }

    private static Type element(Type type) {
        return type instanceof Type.Array array ? array.element() : type;
    }

    public static Pointer addressOf(Global variable, Symbols symbols) {
        return Pointer.to(symbols.shared(variable.key(), () -> {
            // A struct that ends in an array without a length is as large as its initializer makes it.
            boolean open = variable.type() instanceof RecordType record
                    && record.fields().stream()
                            .anyMatch(field -> field.open() && field.type().size() <= 0);
            long size = variable.type().size();
            Num extent = size <= 0 || open ? null : Num.of(size);
            return symbols.region(new Region.Static(variable), extent, variable.type(), variable.location());
        }));
    }
}
