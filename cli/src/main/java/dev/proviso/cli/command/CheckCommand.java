package dev.proviso.cli.command;

import dev.proviso.cli.console.Console;
import dev.proviso.cli.console.InputException;
import dev.proviso.cli.console.OutputFile;
import dev.proviso.cli.pipeline.Pipeline;
import dev.proviso.cli.pipeline.Request;
import dev.proviso.cli.pipeline.RuleChoice;
import dev.proviso.cli.report.FailOn;
import dev.proviso.cli.report.Report;
import dev.proviso.cli.report.Shard;
import dev.proviso.cli.report.SourceRoot;
import dev.proviso.cli.sarif.ShardData;
import dev.proviso.cli.triage.Triage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
            "proviso check [OPTIONS] FILE|FOLDER... [-- COMPILER FLAGS]",
            "       proviso check [OPTIONS] -p DATABASE [FILE|FOLDER...]"
        },
        footer = {
            "",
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

    @Option(names = "--shard", paramLabel = "I/N", description = "Analyse part I of N, for 'proviso merge' to join.")
    private @Nullable String shard;

    @Option(names = "--stats", paramLabel = "FILE", description = "Write coverage and time by phase, as JSON.")
    private @Nullable File stats;

    @Override
    public int run(Invocation invocation) throws IOException {
        Console console = invocation.console();
        reports.file(console);
        OutputFile statsFile = stats == null ? null : new OutputFile(console.directory(), stats.getPath());
        Set<String> baseline = reports.baseline(console);
        FailOn failOn = reports.failOn(FailOn.NOTE);

        Request request = analysis.request(SourceOptions.names(paths), reports.root(console), shard(), invocation);
        warnOfUnusedRules(request, console);
        Pipeline pipeline = new Pipeline(request, threads.workers(console), invocation::tell);
        Report report = Triage.of(pipeline.run(), baseline);
        if (shard == null) {
            reports.publish(report, ReportOptions.Format.TEXT, null, console);
        } else {
            reports.publish(report, ReportOptions.Format.SARIF, ShardData.of(report, failOn), console);
        }
        pipeline.timings().finished("report");
        if (statsFile != null) {
            statsFile.write(out -> Statistics.write(report, pipeline.timings(), out));
        }
        return failOn.exitCode(report);
    }

    /** The project file is looked for from the working directory, which surprises those who name a project's folder. */
    private static void warnOfUnusedRules(Request request, Console console) {
        if (!request.rules().sources().isEmpty()) {
            return;
        }
        for (String path : request.sources().paths()) {
            Path file = RuleChoice.projectFile(console.resolve(path));
            if (file != null && !console.directory().startsWith(console.resolve(path))) {
                String name = new SourceRoot(console.directory()).name(file.toString());
                console.warn("'" + name + "' is not loaded; name it with --rules, or run from its folder");
            }
        }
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
