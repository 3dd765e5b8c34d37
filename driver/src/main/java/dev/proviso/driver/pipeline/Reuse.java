package dev.proviso.driver.pipeline;

import dev.proviso.checkers.Checkers;
import dev.proviso.driver.cache.Cache;
import dev.proviso.driver.cache.Key;
import dev.proviso.driver.cache.ResultCache;
import dev.proviso.driver.cache.RunCache;
import dev.proviso.driver.cache.SummaryCache;
import dev.proviso.driver.cache.UnitCache;
import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.codec.CodecException;
import dev.proviso.driver.codec.Hash;
import dev.proviso.driver.codec.Records;
import dev.proviso.driver.input.Inputs;
import dev.proviso.driver.premise.Subject;
import dev.proviso.engine.exec.Analyzer;
import dev.proviso.engine.infer.Recall;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.program.Program;
import dev.proviso.frontend.source.CompileJob;
import dev.proviso.rules.model.RuleSet;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What one run takes from the cache and leaves in it. Without a cache it finds and keeps nothing. */
final class Reuse implements AutoCloseable {
    private final @Nullable Cache cache;
    private final Request request;
    private final RuleSet rules;
    private final Inputs inputs;
    private final Checkout checkout;
    private final @Nullable UnitCache units;

    Reuse(@Nullable Cache cache, Request request, RuleSet rules, Inputs inputs) {
        this.cache = cache;
        this.request = request;
        this.rules = rules;
        this.inputs = inputs;
        this.checkout = checkout(request.root(), inputs.jobs());
        this.units = cache == null ? null : new UnitCache(cache, checkout);
    }

    /** The folder that moves with the project: the one that holds the root and the sources. */
    private static Checkout checkout(Path root, List<CompileJob> jobs) {
        Path folder = root;
        for (CompileJob job : jobs) {
            while (folder != null && !job.file().startsWith(folder)) {
                folder = folder.getParent();
            }
        }
        return Checkout.at(folder == null || folder.getParent() == null ? root : folder);
    }

    Reading reading() {
        Predicate<CompileJob> audited =
                rules.own().isEmpty() ? job -> false : Samples.of(inputs.jobs(), checkout)::contains;
        return new Reading(inputs, rules, audited, units, checkout);
    }

    /** That of an earlier run with the very same inputs. */
    RunCache.@Nullable Outcome outcome(Parsing parsing) {
        List<Key> keys = parsing.keys();
        if (cache == null || keys == null) {
            return null;
        }
        RunCache runs = new RunCache(cache, checkout);
        return runs.find(setting(runs, parsing), keys);
    }

    /** Infers what is known of the program, and explores some of its entry functions. */
    List<Explored> explore(Program program, Checkers checkers, List<Function> share, Workers workers, Timings timings) {
        if (cache != null) {
            try {
                return explore(cache, program, checkers, share, workers, timings);
            } catch (CodecException e) {
                cache.warn("internal error: the results of functions are not cached: " + e.getMessage());
            }
        }
        Analyzer analyzer =
                Inferring.analyzer(program, checkers.list(), request.settings().budgets(), Recall.NONE, workers);
        timings.inferred(program.routines().size());
        return Explored.all(analyzer, share, workers);
    }

    private List<Explored> explore(
            Cache cache, Program program, Checkers checkers, List<Function> share, Workers workers, Timings timings) {
        List<Object> options = List.of(
                request.settings(),
                request.directory(),
                rules.folderRules(),
                Set.copyOf(checkers.catalog().keySet()));
        Key setting = new RunCache(cache, checkout).setting(options, rules.contents());
        Subject subject = new Subject(program, checkers.index(), rules, checkout);
        SummaryCache summaries = new SummaryCache(cache, checkout, setting, subject);
        Analyzer analyzer =
                Inferring.analyzer(program, checkers.list(), request.settings().budgets(), summaries, workers);
        workers.each("Storing", summaries.writes(), write -> 0, Runnable::run);
        timings.inferred(summaries.inferred());
        return Explored.all(
                new ResultCache(cache, checkout, setting, request.shard(), subject, analyzer), program, share, workers);
    }

    void keep(Parsing parsing, RunCache.Outcome outcome) {
        List<Key> keys = parsing.keys();
        if (cache == null || units == null || keys == null) {
            return;
        }
        // Lines are quoted at the end of a run, and a file may have been saved since it was parsed.
        List<String> quoted = outcome.analysis().excerpts().lines().keySet().stream()
                .map(name -> request.root().resolve(name).toString())
                .toList();
        if (units.areUnchanged(quoted)) {
            RunCache runs = new RunCache(cache, checkout);
            runs.store(setting(runs, parsing), keys, outcome);
        }
    }

    private Key setting(RunCache runs, Parsing parsing) {
        // Files outside the root are named, and sorted, by their whole paths.
        boolean placed = !Checkout.at(request.root()).equals(checkout);
        // The jobs are in the units' keys, and the excludes in the request.
        List<Object> options = List.of(
                request,
                Records.with(Inputs.class, Records.with(Inputs.class, inputs, "jobs", List.of()), "excludes", null),
                parsing.gaps(),
                placed ? Hash.of(checkout.folder()) : 0L);
        return runs.setting(options, rules.contents());
    }

    @Override
    public void close() {
        if (cache != null) {
            cache.trim();
        }
    }
}
