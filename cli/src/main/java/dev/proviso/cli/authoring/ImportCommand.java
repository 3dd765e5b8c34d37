package dev.proviso.cli.authoring;

import dev.proviso.cli.command.Invocation;
import dev.proviso.cli.command.Subcommand;
import dev.proviso.cli.console.Console;
import dev.proviso.cli.console.ExitCode;
import dev.proviso.rules.convert.Importer;
import java.io.File;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code proviso import}. */
@Command(
        name = "import",
        header = "Print Clang's taint YAML or a Cppcheck library file as native rules.",
        footer = {"", "What cannot be carried over is listed on standard error, and in full at the end of the rules."})
public final class ImportCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "Clang's taint configuration, or a Cppcheck .cfg.")
    private File file = new File("");

    @Override
    public int run(Invocation invocation) {
        Console console = invocation.console();
        Importer.Imported imported = Importer.convert(file.getPath(), console.directory());
        imported.mistakes().forEach(invocation::tell);
        imported.omissions().forEach(line -> console.warn("not carried over: " + line));
        console.out().print(imported.yaml());
        return imported.failed() ? ExitCode.BAD_INPUT : ExitCode.CLEAN;
    }
}
