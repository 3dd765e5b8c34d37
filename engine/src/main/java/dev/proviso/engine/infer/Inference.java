package dev.proviso.engine.infer;

import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.summary.Effects;
import dev.proviso.engine.summary.FunctionSummary;
import dev.proviso.engine.summary.Knowledge;
import dev.proviso.engine.summary.Library;
import dev.proviso.engine.summary.Place;
import dev.proviso.engine.value.RangeSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;

/** Infers what is known of a whole program. The result depends on nothing but the program and the library. */
public final class Inference {
    private final Program program;
    private final Library library;
    private final Recall recall;
    private final Map<Routine, Analysed> analysed = new LinkedHashMap<>();

    /** What one body gave. */
    record Analysed(FunctionSummary summary, Observations seen, List<Lengths.Clue> clues) {}

    private Inference(Program program, Library library, Recall recall) {
        this.recall = recall;
        this.program = program;
        this.library = library;
    }

    public static Knowledge of(Program program, Library library, Scheduler scheduler) {
        return of(program, library, scheduler, Recall.NONE);
    }

    public static Knowledge of(Program program, Library library, Scheduler scheduler, Recall recall) {
        return new Inference(program, library, recall).run(scheduler);
    }

    private Knowledge run(Scheduler scheduler) {
        Map<Routine, FunctionSummary> summaries = new HashMap<>();
        Targets targets =
                new Targets(program, library, routine -> summaries.getOrDefault(routine, FunctionSummary.UNKNOWN));
        Supplier<Exposure> scanned = scheduler.start(() -> new Exposure(program));
        CallGraph graph = new CallGraph(program, targets);
        List<List<List<Routine>>> layers = graph.layers();
        for (List<List<Routine>> layer : layers) {
            scheduler
                    .map(layer, component -> summarize(component, graph, summaries))
                    .forEach(analysed::putAll);
            for (List<Routine> component : layer) {
                component.forEach(routine -> summaries.put(routine, of(routine).summary));
            }
        }
        Supplier<Footprints> footprints = scheduler.start(() -> footprints(graph, layers));
        Supplier<Set<Routine>> fallible = scheduler.start(() -> Beliefs.mayReturnNull(program));
        Exposure exposure = scanned.get();
        Propagation propagation = new Propagation();
        Map<Routine, Observations> observed = new LinkedHashMap<>();
        Set<Place> moving = new HashSet<>();
        for (Routine routine : program.routines()) {
            Observations seen = of(routine).seen;
            observed.put(routine, seen);
            seen.exposed.forEach(exposure::expose);
            moving.addAll(seen.advanced);
            propagation.add(routine, seen);
        }
        new Boundary(program, library, exposure, propagation).apply(observed);
        propagation.solve();

        Set<Routine> readers = new HashSet<>();
        Map<Routine, Map<List<Integer>, RangeSet>> invariants = new HashMap<>();
        observed.forEach((routine, seen) -> {
            invariants.put(routine, Map.copyOf(seen.invariants));
            if (seen.read.stream().anyMatch(place -> propagation.held(place).untrusted() != null)) {
                readers.add(routine);
            }
        });
        List<Lengths.Clue> clues = program.routines().stream()
                .flatMap(routine -> of(routine).clues.stream())
                .toList();
        return new Inferred(
                summaries,
                targets,
                footprints.get(),
                exposure,
                propagation,
                invariants,
                readers,
                fallible.get(),
                Lengths.choose(clues, moving),
                Disposals.overlooked(graph, observed, exposure));
    }

    private Footprints footprints(CallGraph graph, List<List<List<Routine>>> layers) {
        Footprints footprints = new Footprints();
        layers.forEach(
                layer -> layer.forEach(component -> footprints.add(component, graph, routine -> of(routine).seen)));
        return footprints;
    }

    private Analysed of(Routine routine) {
        return Objects.requireNonNull(analysed.get(routine));
    }

    /** Within a cycle, what is possible grows from nothing, and a function is run again while that of a callee grows. */
    private Map<Routine, Analysed> summarize(
            List<Routine> component, CallGraph graph, Map<Routine, FunctionSummary> below) {
        Map<Routine, FunctionSummary> own = new HashMap<>();
        Map<Routine, List<Routine>> callers = new HashMap<>();
        for (Routine routine : component) {
            own.put(routine, FunctionSummary.EMPTY);
            graph.callees(routine)
                    .forEach(callee -> callers.computeIfAbsent(callee, key -> new ArrayList<>())
                            .add(routine));
        }
        Function<Routine, FunctionSummary> summaries =
                routine -> own.getOrDefault(routine, below.getOrDefault(routine, FunctionSummary.UNKNOWN));
        Targets targets = new Targets(program, library, summaries);
        Map<Routine, List<Object>> latest = new LinkedHashMap<>();
        // The large functions wait until the small ones have settled.
        Set<Routine> pending =
                new TreeSet<>(Comparator.comparingInt(Routine::branches).thenComparingInt(Routine::id));
        pending.addAll(component);
        while (!pending.isEmpty()) {
            Routine routine = pending.iterator().next();
            pending.remove(routine);
            Effects before = own.getOrDefault(routine, FunctionSummary.EMPTY).effects();
            List<Object> inputs = new ArrayList<>(List.of(before));
            graph.callees(routine).forEach(callee -> inputs.add(summaries.apply(callee)));
            List<Object> parts = recall.of(routine, inputs, () -> Parts.of(analyse(routine, targets, before)));
            FunctionSummary summary = Parts.summary(parts);
            latest.put(routine, parts);
            own.put(routine, summary);
            if (!summary.effects().equals(before)) {
                pending.addAll(callers.getOrDefault(routine, List.of()));
            }
        }
        Map<Routine, Analysed> results = new LinkedHashMap<>();
        latest.forEach((routine, parts) -> results.put(routine, Parts.join(parts)));
        return results;
    }

    private static Analysed analyse(Routine routine, Targets targets, Effects before) {
        AbstractRun.Result run = AbstractRun.of(routine, targets);
        Lengths.Found lengths = Lengths.of(routine, targets);
        FunctionSummary summary =
                run.summary().withEffects(run.summary().effects().or(before));
        return new Analysed(summary.withBuffers(lengths.buffers()), run.seen(), lengths.clues());
    }
}
