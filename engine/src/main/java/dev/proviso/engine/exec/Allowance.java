package dev.proviso.engine.exec;

import dev.proviso.engine.program.Routine;
import java.util.HashSet;
import java.util.Set;

/**
 * The steps that one exploration may take. It starts by the entry function's size, and grows by that of each function into
 * which the exploration is the first to carry its untrusted data, so that a small function can feed a large parser.
 */
final class Allowance {
    private final Budgets budgets;
    private final Set<Routine> counted = new HashSet<>();
    private final long limit;
    private long steps;
    private int blocks;

    Allowance(Budgets budgets, Routine entry) {
        this.budgets = budgets;
        counted.add(entry);
        steps = own(entry);
        blocks = entry.flow().blocks().size();
        limit = Math.min(budgets.maxNodes(), steps + budgets.maxNodes() / 10);
    }

    private long own(Routine routine) {
        return budgets.allowance(
                routine.flow().blocks().size(),
                routine.function().blocks().stream()
                        .mapToInt(block -> block.instructions().size())
                        .sum());
    }

    long steps() {
        return steps;
    }

    /** The part in which calls are followed. The rest is kept for the entry function's own code. */
    long forCallees() {
        return steps * 4 / 5;
    }

    long patience(boolean blocksLeft) {
        return budgets.patience(blocks, blocksLeft);
    }

    void include(Routine callee) {
        if (counted.add(callee)) {
            blocks += callee.flow().blocks().size();
            steps = Math.min(limit, Math.max(steps, steps + own(callee) - budgets.allowance(0, 0)));
        }
    }
}
