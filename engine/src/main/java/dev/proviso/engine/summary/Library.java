package dev.proviso.engine.summary;

import dev.proviso.engine.ir.Declaration;
import java.util.Map;

/** What rules say of functions, in the terms of inference. */
public interface Library {
    Library NONE = new Library() {};

    /** Whether a rule stands in for the function's body. */
    default boolean describes(Declaration function) {
        return false;
    }

    /** The summary of a call: {@code inferred}, with what the rules say laid over it. Its sources have no steps yet. */
    default FunctionSummary amend(Declaration function, FunctionSummary inferred) {
        return inferred;
    }

    /** The parameters that are untrusted where the function is entered from outside, with their labels. */
    default Map<Integer, String> entrySources(Declaration function) {
        return Map.of();
    }
}
