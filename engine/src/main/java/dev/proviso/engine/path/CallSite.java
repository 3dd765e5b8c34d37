package dev.proviso.engine.path;

import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Spelling;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Unit;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call as one path makes it.
 *
 * @param callee the function that this path calls; null if it is not known
 * @param receiver {@code this}
 * @param arguments without {@code this}; an aggregate's is its address
 * @param unit the caller's
 */
public record CallSite(
        Instruction.Call instruction,
        @Nullable Declaration callee,
        @Nullable Value receiver,
        List<Value> arguments,
        @Nullable Pointer resultAddress,
        Unit unit) {

    private static final String BUILTIN = "__builtin_";

    public Location location() {
        return instruction.location();
    }

    /** All that the callee is given, in the order of its parameters: {@code this}, then the arguments. */
    public List<Value> values() {
        if (receiver == null) {
            return arguments;
        }
        List<Value> all = new ArrayList<>(arguments);
        all.add(0, receiver);
        return all;
    }

    /** The parameter's type, or where there is none the argument's own. */
    public Type argumentType(int index) {
        if (callee != null && index < callee.parameters().size()) {
            return callee.parameters().get(index).type();
        }
        return instruction.argumentTypes().get(position(index));
    }

    public Expr argumentExpr(int index) {
        return instruction.arguments().get(position(index));
    }

    private int position(int index) {
        return receiver == null ? index : index + 1;
    }

    /** The callee's name in quotes, as code would write it: without a library's reserved namespaces or a builtin's prefix. */
    public String name() {
        if (callee == null) {
            String pointer =
                    instruction.callee() instanceof Callee.Indirect indirect ? Spelling.of(indirect.pointer()) : null;
            return pointer == null ? "the called function" : "'" + pointer + "'";
        }
        List<String> parts =
                new ArrayList<>(callee.name().subList(0, callee.name().size() - 1));
        parts.removeIf(part -> callee.systemHeader() && part.startsWith("__"));
        String simple = callee.simpleName();
        parts.add(simple.startsWith(BUILTIN) ? simple.substring(BUILTIN.length()) : simple);
        return "'" + String.join("::", parts) + "'";
    }
}
