package dev.proviso.engine.exec;

import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.path.Reports;
import dev.proviso.engine.program.Program;
import java.util.List;

/** Runs checkers over a program, one entry function at a time. Any number of threads may call it at once. */
public final class Analyzer {
    private final Program program;
    private final Subscriptions events;
    private final Budgets budgets;
    private final Interest interest;

    public Analyzer(Program program, List<Checker> checkers, Budgets budgets) {
        this.program = program;
        this.events = Subscriptions.of(checkers);
        this.budgets = budgets;
        this.interest = new Interest(program, events.trackers());
    }

    /** Explores the paths from a function whose arguments and globals are unknown. Never throws. */
    public EntryResult analyze(Function function) {
        Reports reports = new Reports();
        Interpreter interpreter = null;
        try {
            interpreter = new Interpreter(program, events, budgets, interest, program.routine(function));
            interpreter.explore(reports);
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
