package dev.proviso.cli.command;

import dev.proviso.cli.console.Console;
import dev.proviso.cli.console.ExitCode;
import dev.proviso.cli.marks.TestProgram;
import dev.proviso.cli.marks.TestRunner;
import dev.proviso.cli.marks.Verdict;
import dev.proviso.cli.text.Style;
import dev.proviso.driver.pipeline.Request;
import dev.proviso.driver.pipeline.Workers;
import dev.proviso.driver.progress.Progress;
import dev.proviso.driver.report.Shard;
import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code proviso test}. */
@Command(
        name = "test",
        header = "Hold the findings in test programs against the marks in their comments.",
        customSynopsis = "proviso test [OPTIONS] FILE|FOLDER... [-- COMPILER FLAGS]",
        footer = {
            "",
            "The sources of a folder with a rules.yaml, a proviso.yaml or an args file form one program. Any other"
                    + " source is a program of its own.",
            "",
            "  // expect: ID [\"TEXT\"]      a finding of that check, with that text",
            "  // expect-note: \"TEXT\"      some finding has such a step here",
            "  // expect-no-note: \"TEXT\"   none has"
        })
public final class TestCommand implements Subcommand {
    @Parameters(paramLabel = "FILE|FOLDER", arity = "1..*", description = "Marked sources, and folders to search.")
    private List<File> paths = new ArrayList<>();

    @Mixin
    private AnalysisOptions analysis = new AnalysisOptions();

    @Mixin
    private ThreadOptions threads = new ThreadOptions();

    @Option(
            names = {"-v", "--verbose"},
            description = "Show the path of each finding that no mark expects.")
    private boolean verbose;

    @Override
    public int run(Invocation invocation) {
        Console console = invocation.console();
        Request common = analysis.request(List.of(), console.directory(), Shard.WHOLE, invocation);
        List<TestProgram> programs = TestProgram.find(
                SourceOptions.names(paths).stream().map(console::resolve).toList());
        Workers workers = threads.workers(console);
        Workers inner = new Workers(Math.max(1, workers.threads() / programs.size()), Progress.SILENT);
        Style style = new Style(console.coloursOut());
        TestRunner runner = new TestRunner(common, analysis.confidence(), console, style, verbose);
        List<Verdict> verdicts = workers.map("Testing", programs, program -> 0, program -> runner.run(program, inner));

        Set<String> said = new HashSet<>();
        int exitCode = ExitCode.CLEAN;
        int failed = 0;
        for (Verdict verdict : verdicts) {
            verdict.warnings().stream().filter(said::add).forEach(console::say);
            console.out().print(verdict.render(style));
            console.out().flush();
            exitCode = Math.max(exitCode, verdict.exitCode());
            failed += verdict.passed() ? 0 : 1;
        }
        console.out().print((verdicts.size() - failed) + " passed, " + failed + " failed\n");
        return exitCode;
    }
}
