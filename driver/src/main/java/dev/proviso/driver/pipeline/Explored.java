package dev.proviso.driver.pipeline;

import dev.proviso.driver.cache.ResultCache;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.exec.Analyzer;
import dev.proviso.engine.exec.Budgets;
import dev.proviso.engine.exec.EntryResult;
import dev.proviso.engine.infer.Recall;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The analysis of one entry function, and how long it took: no time at all if it came from the cache. */
public record Explored(EntryResult result, long nanos) {
    /** Explores the entries in parallel; the outcomes come in their order. */
    public static List<Explored> all(
            Program program, List<Function> entries, List<Checker> checkers, Budgets budgets, Workers workers) {
        return all(Inferring.analyzer(program, checkers, budgets, Recall.NONE, workers), entries, workers);
    }

    static List<Explored> all(Analyzer analyzer, List<Function> entries, Workers workers) {
        return workers.map("Analysing", entries, Explored::size, entry -> of(entry, () -> analyzer.analyze(entry)));
    }

    /** The same, but only those that the cache has no valid result for are explored. */
    static List<Explored> all(ResultCache cache, Program program, List<Function> entries, Workers workers) {
        Map<String, List<Function>> byFile = new LinkedHashMap<>();
        entries.forEach(entry -> byFile.computeIfAbsent(entry.location().file(), file -> new ArrayList<>())
                .add(entry));
        Map<Routine, Explored> outcomes = new ConcurrentHashMap<>();
        Map<String, ResultCache.Shelf> incomplete = new ConcurrentHashMap<>();
        workers.each(
                "Comparing",
                List.copyOf(byFile.entrySet()),
                file -> file.getValue().size(),
                file -> {
                    ResultCache.Shelf shelf = cache.shelf(file.getKey());
                    for (Function entry : file.getValue()) {
                        EntryResult known = shelf.find(program.routine(entry));
                        if (known == null) {
                            incomplete.put(file.getKey(), shelf);
                        } else {
                            outcomes.put(program.routine(entry), new Explored(known, 0));
                        }
                    }
                });
        List<Function> missing = entries.stream()
                .filter(entry -> !outcomes.containsKey(program.routine(entry)))
                .toList();
        workers.each("Analysing", missing, Explored::size, entry -> {
            ResultCache.Shelf shelf =
                    Objects.requireNonNull(incomplete.get(entry.location().file()));
            outcomes.put(program.routine(entry), of(entry, () -> shelf.explore(program.routine(entry))));
        });
        workers.each("Storing", List.copyOf(incomplete.values()), shelf -> 0, ResultCache.Shelf::save);
        return entries.stream()
                .map(entry -> Objects.requireNonNull(outcomes.get(program.routine(entry))))
                .toList();
    }

    private static long size(Function entry) {
        return entry.blocks().size();
    }

    private static Explored of(Function entry, Supplier<EntryResult> exploration) {
        long start = System.nanoTime();
        EntryResult result;
        try {
            result = exploration.get();
        } catch (OutOfMemoryError e) {
            result = new EntryResult(entry, List.of(), entry.blocks().size(), 0, 0, false, Parsed.OUT_OF_MEMORY);
        }
        return new Explored(result, Math.max(1, System.nanoTime() - start));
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
