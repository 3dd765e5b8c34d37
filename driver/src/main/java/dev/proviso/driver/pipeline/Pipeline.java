package dev.proviso.driver.pipeline;

import dev.proviso.checkers.Checkers;
import dev.proviso.driver.audit.RuleAudit;
import dev.proviso.driver.cache.Cache;
import dev.proviso.driver.cache.RunCache;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.input.Inputs;
import dev.proviso.driver.input.LibraryHeaders;
import dev.proviso.driver.library.LibraryNotices;
import dev.proviso.driver.report.Analysis;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.program.Program;
import dev.proviso.rules.load.Mistake;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A whole analysis, from a request to its outcome. Commands that need less, or other checkers, call the same stages:
 * {@link RuleChoice#load}, {@link Inputs#collect}, {@link Parsed#of}, {@link Parsed#link} and {@link Explored#all}.
 */
public final class Pipeline {
    private static final int SHOWN_WARNINGS = 20;

    private final Request request;
    private final Workers workers;
    private final Consumer<Mistake> mistakes;
    private final @Nullable Cache cache;
    private final SourceRoot root;
    private final Timings timings = new Timings();
    private @Nullable RuleSet rules;
    private @Nullable Inputs inputs;

    /** {@code mistakes} hears of the errors and warnings in rules. */
    public Pipeline(Request request, Workers workers, Consumer<Mistake> mistakes) {
        this(request, workers, mistakes, null);
    }

    /** A cache changes nothing but the time. */
    public Pipeline(Request request, Workers workers, Consumer<Mistake> mistakes, @Nullable Cache cache) {
        this.request = request;
        this.workers = workers;
        this.mistakes = mistakes;
        this.cache = cache;
        this.root = new SourceRoot(request.root());
    }

    /** For another request, with the same workers and cache. Nobody hears of the mistakes in its rules. */
    public Pipeline of(Request other) {
        return new Pipeline(other, workers, mistake -> {}, cache);
    }

    public Request request() {
        return request;
    }

    public Timings timings() {
        return timings;
    }

    /** Loaded on first use. Throws an {@link InputException} if they are faulty. */
    public RuleSet rules() {
        if (rules == null) {
            rules = request.rules().withFolders(inputs(), request.directory()).load(request.directory(), mistakes);
            requireKnown(request.settings().disabled(), Checkers.catalog(rules).keySet());
            timings.finished("rules");
        }
        return rules;
    }

    /** Collected on first use. Throws an {@link InputException} if there is no file to analyse. */
    public Inputs inputs() {
        if (inputs == null) {
            inputs = Inputs.collect(request.sources(), request.directory());
            inputs.requireJobs(root);
        }
        return inputs;
    }

    /**
     * Runs every stage.
     *
     * @throws InputException if the rules are faulty or there is no file to analyse
     */
    public Analysis run() {
        return run(rules(), inputs());
    }

    /** With these in place of what the request names. */
    public Analysis run(RuleSet rules, Inputs inputs) {
        try (Reuse reuse = new Reuse(cache, request, rules, inputs)) {
            Parsing parsing = new Parsing(inputs, reuse.reading(), workers);
            RunCache.Outcome outcome = reuse.outcome(parsing);
            if (outcome != null) {
                outcome.warnings().forEach(mistakes);
                timings.finished("parse");
                return outcome.analysis();
            }
            List<Mistake> warnings = new ArrayList<>();
            Analysis analysis = analyse(rules, inputs, parsing, reuse, mistakes.andThen(warnings::add));
            reuse.keep(parsing, new RunCache.Outcome(analysis, warnings));
            return analysis;
        }
    }

    /** Only puts the units of the request's shard into the cache. Gives the number of its files. */
    public int parseOnly() {
        try (Reuse reuse = new Reuse(cache, request, rules(), inputs())) {
            Parsing parsing = new Parsing(inputs(), reuse.reading(), workers);
            int files = parsing.store(request.shard());
            timings.parsed(parsing.parsed());
            timings.finished("parse");
            return files;
        }
    }

    private Analysis analyse(RuleSet rules, Inputs inputs, Parsing parsing, Reuse reuse, Consumer<Mistake> warnings) {
        Runnable patterns = workers.meanwhile(rules::patterned);
        Parsed parsed = parsing.all(request.shard());
        patterns.run();
        audit(rules, inputs, parsed, warnings);
        timings.parsed(parsing.parsed());
        timings.finished("parse");

        Program program = parsed.link(workers);
        Checkers checkers = Checkers.compile(rules, program, request.settings().effective());
        checkers.warnings().forEach(warnings);
        timings.finished("link");

        Supplier<List<Gap>> notices = workers.aside(() -> {
            // These read every body on first use, for which all threads would wait.
            program.functionPointers();
            program.routines().stream().findFirst().ifPresent(checkers.index().callers()::areAllKnown);
            return LibraryNotices.of(rules, program, checkers.index());
        });
        List<Function> entries = entries(program, inputs);
        List<Function> share = IntStream.range(0, entries.size())
                .filter(request.shard()::holds)
                .mapToObj(entries::get)
                .toList();
        List<Explored> explored = reuse.explore(program, checkers, share, workers, timings);
        timings.entries(explored, root);
        timings.finished("analyse");

        Set<String> declared = Checkers.catalog(rules).keySet();
        Parsed noticed = parsed.with(notices.get());
        return new Gathering(request, root, inputs, noticed, entries)
                .analysis(explored, checkers.catalog(), declared, rules);
    }

    /** Rules that are shared by a whole project may be idle by the thousand in one file, so only the first are told. */
    private void audit(RuleSet rules, Inputs inputs, Parsed parsed, Consumer<Mistake> warnings) {
        List<Mistake> idle = Samples.areAll(inputs.jobs())
                ? RuleAudit.against(rules, parsed.units(), Severity.WARNING, request.directory())
                : RuleAudit.againstUses(rules, parsed.units(), request.directory());
        idle.stream().limit(SHOWN_WARNINGS).forEach(warnings);
        if (idle.size() > SHOWN_WARNINGS) {
            String more = "and " + (idle.size() - SHOWN_WARNINGS) + " more; 'proviso validate --against' lists them";
            warnings.accept(new Mistake(
                    Severity.WARNING, new Place(idle.get(SHOWN_WARNINGS).place().file(), 0, 0), more, ""));
        }
    }

    /** By size, so that shards that take them in turn get like shares; then by a name that every checkout agrees on. */
    private List<Function> entries(Program program, Inputs inputs) {
        LibraryHeaders libraries = new LibraryHeaders(inputs);
        return program.functions().stream()
                .filter(function ->
                        !inputs.excludes().matches(function.location().file()))
                .filter(function -> !libraries.holds(function.location().file()))
                .sorted(Comparator.<Function>comparingInt(
                                function -> -function.blocks().size())
                        .thenComparing(function -> root.name(function.location())))
                .toList();
    }

    private static void requireKnown(List<String> ids, Set<String> declared) {
        for (String id : ids) {
            if (!declared.contains(id)) {
                List<String> family = declared.stream()
                        .filter(check -> check.startsWith(id + "-"))
                        .toList();
                String hint = family.size() > 1
                        ? "; name any of " + String.join(", ", family)
                        : Words.didYouMean(id, declared);
                throw new InputException("cannot disable the unknown check '" + id + "'"
                        + (hint.isEmpty() ? "; 'proviso rules' lists the checks" : hint));
            }
        }
    }
}
