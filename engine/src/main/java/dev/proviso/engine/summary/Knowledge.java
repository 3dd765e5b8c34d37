package dev.proviso.engine.summary;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;
import dev.proviso.engine.program.Routine;
/** All that inference has learned of a program. An exploration asks nothing else about the code that it does not run. */
public interface Knowledge {
    /** What a call may reach and do. */
    interface Callees {
        FunctionSummary summary();

        /** Whether the call is known to leave the place as it is. */
        boolean spares(Place place);

        /** Whether the call may branch on what the place holds. */
        boolean tests(Place place);
    }

    /** Of a call to this function, with what rules say of it. */
    Callees of(Routine routine);

    /** Of a call through a pointer; null if code out of sight may be what it reaches. */
    @Nullable
    Callees through(Expr pointer, Routine caller);

    /** What the body alone gives, whatever the rules say of the function. */
    FunctionSummary inferred(Routine routine);

    /** What the callers pass, by parameter; {@code this} is the first. */
    List<Held> parameters(Routine routine);

    Held held(Place place);

    /** Whether the function itself reads a place that holds untrusted data. */
    boolean readsUntrusted(Routine routine);

    @Nullable
    Length length(Field pointer);
}
