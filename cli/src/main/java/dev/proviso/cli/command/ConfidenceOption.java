package dev.proviso.cli.command;

import dev.proviso.engine.finding.Confidence;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that holds doubtful findings back. */
public final class ConfidenceOption {
    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            description = "Report only findings this sure: high, medium (default) or low.")
    private @Nullable Confidence least;

    public Confidence or(Confidence otherwise) {
        return least == null ? otherwise : least;
    }
}
