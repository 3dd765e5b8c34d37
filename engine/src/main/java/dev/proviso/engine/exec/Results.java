package dev.proviso.engine.exec;

import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbols;
import dev.proviso.engine.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

    /** Where the running function puts a result that is no scalar. The entry function's goes to its unknown caller. */
    public static Pointer address(Path path) {
        CallSite site = path.frame().scope().site();
        if (site != null && site.resultAddress() != null) {
            return site.resultAddress();
        }
        Symbols symbols = path.symbols();
        Derivation address = new Derivation.Described("the result's address", Location.NONE);
        return Pointer.to(symbols.pointee(symbols.derived(address, RangeSet.of(4096, Integer.MAX_VALUE))));
    }

    /** The one result for these arguments and the data that they point to; null if that is too varied to tell. */
    public static @Nullable Value pure(Path path, CallSite call) {
        Type type = call.instruction().resultType();
        List<Object> inputs = new ArrayList<>();
        for (Value argument : call.values()) {
            Object input = argument instanceof Pointer pointer ? Loads.fingerprint(path.memory(), pointer) : argument;
            if (input == null) {
                return null;
            }
            inputs.add(input);
        }
        inputs.add(type);
        return Type.isScalar(type)
                ? path.symbols().derived(new Derivation.Pure("value returned by " + call.name(), inputs), type)
                : null;
    }
}
