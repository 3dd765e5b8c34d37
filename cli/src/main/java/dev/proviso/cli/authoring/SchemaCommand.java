package dev.proviso.cli.authoring;

import dev.proviso.cli.command.Invocation;
import dev.proviso.cli.command.Subcommand;
import dev.proviso.cli.console.ExitCode;
import dev.proviso.rules.load.RuleLoader;
import picocli.CommandLine.Command;

/** {@code proviso schema}. */
@Command(name = "schema", header = "Print the JSON Schema of rule files, for editors.")
public final class SchemaCommand implements Subcommand {
    @Override
    public int run(Invocation invocation) {
        invocation.console().out().print(RuleLoader.schema());
        return ExitCode.CLEAN;
    }
}
