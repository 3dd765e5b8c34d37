package dev.proviso.checkers.term;

import dev.proviso.engine.exec.Constants;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Stores;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Value;
import java.util.List;

/** The one variable that the rule language names itself. */
public final class Errno {
    private static final Global VARIABLE =
            new Global("$errno", List.of("errno"), Type.INT, true, false, false, Location.NONE);

    private Errno() {}

    static Pointer address(Path path) {
        return Constants.addressOf(VARIABLE, path.symbols());
    }

    /** Gives it a new, unknown value. */
    public static void renew(Path path, CallSite call) {
        Value value = path.symbols().fresh("errno after " + call.name(), call.location(), Type.INT);
        Stores.store(path.memory(), address(path), value, Type.INT.size());
    }

    /** As {@link #renew}, but only if the path has looked at it. */
    public static void forget(Path path, CallSite call) {
        if (path.memory().knows(address(path).region())) {
            renew(path, call);
        }
    }
}
