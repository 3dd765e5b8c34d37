package dev.proviso.cli.command;

import dev.proviso.cli.console.Console;
import dev.proviso.cli.console.OutputFile;
import dev.proviso.cli.sarif.SarifFile;
import dev.proviso.cli.sarif.ShardData;
import dev.proviso.driver.cache.Cache;
import dev.proviso.driver.change.ChangedSince;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.pipeline.Pipeline;
import dev.proviso.driver.pipeline.ProjectSettings;
import dev.proviso.driver.pipeline.Request;
import dev.proviso.driver.report.Analysis;
import dev.proviso.driver.report.Baseline;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Shard;
import dev.proviso.driver.triage.Triage;
import dev.proviso.engine.finding.Confidence;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code proviso check}. */
@Command(
        name = "check",
        header = "Analyse C and C++ sources and report what the rules find.",
        customSynopsis = {
            "proviso check [OPTIONS] [FILE|FOLDER...] [-- COMPILER FLAGS]",
            "       proviso check [OPTIONS] -p DATABASE [FILE|FOLDER...]"
        },
        footer = {
            "",
            "Without sources or -p, those under 'project' in proviso.yaml are analysed.",
            "Clang's -analyzer-config, -analyzer-checker and -analyzer-disable-checker work too, bare or behind -Xclang.",
            "Exit code: 0 nothing found, 1 findings, 2 bad input, 3 internal error."
        })
public final class CheckCommand implements Subcommand {
    @Parameters(paramLabel = "FILE|FOLDER", description = "The sources, analysed as one program.")
    private List<File> paths = new ArrayList<>();

    @Mixin
    private AnalysisOptions analysis = new AnalysisOptions();

    @Mixin
    private ReportOptions reports = new ReportOptions();

    @Mixin
    private ThreadOptions threads = new ThreadOptions();

    @Mixin
    private CacheOptions caching = new CacheOptions();

    @Option(
            names = "--changed-since",
            paramLabel = "REVISION",
            description = "Report only the findings that the changes since this git revision bring.")
    private @Nullable String since;

    @Option(names = "--parse-only", description = "Only put the files, or a shard's, into the cache.")
    private boolean parseOnly;

    @Option(names = "--shard", paramLabel = "I/N", description = "Analyse part I of N, for 'proviso merge' to join.")
    private @Nullable String shard;

    @Option(names = "--stats", paramLabel = "FILE", description = "Write coverage and time by phase, as JSON.")
    private @Nullable File stats;

    @Override
    public int run(Invocation invocation) throws IOException {
        Console console = invocation.console();
        ProjectSettings project = invocation.project();
        reports.complete(project, console);
        Request typed = analysis.request(SourceOptions.names(paths), reports.root(console), shard(), invocation);
        Request request = project.complete(typed, invocation.clang(), console::warn);
        List<String> inputs = new ArrayList<>(request.sources().paths());
        inputs.addAll(request.rules().sources());
        Stream.ofNullable(request.sources().database()).forEach(inputs::add);
        reports.file(inputs, console);
        OutputFile statsFile =
                stats == null || stats.getPath().equals("-") ? null : reports.other("--stats", stats, inputs, console);
        SarifFile baseline = reports.baseline(console);
        Baseline known = baseline == null ? null : baseline.baseline();
        Confidence least = analysis.confidence().or(project.confidence());
        FailOn failOn = reports.failOn(FailOn.NOTE);

        Hints hints = new Hints(request, console);
        hints.ofUnusedRules();
        Cache cache = caching.open(console, console::warn);
        Pipeline pipeline = new Pipeline(request, threads.workers(console), invocation::tell, cache);
        if (parseOnly) {
            return ParseOnly.run(pipeline, cache, console);
        }
        ChangedSince change = since == null ? null : new ChangedSince(since, pipeline);
        Analysis found = pipeline.run();
        Report report =
                Triage.of(found, change == null ? known : change.known(found, least, known, console::warn), least);
        hints.ofUnusedDatabase(report);
        if (baseline != null) {
            hints.ofForeignBaseline(report, baseline.files());
        }
        if (shard == null) {
            reports.publish(report, Format.TEXT, null, console);
        } else {
            reports.publish(report, Format.SARIF, ShardData.of(report, failOn, least), console);
        }
        pipeline.timings().finished("report");
        if (statsFile != null) {
            statsFile.write(out -> Statistics.write(report, pipeline.timings(), out));
        } else if (stats != null) {
            Statistics.write(report, pipeline.timings(), console.out());
        }
        return failOn.exitCode(report);
    }

    private Shard shard() {
        if (shard == null) {
            return Shard.WHOLE;
        }
        Matcher parts = Pattern.compile("([1-9]\\d{0,5})/(\\d{1,6})").matcher(shard);
        if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
            throw new InputException("--shard takes I/N with I from 1 to N, as in 2/4, not '" + shard + "'");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
}
