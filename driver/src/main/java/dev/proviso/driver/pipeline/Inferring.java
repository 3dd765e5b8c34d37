package dev.proviso.driver.pipeline;

import dev.proviso.driver.progress.Meter;
import dev.proviso.driver.progress.Progress;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.exec.Analyzer;
import dev.proviso.engine.exec.Budgets;
import dev.proviso.engine.infer.Recall;
import dev.proviso.engine.infer.Scheduler;
import dev.proviso.engine.program.Program;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Gives inference the workers' threads, and shows its many rounds as one phase. */
final class Inferring implements Scheduler {
    /** A round with fewer pieces is not worth new threads. */
    private static final int FEW = 8;

    private final Workers quiet;
    private final Meter meter;

    private Inferring(Workers workers, Workers quiet, int functions) {
        this.quiet = quiet;
        this.meter = new Meter(workers.progress(), "Inferring", functions, 0);
    }

    static Analyzer analyzer(Program program, List<Checker> checkers, Budgets budgets, Recall recall, Workers workers) {
        Workers quiet = new Workers(workers.threads(), new Progress() {
            @Override
            public boolean isCancelled() {
                return workers.progress().isCancelled();
            }
        });
        try {
            Scheduler scheduler =
                    new Inferring(workers, quiet, program.routines().size());
            return quiet.call("", () -> new Analyzer(program, checkers, budgets, scheduler, recall));
        } finally {
            workers.progress().end();
        }
    }

    @Override
    public <T, R> List<R> map(List<T> items, Function<T, R> work) {
        Function<T, R> counted = item -> {
            R result = work.apply(item);
            for (long i = size(item); i > 0; i--) {
                meter.finished(0);
            }
            return result;
        };
        return items.size() < FEW || quiet.threads() == 1
                ? items.stream().map(counted).toList()
                : quiet.map("", items, Inferring::size, counted);
    }

    @Override
    public <R> Supplier<R> start(Supplier<R> work) {
        return quiet.aside(work);
    }

    /** An item is a function, or those of one cycle. */
    private static long size(Object item) {
        return item instanceof Collection<?> cycle ? cycle.size() : 1;
    }
}
