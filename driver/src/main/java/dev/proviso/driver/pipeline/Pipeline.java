package dev.proviso.driver.pipeline;

import dev.proviso.checkers.Checkers;
import dev.proviso.driver.audit.RuleAudit;
import dev.proviso.driver.input.Excludes;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.input.Inputs;
import dev.proviso.driver.report.Analysis;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.driver.report.Words;
import dev.proviso.engine.ir.Function;
import dev.proviso.engine.program.Program;
import dev.proviso.rules.load.Mistake;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.RuleSet;
import dev.proviso.rules.model.Severity;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A whole analysis, from a request to its outcome. Commands that need less, or other checkers, call the same stages:
 * {@link RuleChoice#load}, {@link Inputs#collect}, {@link Parsed#of}, {@link Parsed#link} and {@link Explored#all}.
 */
public final class Pipeline {
    private static final int SHOWN_WARNINGS = 20;

    private final Request request;
    private final Workers workers;
    private final Consumer<Mistake> mistakes;
    private final SourceRoot root;
    private final Timings timings = new Timings();

    /** {@code mistakes} hears of the errors and warnings in rules. */
    public Pipeline(Request request, Workers workers, Consumer<Mistake> mistakes) {
        this.request = request;
        this.workers = workers;
        this.mistakes = mistakes;
        this.root = new SourceRoot(request.root());
    }

    public Timings timings() {
        return timings;
    }

    /**
     * Runs every stage.
     *
     * @throws InputException if the rules are faulty or there is no file to analyse
     */
    public Analysis run() {
        RuleSet rules = request.rules().load(request.directory(), mistakes);
        Set<String> declared = Checkers.catalog(rules).keySet();
        requireKnown(request.settings().disabled(), declared);
        timings.finished("rules");

        Inputs inputs = Inputs.collect(request.sources(), request.directory());
        inputs.requireJobs(root);
        Parsed parsed = Parsed.of(inputs, rules, !rules.own().isEmpty(), workers);
        audit(rules, parsed);
        timings.finished("parse");

        Program program = parsed.link(workers);
        Checkers checkers = Checkers.compile(rules, program, request.settings().effective());
        checkers.warnings().forEach(mistakes);
        timings.finished("link");

        List<Function> entries = entries(program, inputs.excludes());
        List<Function> share = IntStream.range(0, entries.size())
                .filter(request.shard()::holds)
                .mapToObj(entries::get)
                .toList();
        List<Explored> explored =
                Explored.all(program, share, checkers.list(), request.settings().budgets(), workers);
        timings.entries(explored, root);
        timings.finished("analyse");

        return new Gathering(request, root, inputs, parsed, entries).analysis(explored, checkers.catalog(), declared);
    }

    /** Rules that are shared by a whole project may be idle by the thousand in one file, so only the first are told. */
    private void audit(RuleSet rules, Parsed parsed) {
        List<Mistake> idle = RuleAudit.against(rules, parsed.units(), Severity.WARNING, request.directory());
        idle.stream().limit(SHOWN_WARNINGS).forEach(mistakes);
        if (idle.size() > SHOWN_WARNINGS) {
            String more = "and " + (idle.size() - SHOWN_WARNINGS) + " more; 'proviso validate --against' lists them";
            mistakes.accept(new Mistake(
                    Severity.WARNING, new Place(idle.get(SHOWN_WARNINGS).place().file(), 0, 0), more, ""));
        }
    }

    /** By size, so that shards that take them in turn get like shares; then by a name that every checkout agrees on. */
    private List<Function> entries(Program program, Excludes excludes) {
        return program.functions().stream()
                .filter(function -> !excludes.matches(function.location().file()))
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
