package dev.proviso.cli.command;

import dev.proviso.cli.ci.GitHubReport;
import dev.proviso.cli.ci.GitLabReport;
import dev.proviso.cli.ci.JUnitReport;
import dev.proviso.cli.console.Console;
import dev.proviso.cli.console.OutputFile;
import dev.proviso.cli.html.HtmlReport;
import dev.proviso.cli.sarif.SarifFile;
import dev.proviso.cli.sarif.SarifReport;
import dev.proviso.cli.sarif.ShardData;
import dev.proviso.cli.text.ClosingSummary;
import dev.proviso.cli.text.Style;
import dev.proviso.cli.text.TextReport;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.pipeline.ProjectSettings;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.SourceRoot;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which findings are shown, how and where. {@code check} and {@code merge} share them. */
final class ReportOptions {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, sarif, html, github, gitlab or junit."
                    + " Default: what the name after -o ends in, else text; sarif for shards.")
    private @Nullable Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the report to this file.")
    private @Nullable File output;

    @Option(
            names = "--baseline",
            paramLabel = "OLD.sarif",
            description = "Report only the findings that this earlier report lacks.")
    private @Nullable File baseline;

    @Option(names = "--no-baseline", description = "Leave out the baseline that proviso.yaml names.")
    private boolean noBaseline;

    @Option(
            names = "--fail-on",
            paramLabel = "SEVERITY",
            description = "Exit with 1 only for findings this severe: note (default), warning, error or never.")
    private @Nullable FailOn failOn;

    @Option(names = "--source-root", paramLabel = "FOLDER", description = "Name files relative to this folder.")
    private @Nullable File root;

    @Option(
            names = {"-v", "--verbose"},
            description = "List every place that was not analysed.")
    private boolean verbose;

    /** Takes from the project's settings what the command line leaves open. */
    void complete(ProjectSettings project, Console console) {
        root = root == null ? project.root().toFile() : root;
        String least = project.failOn();
        if (failOn == null && least != null) {
            failOn = FailOn.valueOf(least.toUpperCase(Locale.ROOT));
        }
        String kept = project.baseline();
        if (baseline != null || noBaseline || kept == null) {
            return;
        }
        Path file = SourceRoot.real(console.resolve(kept));
        if (output != null && SourceRoot.real(console.resolve(output.getPath())).equals(file)) {
            // The baseline is being written anew.
            return;
        }
        if (Files.exists(file)) {
            baseline = new File(kept);
        } else {
            console.warn("the baseline '" + kept + "' does not exist, so every finding is new; 'proviso check -o "
                    + kept + "' writes it");
        }
    }

    @Nullable
    SarifFile baseline(Console console) {
        return baseline == null ? null : new SarifFile(console.directory(), baseline.getPath());
    }

    FailOn failOn(FailOn otherwise) {
        return failOn == null ? otherwise : failOn;
    }

    Path root(Console console) {
        Path folder = root == null ? console.directory() : console.resolve(root.getPath());
        if (!Files.isDirectory(folder)) {
            throw new InputException("--source-root '" + root + "' is not a folder");
        }
        return folder;
    }

    /**
     * Null for standard output. Ask before the run, so that a wrong name costs no time.
     *
     * @param inputs the files that the command reads, besides the baseline
     */
    @Nullable
    OutputFile file(List<String> inputs, Console console) {
        return output == null || output.getPath().equals("-") ? null : other("-o", output, inputs, console);
    }

    /** A further file that the command writes. */
    OutputFile other(String option, File name, List<String> inputs, Console console) {
        List<String> all = new ArrayList<>(inputs);
        if (baseline != null) {
            all.add(baseline.getPath());
        }
        return Outputs.of(option, name, all, console);
    }

    /** Writes the report and the closing summary. */
    void publish(Report report, Format otherwise, @Nullable ShardData shard, Console console) throws IOException {
        OutputFile file = file(List.of(), console);
        Style style = new Style(file == null && console.coloursOut());
        Format chosen = format != null ? format : Format.ofName(output == null ? "" : output.getName(), otherwise);
        OutputFile.Content content =
                switch (chosen) {
                    case TEXT -> out -> TextReport.write(report, style, out);
                    case SARIF -> out -> SarifReport.write(report, shard, out);
                    case HTML -> out -> HtmlReport.write(report, new SourceRoot(root(console)), out);
                    case GITHUB -> out -> GitHubReport.write(report, out);
                    case GITLAB -> out -> GitLabReport.write(report, out);
                    case JUNIT -> out -> JUnitReport.write(report, out);
                };
        if (file == null) {
            content.writeTo(console.out());
            console.out().flush();
        } else {
            file.write(content);
        }
        if (chosen == Format.SARIF && shard == null) {
            SarifReport.excess(report).ifPresent(console::warn);
        }
        ClosingSummary.print(report, verbose, chosen == Format.GITHUB ? GitHubReport::logLine : line -> line, console);
    }
}
