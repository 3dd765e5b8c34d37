package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.LlvmModule;
import dev.proviso.frontend.clang.llvm.Node;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.code.Code;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The locals of one function, and what its registers stand for. */
final class Frame {
    /** A variable that a debug declaration names. */
    private record Named(Node variable, int place) {}

    private final Body body;
    private final Map<String, Expr> bound = new HashMap<>();
    private final Map<String, Expr.LocalAddress> byName = new HashMap<>();
    private final Map<String, Expr> results = new HashMap<>();
    private final Map<String, Named> variables = new HashMap<>();

    Frame(Body body) {
        this.body = body;
        for (Op op : body.listing.ops()) {
            Node variable = op.is(Op.DECLARE) ? variable(body.symbols.module, op) : null;
            if (variable != null
                    && op.operand(2) instanceof Operand.Note how
                    && how.text().endsWith("()")) {
                variables.putIfAbsent(op.operand(0).register(), new Named(variable, op.place()));
            } else if (variable != null
                    && op.operand(2) instanceof Operand.Note how
                    && how.text().startsWith("!DIExpression(DW_OP_plus")) {
                // The names of a structured binding lie within one object, which has none.
                variables.remove(op.operand(0).register());
            }
        }
    }

    static @Nullable Node variable(LlvmModule module, Op declaration) {
        return declaration.operand(1) instanceof Operand.Note note ? module.node(note.text()) : null;
    }

    void bind(String register, Expr value) {
        if (!register.isEmpty()) {
            bound.put(register, value);
        }
    }

    /** Notes where a call has put its result, which LLVM has as a value of several parts. */
    void bindResult(Op call, Expr address) {
        if (!call.result().isEmpty()) {
            results.put(call.result(), address);
        }
    }

    @Nullable
    Expr result(Operand operand) {
        return results.get(operand.register());
    }

    @Nullable
    Expr bound(String register) {
        return bound.get(register);
    }

    /** The name that the source gives to some stack memory; empty if it has none. */
    String name(String register) {
        Named named = variables.get(register);
        return named == null || named.variable().has("Artificial")
                ? ""
                : named.variable().name();
    }

    /** Whether it is a variable that lives until the function's end. */
    boolean isOutermost(String register) {
        Named named = variables.get(register);
        Node scope = named == null ? null : named.variable().node("scope");
        return scope != null && scope.kind().equals("DISubprogram");
    }

    /** The source's type of some stack memory; null if it is not known. */
    @Nullable
    Type declaredType(String register) {
        Named named = variables.get(register);
        return named == null
                ? null
                : body.types.of(body.types.debug.of(named.variable().node("type")));
    }

    /** The object that the variable or parameter of this name is or refers to, if it has this type; otherwise null. */
    @Nullable
    Expr object(String name, @Nullable Type type) {
        Expr.LocalAddress variable = byName.get(name);
        Expr object = variable != null && variable.local().type() instanceof Type.Ptr pointer && pointer.reference()
                ? Code.read(variable, body.here())
                : variable;
        return object != null && (type == null || Addresses.target(object).equals(type)) ? object : null;
    }

    Expr.LocalAddress local(String name, Type type, Local.Kind kind, Location location) {
        Expr.LocalAddress local = body.code.local(name, type, kind, location);
        if (!name.isEmpty()) {
            byName.put(name, local);
        }
        return local;
    }

    /** The address of stack memory of a fixed size. */
    Expr slot(Op alloca) {
        String register = alloca.result();
        Expr known = bound.get(register);
        if (known != null) {
            return known;
        }
        Type type = declaredType(register);
        if (type == null || type.size() < body.layout.size(alloca.element())) {
            type = body.hints.type(register, body.types.of(alloca.element()));
        }
        Named named = variables.get(register);
        String name = name(register);
        Location location =
                named == null ? body.here() : body.place(named.place()).point();
        if (register.equals("__promise")) {
            // It lies in the coroutine's frame, which outlives the call.
            known = body.values.cast(Objects.requireNonNull(bound.get(Codes.FRAME)), body.types.pointerTo(type));
        } else {
            known = local(name, type, name.isEmpty() ? Local.Kind.TEMPORARY : Local.Kind.VARIABLE, location);
        }
        bound.put(register, known);
        return known;
    }

    /** The temporary that keeps an operation's result. */
    Expr.LocalAddress temporary(Op op, @Nullable Type type) {
        if (bound.get(op.result() + " kept") instanceof Expr.LocalAddress known) {
            body.hints.stored(op.result(), type);
            return known;
        }
        if (type != null) {
            body.hints.first(op.result(), type);
        }
        Expr.LocalAddress made =
                body.code.temporary(body.hints.type(op.result(), body.types.of(op.type())), body.here());
        bound.put(op.result() + " kept", made);
        return made;
    }
}
