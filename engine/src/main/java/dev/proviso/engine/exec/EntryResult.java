package dev.proviso.engine.exec;

import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.ir.Function;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the analysis of one entry function gave.
 *
 * @param outOfBudget paths were left that might have reached something new
 * @param internalError the engine or a checker failed; the findings are those from before that
 */
public record EntryResult(
        Function function,
        List<Finding> findings,
        int blocks,
        int blocksReached,
        long steps,
        boolean outOfBudget,
        @Nullable String internalError) {}
