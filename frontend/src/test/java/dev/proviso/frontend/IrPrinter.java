package dev.proviso.frontend;

import dev.proviso.engine.ir.Block;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints IR for tests and for reading. */
public final class IrPrinter {
    private static final List<String> SIGNS =
            List.of("+", "-", "*", "/", "%", "<<", ">>", "&", "|", "^", "==", "!=", "<", "<=", ">", ">=");

    private IrPrinter() {}

    public static String print(Function function) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < function.blocks().size(); i++) {
            Block block = function.blocks().get(i);
            text.append("b").append(i).append(":");
            block.instructions()
                    .forEach(step -> text.append(' ').append(print(step)).append(';'));
            text.append(' ').append(print(block.terminator())).append('\n');
        }
        return text.toString();
    }

    public static String print(Global.Definition definition) {
        return definition.parts().stream()
                .map(part -> part.offset() + ":" + print(part.value()))
                .collect(Collectors.joining(" ", "", definition.complete() ? "" : " ?"));
    }

    static String print(Instruction step) {
        if (step instanceof Instruction.Declare declare) {
            return "declare " + name(declare.local());
        } else if (step instanceof Instruction.Store store) {
            return place(store.address()) + " = " + print(store.value());
        } else if (step instanceof Instruction.Copy copy) {
            return "copy(" + print(copy.to()) + ", " + print(copy.from()) + ", " + copy.bytes() + ")";
        } else if (step instanceof Instruction.Clear clear) {
            return "clear(" + print(clear.address()) + ", " + clear.bytes() + ")";
        } else if (step instanceof Instruction.Evaluate evaluate) {
            return "evaluate " + print(evaluate.value());
        } else if (step instanceof Instruction.Allocate allocate) {
            return name(allocate.result()) + " = allocate " + print(allocate.bytes());
        } else if (step instanceof Instruction.SetClass set) {
            return "class(" + print(set.object()) + ", " + set.table().className() + ")";
        } else if (step instanceof Instruction.Marker marker) {
            return marker.kind().name().toLowerCase(Locale.ROOT) + "(" + print(marker.address()) + ")";
        } else if (step instanceof Instruction.DynamicCast cast) {
            return name(cast.result()) + " = cast(" + print(cast.object()) + ", " + cast.classKey() + ")";
        } else if (step instanceof Instruction.Clobber clobber) {
            return "clobber" + list(clobber.touched());
        } else if (step instanceof Instruction.Unknown unknown) {
            return "unknown[" + unknown.reason() + "]" + list(unknown.touched());
        }
        Instruction.Call call = (Instruction.Call) step;
        return (call.result() == null ? "" : name(call.result()) + " = ")
                + (call.resultAddress() == null ? "" : place(call.resultAddress()) + " <- ")
                + print(call.callee())
                + list(call.arguments())
                + (call.unwind() == Block.NONE ? "" : " unwind b" + call.unwind());
    }

    static String print(Callee callee) {
        if (callee instanceof Callee.Direct direct) {
            return direct.function().displayName();
        }
        return callee instanceof Callee.Virtual virtual
                ? "virtual " + virtual.method().displayName()
                : "(" + print(((Callee.Indirect) callee).pointer()) + ")";
    }

    private static String print(Terminator way) {
        if (way instanceof Terminator.Jump jump) {
            return "goto b" + jump.target();
        } else if (way instanceof Terminator.Branch branch) {
            return "if " + print(branch.condition()) + " b" + branch.whenTrue() + " b" + branch.whenFalse();
        } else if (way instanceof Terminator.Switch choice) {
            return choice.arms().stream()
                    .map(arm -> arm.low() + ".." + arm.high() + ":b" + arm.target())
                    .collect(Collectors.joining(
                            " ", "switch " + print(choice.value()) + " ", " b" + choice.otherwise()));
        } else if (way instanceof Terminator.Choice choice) {
            return "choose " + choice.targets();
        } else if (way instanceof Terminator.Return exit) {
            return exit.value() == null ? "return" : "return " + print(exit.value());
        } else if (way instanceof Terminator.Throw thrown) {
            return "throw" + (thrown.object() == null ? "" : " " + print(thrown.object()) + " " + thrown.typeKeys())
                    + (thrown.handler() == Block.NONE ? "" : " b" + thrown.handler());
        }
        return "unreachable";
    }

    private static String list(List<Expr> values) {
        return values.stream().map(IrPrinter::print).collect(Collectors.joining(", ", "(", ")"));
    }

    private static String name(Local local) {
        return local.name().isEmpty() ? "t" + local.index() : local.name();
    }

    private static String place(Expr address) {
        String text = print(address);
        return text.startsWith("&") ? text.substring(1) : "*" + text;
    }

    /** Casts between pointers are left out. */
    static String print(Expr value) {
        if (value instanceof Expr.Constant constant) {
            return constant.value().toString();
        } else if (value instanceof Expr.Text text) {
            return text.units().stream()
                    .map(unit ->
                            unit >= ' ' && unit <= '~' ? Character.toString(unit) : "\\" + Integer.toHexString(unit))
                    .collect(Collectors.joining("", "\"", "\""));
        } else if (value instanceof Expr.LocalAddress local) {
            return "&" + name(local.local());
        } else if (value instanceof Expr.GlobalAddress global) {
            return "&" + global.global().displayName();
        } else if (value instanceof Expr.FunctionAddress function) {
            return "&" + function.function().displayName();
        } else if (value instanceof Expr.FieldAddress field) {
            String base = print(field.base());
            return (base.startsWith("&") ? base + "." : "&" + base + "->")
                    + field.field().name();
        } else if (value instanceof Expr.ElementAddress element) {
            return "(" + print(element.base()) + " + " + print(element.index()) + "*" + element.scale() + ")";
        } else if (value instanceof Expr.Load load) {
            return place(load.address());
        } else if (value instanceof Expr.Binary binary) {
            String sign = SIGNS.get(List.of(Operator.values()).indexOf(binary.operator()));
            return "(" + print(binary.left()) + " " + sign + " " + print(binary.right()) + ")";
        } else if (value instanceof Expr.Cast cast) {
            boolean pointers = cast.type() instanceof Type.Ptr && cast.operand().type() instanceof Type.Ptr;
            return pointers ? print(cast.operand()) : print(cast.type()) + "(" + print(cast.operand()) + ")";
        } else if (value instanceof Expr.Opaque opaque) {
            return "opaque" + list(opaque.inputs());
        } else if (value instanceof Expr.Catches catches) {
            return "catches(" + catches.typeKey() + ")";
        }
        return value instanceof Expr.ResultAddress ? "&result" : value instanceof Expr.Thrown ? "&thrown" : "&varargs";
    }

    private static String print(Type type) {
        if (type instanceof Type.Int integer) {
            return (integer.signed() ? "i" : "u") + integer.bits();
        }
        return type instanceof Type.Ptr ? "ptr" : "real";
    }
}
