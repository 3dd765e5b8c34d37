package dev.proviso.driver.pipeline;

import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.exec.Analyzer;
import dev.proviso.engine.exec.Budgets;
import dev.proviso.engine.exec.EntryResult;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.program.Program;
import java.util.List;

/** The analysis of one entry function, and how long it took. */
public record Explored(EntryResult result, long nanos) {
    /** Explores the entries in parallel; the outcomes come in their order. */
    public static List<Explored> all(
            Program program, List<Function> entries, List<Checker> checkers, Budgets budgets, Workers workers) {
        Analyzer analyzer = workers.call("Preparing", () -> new Analyzer(program, checkers, budgets));
        return workers.map("Analysing", entries, entry -> entry.blocks().size(), entry -> of(analyzer, entry));
    }

    private static Explored of(Analyzer analyzer, Function entry) {
        long start = System.nanoTime();
        EntryResult result;
        try {
            result = analyzer.analyze(entry);
        } catch (OutOfMemoryError e) {
            result = new EntryResult(entry, List.of(), entry.blocks().size(), 0, 0, false, Parsed.OUT_OF_MEMORY);
        }
        return new Explored(result, System.nanoTime() - start);
    }

    /** What this entry's analysis left out. */
    public List<Gap> gaps() {
        Function entry = result.function();
        String name = entry.declaration().displayName();
        String error = result.internalError();
        if (error != null) {
            return List.of(new Gap(Gap.Kind.INTERNAL, entry.location(), name, "internal error: " + error));
        }
        if (!result.outOfBudget()) {
            return List.of();
        }
        String message = "'" + name + "' ran out of budget with paths left; " + result.blocksReached() + " of its "
                + Words.count(result.blocks(), "block") + " were reached";
        return List.of(new Gap(Gap.Kind.BUDGET, entry.location(), name, message));
    }
}
