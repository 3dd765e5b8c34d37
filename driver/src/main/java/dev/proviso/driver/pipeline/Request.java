package dev.proviso.driver.pipeline;

import dev.proviso.driver.input.SourceChoice;
import dev.proviso.driver.report.Shard;
import java.nio.file.Path;

/**
 * One analysis to run.
 *
 * @param directory where relative paths start
 * @param root what the outcome names files relative to
 */
public record Request(
        Path directory, Path root, RuleChoice rules, SourceChoice sources, Settings settings, Shard shard) {

    /** Adds the rules, flags and settings of a request that was made in another directory. Its own files don't count. */
    public Request with(Request more) {
        return new Request(
                directory,
                root,
                rules.with(directory, more.rules, more.directory),
                sources.with(more.sources, more.directory),
                settings.with(more.settings),
                shard);
    }
}
