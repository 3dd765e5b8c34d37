package dev.proviso.cli.command;

import dev.proviso.cli.console.Console;
import dev.proviso.driver.pipeline.Workers;
import picocli.CommandLine.Option;

/** The option that says how many threads work. */
public final class ThreadOptions {
    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "The number of threads. Default: every core.")
    private int threads = Workers.cores();

    /** Workers that show their progress on a terminal. */
    public Workers workers(Console console) {
        return new Workers(threads, console.progress());
    }
}
