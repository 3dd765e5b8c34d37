package dev.proviso.cli.command;

import dev.proviso.driver.clang.ClangFlags;
import dev.proviso.driver.pipeline.Request;
import dev.proviso.driver.pipeline.Settings;
import dev.proviso.driver.report.Shard;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that decide what an analysis finds. {@code check} and {@code test} take them, and so does an args file. */
public final class AnalysisOptions {
    @Mixin
    private RuleOptions rules = new RuleOptions();

    @Option(names = "--disable", paramLabel = "ID", split = ",", description = "Turn a check off. Repeatable.")
    private List<String> disabled = new ArrayList<>();

    @Mixin
    private SourceOptions sources = new SourceOptions();

    @Mixin
    private ConfidenceOption confidence = new ConfidenceOption();

    public ConfidenceOption confidence() {
        return confidence;
    }

    /** As typed, without the project's settings. */
    public Request request(List<String> paths, Path root, Shard shard, Invocation invocation) {
        ClangFlags clang = invocation.clang();
        return new Request(
                invocation.console().directory(),
                root,
                rules.choice(invocation),
                sources.typed(paths, invocation),
                new Settings(disabled, clang.checkerOptions(), clang.budgets()),
                shard);
    }
}
