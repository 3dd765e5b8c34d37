package dev.proviso.cli.lsp;

import dev.proviso.driver.pipeline.Pipeline;
import dev.proviso.driver.pipeline.RuleChoice;
import dev.proviso.driver.progress.Progress;
import dev.proviso.driver.report.Report;
import dev.proviso.rules.load.Mistake;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** What the server analyses. Settings are read anew for each call, since a save may have changed them. */
public interface Project {
    /** Those that hear of a run. */
    record Audience(Progress progress, Consumer<Mistake> mistakes, Consumer<String> warnings) {}

    /** A report, and the pipeline that made it. */
    record Checked(Report report, Pipeline pipeline) {}

    RuleChoice rules(Path folder);

    /**
     * Throws an {@code InputException} if nothing can be analysed.
     *
     * @param otherwise the sources, if neither the command line nor the folder's settings name any
     */
    Checked check(Path folder, List<String> otherwise, Audience audience);
}
