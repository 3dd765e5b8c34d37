package dev.proviso.cli.command;

import dev.proviso.cli.console.Console;
import dev.proviso.cli.sarif.SarifFile;
import dev.proviso.cli.sarif.ShardData;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.triage.Triage;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code proviso merge}. */
@Command(name = "merge", header = "Join the reports of 'check --shard' into that of the whole run.")
public final class MergeCommand implements Subcommand {
    @Parameters(paramLabel = "SHARD.sarif", arity = "1..*", description = "Every shard, in any order.")
    private List<File> files = new ArrayList<>();

    @Mixin
    private ReportOptions reports = new ReportOptions();

    @Mixin
    private ConfidenceOption confidence = new ConfidenceOption();

    @Override
    public int run(Invocation invocation) throws IOException {
        Console console = invocation.console();
        reports.file(SourceOptions.names(files), console);
        List<Map.Entry<String, ShardData>> shards = new ArrayList<>();
        for (String name : SourceOptions.names(files)) {
            shards.add(Map.entry(name, new SarifFile(console.directory(), name).shard()));
        }
        ShardData whole = ShardData.merge(shards);
        SarifFile baseline = reports.baseline(console);
        Report report = Triage.of(
                whole.analysis(),
                baseline == null ? whole.baseline() : baseline.baseline(),
                confidence.or(whole.least()));
        reports.publish(report, Format.SARIF, null, console);
        return reports.failOn(whole.failOn()).exitCode(report);
    }
}
