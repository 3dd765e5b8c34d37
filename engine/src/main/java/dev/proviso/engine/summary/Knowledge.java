package dev.proviso.engine.summary;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.RangeSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that inference has learned of a program. An exploration asks nothing else about the code that it does not run. */
public interface Knowledge {
    /** What a call may reach and do. */
    interface Callees extends Spared {
        FunctionSummary summary();

        /** Whether the call may write to any variable of static storage. */
        boolean writesGlobals();
    }

    /** Of a call to this function, with what rules say of it. */
    Callees of(Routine routine);

    /** Of a call through a pointer; null if code out of sight may be what it reaches. */
    @Nullable
    Callees through(Expr pointer, Routine caller);

    /** What the body alone gives, whatever the rules say of the function. */
    FunctionSummary inferred(Routine routine);

    /** Whether at least half of the calls of a function test its result for null. */
    boolean isResultTested(Routine routine);

    /** What the callers pass, by parameter; {@code this} is the first. */
    List<Held> parameters(Routine routine);

    Held held(Place place);

    /** Whether the program writes the member anywhere, by name or through its address. */
    boolean isEverSet(Place member);

    /** A superset of the values that a register has whenever the loop with this header begins a round. */
    RangeSet invariant(Routine routine, int header, int register);

    /**
     * Where the program disposes of objects with this member, if it never looks at the member when it does, and never hands on
     * what the member holds. A resource that is stored there is lost.
     */
    @Nullable
    Location disposalWithout(Place member);

    /** Whether the function itself reads a place that holds untrusted data. */
    boolean readsUntrusted(Routine routine);

    @Nullable
    Length length(Field pointer);
}
