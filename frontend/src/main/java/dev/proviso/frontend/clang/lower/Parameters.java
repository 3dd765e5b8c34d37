package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.Node;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.llvm.Procedure;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.code.Unsupported;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Gives a function the parameters that the source declares, and ties the ABI's registers and stack slots to them. */
final class Parameters {
    private Parameters() {}

    static void declare(Body body, Prepared prepared) {
        if (!declareLast(body, prepared).isEmpty()) {
            throw unknown(body);
        }
    }

    /** Takes the function's parameters to be the last of the code's. Gives the declarations of those before them. */
    static List<Op> declareLast(Body body, Prepared prepared) {
        Declaration declaration = body.routine.declaration();
        List<Op> all = new ArrayList<>();
        for (Op op : prepared.prologue()) {
            Node variable = op.is(Op.DECLARE) ? Frame.variable(body.symbols.module, op) : null;
            boolean tables = variable != null && variable.name().equals("vtt") && variable.has("Artificial");
            if (variable != null && variable.number("arg") > 0 && !tables) {
                all.add(op);
            }
        }
        int first = all.size() - declaration.parameters().size();
        int start = first - (declaration.hasThis() ? 1 : 0);
        if (start < 0) {
            throw unknown(body);
        }
        for (int i = start; i < all.size(); i++) {
            Op op = all.get(i);
            Node variable = Objects.requireNonNull(Frame.variable(body.symbols.module, op));
            Type type = i < first
                    ? body.types.of(body.types.debug.of(variable.node("type")))
                    : declaration.parameters().get(i - first).type();
            bind(
                    body,
                    prepared,
                    op,
                    body.frame.local(
                            variable.name(),
                            type,
                            Local.Kind.PARAMETER,
                            body.place(op).point()));
        }
        result(body, prepared.procedure());
        return all.subList(0, start);
    }

    private static Unsupported unknown(Body body) {
        return new Unsupported(
                "the parameters of '" + body.routine.declaration().displayName() + "' could not be worked out");
    }

    private static void bind(Body body, Prepared prepared, Op declaration, Expr.LocalAddress parameter) {
        String register = declaration.operand(0).register();
        boolean indirect =
                declaration.operand(2) instanceof Operand.Note how && how.text().contains("deref");
        if (!indirect && body.listing.definition(declaration.operand(0), "alloca") != null) {
            body.frame.bind(register, parameter);
            return;
        }
        Expr object = Type.isScalar(parameter.local().type()) ? Code.read(parameter, body.here()) : parameter;
        boolean byAddress = parameter.local().type() instanceof Type.Ptr
                || !Type.isScalar(parameter.local().type());
        body.frame.bind(register, byAddress ? object : parameter);
        for (Op store : prepared.prologue()) {
            if (store.is("store") && store.operand(1).register().equals(register)) {
                body.frame.bind(store.operand(0).register(), object);
            }
        }
    }

    private static void result(Body body, Procedure procedure) {
        Type type = body.routine.declaration().returnType();
        if (Type.isScalar(type)) {
            body.hints.first("retval", type);
        } else if (!(type instanceof Type.None)) {
            Expr address = new Expr.ResultAddress(body.types.pointerTo(type));
            body.frame.bind("retval", address);
            if (procedure.resultParameter() >= 0) {
                body.frame.bind(
                        procedure.parameters().get(procedure.resultParameter()).name(), address);
            }
        }
    }
}
