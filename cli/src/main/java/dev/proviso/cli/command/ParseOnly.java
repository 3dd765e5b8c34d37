package dev.proviso.cli.command;

import dev.proviso.cli.console.Console;
import dev.proviso.cli.console.ExitCode;
import dev.proviso.driver.cache.Cache;
import dev.proviso.driver.input.InputException;
import dev.proviso.driver.pipeline.Pipeline;
import dev.proviso.driver.report.Words;
import org.jspecify.annotations.Nullable;

/** {@code check --parse-only}: the first stage for shards that share no folder. */
final class ParseOnly {
    private ParseOnly() {}

    static int run(Pipeline pipeline, @Nullable Cache cache, Console console) {
        if (cache == null) {
            throw new InputException("--parse-only fills the cache, which is off; name one with --cache FOLDER");
        }
        int files = pipeline.parseOnly();
        int parsed = pipeline.timings().filesParsed();
        console.say("Parsed " + Words.count(parsed, "file") + "; " + (files - parsed) + " more in the cache already."
                + " What can't be read is reported when the program is analysed.");
        return cache.hasFailed() ? ExitCode.BAD_INPUT : ExitCode.CLEAN;
    }
}
