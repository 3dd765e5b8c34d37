package dev.proviso.api;

import dev.proviso.cli.text.Style;
import dev.proviso.driver.clang.ClangFlags;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.input.SourceChoice;
import dev.proviso.driver.pipeline.Pipeline;
import dev.proviso.driver.pipeline.ProjectSettings;
import dev.proviso.driver.pipeline.Request;
import dev.proviso.driver.pipeline.RuleChoice;
import dev.proviso.driver.pipeline.Settings;
import dev.proviso.driver.pipeline.Workers;
import dev.proviso.driver.progress.Progress;
import dev.proviso.driver.report.Analysis;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Result;
import dev.proviso.driver.report.Shard;
import dev.proviso.driver.report.Words;
import dev.proviso.driver.triage.Triage;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.engine.ir.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loads rules, analyses sources and gives the findings, as {@code proviso check} does. An instance is immutable, prints
 * nothing and may be used from any number of threads.
 *
 * <pre>{@code
 * Outcome outcome = Proviso.in(project).rules("rules.yaml").flags("-Iinclude").analyse("src");
 * }</pre>
 */
public final class Proviso {
    private final Path directory;
    private final RuleChoice rules;
    private final List<String> flags;
    private final int threads;
    private final @Nullable Confidence least;

    private Proviso(Path directory, RuleChoice rules, List<String> flags, int threads, @Nullable Confidence least) {
        this.directory = directory;
        this.rules = rules;
        this.flags = flags;
        this.threads = threads;
        this.least = least;
    }

    /** With the default packs and every core. Relative paths start at {@code directory}; reported ones at the project's folder, if it has settings. */
    public static Proviso in(Path directory) {
        Path absolute = directory.toAbsolutePath().normalize();
        return new Proviso(absolute, new RuleChoice(List.of(), true), List.of(), Workers.cores(), null);
    }

    /** Rule files, folders and {@code builtin:NAME} packs, in place of the nearest {@code proviso.yaml}. */
    public Proviso rules(String... sources) {
        return new Proviso(directory, new RuleChoice(List.of(sources), rules.defaults()), flags, threads, least);
    }

    public Proviso withoutDefaultRules() {
        return new Proviso(directory, new RuleChoice(rules.sources(), false), flags, threads, least);
    }

    /** Compiler flags for every file, and those of Clang's analyzer. */
    public Proviso flags(String... compilerFlags) {
        return new Proviso(directory, rules, List.of(compilerFlags), threads, least);
    }

    public Proviso threads(int count) {
        return new Proviso(directory, rules, flags, count, least);
    }

    /**
     * The least confidence that is reported: {@code high}, {@code medium} (the default) or {@code low}.
     *
     * @throws IllegalArgumentException for any other word
     */
    public Proviso confidence(String level) {
        for (Confidence known : Confidence.values()) {
            if (Words.of(known).equalsIgnoreCase(level)) {
                return new Proviso(directory, rules, flags, threads, known);
            }
        }
        throw new IllegalArgumentException("the confidence is high, medium or low, not '" + level + "'");
    }

    /** Analyses files and folders as one program; with none, the project's own. */
    public Outcome analyse(String... paths) throws ProvisoException {
        return run(List.of(paths), null);
    }

    /** Analyses the files of a compile_commands.json, or of the build folder that holds one. */
    public Outcome analyseBuild(String database) throws ProvisoException {
        return run(List.of(), database);
    }

    private Outcome run(List<String> paths, @Nullable String database) throws ProvisoException {
        List<String> mistakes = new ArrayList<>();
        try {
            ProjectSettings project = ProjectSettings.find(directory, mistake -> mistakes.add(mistake.render()));
            ClangFlags clang = new ClangFlags();
            SourceChoice sources = new SourceChoice(paths, database, clang.take(flags), List.of(), null);
            List<String> named = Stream.concat(rules.sources().stream(), clang.ruleFiles().stream())
                    .toList();
            Request typed = new Request(
                    directory,
                    project.root(),
                    new RuleChoice(named, rules.defaults()),
                    sources,
                    Settings.DEFAULT,
                    Shard.WHOLE);
            Request request = project.complete(typed, clang, mistakes::add);
            ProjectSettings.leftOut(request).ifPresent(mistakes::add);
            Workers workers = new Workers(threads, Progress.SILENT);
            Analysis analysis = new Pipeline(request, workers, mistake -> mistakes.add(mistake.render())).run();
            return outcome(Triage.of(analysis, null, least == null ? project.confidence() : least), mistakes);
        } catch (InputException e) {
            mistakes.add(String.valueOf(e.getMessage()));
            throw new ProvisoException(String.join("\n", mistakes), e);
        }
    }

    private static Outcome outcome(Report report, List<String> warnings) {
        List<String> notAnalysed = new ArrayList<>();
        for (Gap gap : report.gaps()) {
            (gap.kind().leavesCodeOut() ? notAnalysed : warnings).add(new Style(false).diagnostic(gap));
        }
        return new Outcome(
                report.results().stream().map(Proviso::finding).toList(),
                List.copyOf(notAnalysed),
                List.copyOf(warnings),
                report.heldBack().size());
    }

    private static Outcome.Finding finding(Result result) {
        return new Outcome.Finding(
                result.check().id(),
                Words.of(result.check().severity()),
                result.check().cwe(),
                step(result.finding().location(), result.finding().message()),
                result.path().stream()
                        .map(step -> step(step.location(), step.message()))
                        .toList(),
                result.fingerprint(),
                Words.of(result.finding().confidence()),
                result.finding().doubts(),
                result.finding().others().stream()
                        .map(other -> step(other.location(), other.message()))
                        .toList());
    }

    private static Outcome.Step step(Location at, String message) {
        return new Outcome.Step(at.file(), at.line(), at.column(), message);
    }
}
