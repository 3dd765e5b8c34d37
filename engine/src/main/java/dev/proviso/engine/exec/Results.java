package dev.proviso.engine.exec;

import dev.proviso.engine.ir.Type;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Value;

/** The results of calls that nothing says anything about. */
public final class Results {
    private Results() {}

    /** A new value of the call's scalar result type. A reference is never null. */
    public static Value unknown(Path path, CallSite call) {
        Type type = call.instruction().resultType();
        Value value = path.symbols().fresh("value returned by " + call.name(), call.location(), type);
        if (type instanceof Type.Ptr pointer && pointer.reference()) {
            path.assume(path.facts().nonZero(value));
        }
        return value;
    }
}
