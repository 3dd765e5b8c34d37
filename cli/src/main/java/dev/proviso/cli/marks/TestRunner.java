package dev.proviso.cli.marks;

import dev.proviso.cli.command.AnalysisOptions;
import dev.proviso.cli.command.ConfidenceOption;
import dev.proviso.cli.command.Invocation;
import dev.proviso.cli.console.Console;
import dev.proviso.cli.console.ExitCode;
import dev.proviso.cli.text.Style;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.input.ShellWords;
import dev.proviso.driver.pipeline.Pipeline;
import dev.proviso.driver.pipeline.ProjectSettings;
import dev.proviso.driver.pipeline.Request;
import dev.proviso.driver.pipeline.Workers;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Shard;
import dev.proviso.driver.report.SourceRoot;
import dev.proviso.driver.report.Words;
import dev.proviso.driver.triage.Triage;
import dev.proviso.engine.finding.Confidence;
import dev.proviso.rules.document.Decoding;
import dev.proviso.rules.load.Mistake;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import picocli.CommandLine;

/**
 * Analyses a test program as {@code check} would from inside its folder, and judges the outcome.
 *
 * @param common what the command line asks of every program
 */
public record TestRunner(Request common, ConfidenceOption confidence, Console console, Style style, boolean withPaths) {
    private static final Set<Gap.Kind> TOLERATED =
            Set.of(Gap.Kind.UNSUPPORTED, Gap.Kind.BUDGET, Gap.Kind.SUPPRESSION, Gap.Kind.NOTICE);

    public Verdict run(TestProgram program, Workers workers) {
        SourceRoot root = new SourceRoot(common.root());
        String name = root.name(program.shownAs().toString());
        List<String> warnings = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        try {
            AnalysisOptions options = new AnalysisOptions();

            Consumer<Mistake> mistakes = mistake -> {
                String text = renamed(mistake, program.folder(), root).render();
                if (mistake.severity() == Severity.ERROR) {
                    faults.add(text + "\n");
                } else {
                    warnings.add(text);
                }
            };
            Request request = request(program, options, ProjectSettings.find(program.folder(), mistakes), warnings);
            Confidence least = confidence.or(options.confidence().or(Triage.DEFAULT_CONFIDENCE));
            Report report = Triage.of(new Pipeline(request, workers, mistakes).run(), null, least);
            for (Gap gap : report.gaps()) {
                if (TOLERATED.contains(gap.kind())) {
                    warnings.add(new Style(console.coloursErr()).diagnostic(gap));
                } else {
                    faults.add(style.diagnostic(Words.place(gap.location()), Severity.ERROR, gap.describe()) + "\n");
                }
            }
            List<Mark> marks = marks(program, report, root);
            faults.addAll(new Judge(report, root, style, withPaths).faults(marks));
            int exitCode = report.count(Gap.Kind.INTERNAL) > 0
                    ? ExitCode.INTERNAL_ERROR
                    : faults.isEmpty() ? ExitCode.CLEAN : ExitCode.FINDINGS;
            return new Verdict(name, marks.size(), faults, warnings, exitCode);
        } catch (InputException | IOException e) {
            faults.add(style.diagnostic(name, Severity.ERROR, String.valueOf(e.getMessage())) + "\n");
            return new Verdict(name, 0, faults, warnings, ExitCode.BAD_INPUT);
        }
    }

    private static Mistake renamed(Mistake mistake, Path directory, SourceRoot root) {
        Place at = mistake.place();
        String file = at.isBundled()
                ? at.file()
                : root.name(directory.resolve(at.file()).normalize().toString());
        Place place = new Place(file, at.line(), at.column());
        return new Mistake(mistake.severity(), place, mistake.message(), mistake.sourceLine());
    }

    private static List<Mark> marks(TestProgram program, Report report, SourceRoot root) throws IOException {
        Set<String> files = new TreeSet<>(report.analysis().excerpts().lines().keySet());
        program.markedFiles().forEach(file -> files.add(root.name(file.toString())));
        return files.stream()
                .flatMap(file -> Mark.read(file, root.lines(file)).stream())
                .toList();
    }

    /** The folder's own words, and after them the command line's. */
    private Request request(
            TestProgram program, AnalysisOptions options, ProjectSettings project, List<String> warnings)
            throws IOException {
        Path folder = program.folder();
        Invocation own =
                Invocation.parse(new CommandLine(options).setCommandName("test"), words(folder), console.in(folder));

        List<String> sources = program.sources().stream().map(Path::toString).toList();
        Request typed = options.request(sources, common.root(), Shard.WHOLE, own);
        return project.flagsOnly()
                .complete(typed, own.clang(), warning -> warnings.add("proviso: warning: " + Words.inert(warning)))
                .with(common);
    }

    private static List<String> words(Path folder) throws IOException {
        Path args = folder.resolve(TestProgram.ARGS);
        if (Files.isRegularFile(args)) {
            return ShellWords.split(Decoding.decode(Files.readAllBytes(args)), ShellWords.Quoting.POSIX);
        }
        return Files.isRegularFile(folder.resolve(TestProgram.RULES))
                ? List.of("--rules", TestProgram.RULES)
                : List.of();
    }
}
