package dev.proviso.cli.command;

import dev.proviso.cli.console.ExitCode;
import java.io.IOException;

/** A command. Picocli fills its annotated fields before it runs. */
public interface Subcommand {
    /**
     * Gives the exit code.
     *
     * @throws InputException to stop with a message and {@link ExitCode#BAD_INPUT}
     */
    int run(Invocation invocation) throws IOException;
}
