package dev.proviso.cli.command;

import dev.proviso.cli.console.Console;
import dev.proviso.cli.console.ExitCode;
import dev.proviso.cli.lsp.Project;
import dev.proviso.cli.lsp.Server;
import dev.proviso.cli.sarif.SarifFile;
import dev.proviso.driver.codec.Records;
import dev.proviso.driver.input.SourceChoice;
import dev.proviso.driver.pipeline.Pipeline;
import dev.proviso.driver.pipeline.ProjectSettings;
import dev.proviso.driver.pipeline.Request;
import dev.proviso.driver.pipeline.RuleChoice;
import dev.proviso.driver.pipeline.Workers;
import dev.proviso.driver.report.Baseline;
import dev.proviso.driver.report.Shard;
import dev.proviso.driver.triage.Triage;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code proviso lsp}. */
@Command(
        name = "lsp",
        header = "Serve findings to an editor, as a language server on standard input and output.",
        customSynopsis = "proviso lsp [OPTIONS] [FILE|FOLDER...] [-- COMPILER FLAGS]",
        footer = {
            "",
            "Paths start at the editor's project folder. Without sources or -p, it analyses those of proviso.yaml, else"
                    + " the compile_commands.json in that folder or in build, else the whole folder."
        })
public final class LspCommand implements Subcommand {
    @Parameters(paramLabel = "FILE|FOLDER", description = "The sources, analysed as one program.")
    private List<File> paths = new ArrayList<>();

    @Mixin
    private AnalysisOptions analysis = new AnalysisOptions();

    @Option(
            names = "--baseline",
            paramLabel = "OLD.sarif",
            description = "Show only the findings that this report lacks.")
    private @Nullable File baseline;

    @Mixin
    private ThreadOptions threads = new ThreadOptions();

    @Mixin
    private CacheOptions caching = new CacheOptions();

    @SuppressWarnings("UnusedVariable") // Editors pass it to choose the one transport that there is.
    @Option(names = "--stdio", hidden = true)
    private boolean stdio;

    @Override
    public int run(Invocation invocation) {
        Console console = invocation.console();
        int jobs = threads.workers(console).threads();
        boolean orderly = Server.serve(
                new Served(invocation, jobs),
                console.directory(),
                new BufferedInputStream(new FileInputStream(FileDescriptor.in)),
                new FileOutputStream(FileDescriptor.out));
        // The protocol asks for 1 where the editor leaves without a shutdown.
        return orderly ? ExitCode.CLEAN : 1;
    }

    /** What {@code check} with the same options would do in the editor's folder. */
    private final class Served implements Project {
        private final Invocation invocation;
        private final int jobs;

        Served(Invocation invocation, int jobs) {
            this.invocation = invocation;
            this.jobs = jobs;
        }

        private Request typed(Path folder, Path root) {
            Invocation there = Records.with(
                    Invocation.class,
                    invocation,
                    "console",
                    invocation.console().in(folder));
            return analysis.request(SourceOptions.names(paths), root, Shard.WHOLE, there);
        }

        @Override
        public RuleChoice rules(Path folder) {
            return typed(folder, folder).rules();
        }

        @Override
        public Checked check(Path folder, List<String> otherwise, Audience audience) {
            ProjectSettings project = ProjectSettings.find(folder, audience.mistakes());
            Request typed = typed(folder, project.root());
            SourceChoice named = project.sources(typed.sources());
            if (named.paths().isEmpty() && named.database() == null) {
                typed = Records.with(Request.class, typed, "sources", guessed(typed.sources(), folder, otherwise));
            }
            Request request = project.complete(typed, invocation.clang(), audience.warnings());
            Workers workers = new Workers(jobs, audience.progress());
            Pipeline pipeline = new Pipeline(
                    request,
                    workers,
                    audience.mistakes(),
                    caching.open(invocation.console().in(folder), audience.warnings()));
            Baseline known = baseline(project, folder);
            return new Checked(
                    Triage.of(pipeline.run(), known, analysis.confidence().or(project.confidence())), pipeline);
        }

        private @Nullable Baseline baseline(ProjectSettings project, Path folder) {
            String kept = project.baseline();
            String name = baseline != null
                    ? baseline.getPath()
                    : kept != null && Files.exists(folder.resolve(kept)) ? kept : null;
            return name == null ? null : new SarifFile(folder, name).baseline();
        }
    }

    private static SourceChoice guessed(SourceChoice choice, Path folder, List<String> otherwise) {
        return Stream.of("compile_commands.json", "build/compile_commands.json")
                .filter(name -> Files.isRegularFile(folder.resolve(name)))
                .findFirst()
                .map(name -> Records.with(SourceChoice.class, choice, "database", name))
                .orElseGet(() -> Records.with(SourceChoice.class, choice, "paths", otherwise));
    }
}
