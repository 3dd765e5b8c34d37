package dev.proviso.engine.exec;

import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.infer.Inference;
import dev.proviso.engine.infer.Recall;
import dev.proviso.engine.infer.Scheduler;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.path.Reports;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Knowledge;
import java.util.List;
import java.util.stream.Stream;

/** Runs checkers over a program, one entry function at a time. Any number of threads may call it at once. */
public final class Analyzer {
    private final Program program;
    private final Subscriptions events;
    private final Budgets budgets;
    private final Interest interest;
    private final Knowledge knowledge;

    public Analyzer(Program program, List<Checker> checkers, Budgets budgets) {
        this(program, checkers, budgets, Scheduler.SERIAL, Recall.NONE);
    }

    /** Infers what is known of the whole program, on the scheduler's threads. */
    public Analyzer(Program program, List<Checker> checkers, Budgets budgets, Scheduler scheduler, Recall recall) {
        this.program = program;
        this.events = Subscriptions.of(checkers);
        this.budgets = budgets;
        this.interest = new Interest(program, events.trackers());
        recall.prepare(interest::distance);
        this.knowledge = Inference.of(program, events.library(), scheduler, recall);
    }

    public Knowledge knowledge() {
        return knowledge;
    }

    /**
     * Explores the paths from a function with what its callers can give it; and once more with the untrusted data that
     * reaches its parameters and the members that it reads, if there is any. Never throws.
     */
    public EntryResult analyze(Function function) {
        return analyze(function, knowledge);
    }

    /** With a stand-in for {@link #knowledge}, such as one that notes what is asked. */
    public EntryResult analyze(Function function, Knowledge known) {
        Routine routine = program.routine(function);
        EntryResult plain = explore(routine, false, known);
        if (plain.internalError() != null || !receivesUntrusted(routine, known)) {
            return plain;
        }
        EntryResult seeded = explore(routine, true, known);
        return new EntryResult(
                function,
                Finding.distinct(Stream.concat(plain.findings().stream(), seeded.findings().stream())
                        .toList()),
                plain.blocks(),
                plain.blocksReached(),
                plain.steps() + seeded.steps(),
                plain.outOfBudget(),
                seeded.internalError());
    }

    /** What enters through the function itself is its own first run's business. */
    private static boolean receivesUntrusted(Routine routine, Knowledge knowledge) {
        return knowledge.readsUntrusted(routine)
                || knowledge.parameters(routine).stream()
                        .anyMatch(held -> held.untrusted() != null
                                && held.untrusted().source().steps().size() > 1);
    }

    private EntryResult explore(Routine routine, boolean seeded, Knowledge known) {
        Function function = routine.function();
        Reports reports = new Reports(events::weigh, seeded);
        Interpreter interpreter = null;
        try {
            interpreter = new Interpreter(program, events, budgets, interest, routine);
            interpreter.explore(reports, known);
            return interpreter.result(reports.findings(), null);
        } catch (RuntimeException | StackOverflowError | AssertionError failure) {
            StackTraceElement[] trace = failure.getStackTrace();
            String error = failure + (trace.length == 0 ? "" : " at " + trace[0]);
            return interpreter == null
                    ? new EntryResult(function, List.of(), function.blocks().size(), 0, 0, false, error)
                    : interpreter.result(salvage(reports), error);
        }
    }

    private static List<Finding> salvage(Reports reports) {
        try {
            return reports.findings();
        } catch (RuntimeException | StackOverflowError again) {
            // Explaining them is what failed, and that failure is the one reported.
            return List.of();
        }
    }
}
