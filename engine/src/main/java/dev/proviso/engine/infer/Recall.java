package dev.proviso.engine.infer;

import dev.proviso.engine.program.Routine;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Lets a cache stand in for inference's run over one body. Called from any thread. */
public interface Recall {
    Recall NONE = (routine, inputs, run) -> run.get();

    /** Told before the first body: how many calls below each function a checker's data may begin. */
    default void prepare(ToIntFunction<Routine> distances) {}

    /**
     * What {@code run} gives: plain data, in which routines, record types and ranges may stand. Of a cycle's earlier rounds, only the
     * first part is read.
     *
     * @param inputs all that it depends on besides the rules, the body, and the declarations of what that names
     */
    List<Object> of(Routine routine, List<Object> inputs, Supplier<List<Object>> run);
}
