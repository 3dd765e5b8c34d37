package dev.proviso.cli.command;

import dev.proviso.cli.console.ExitCode;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.report.Report;
import dev.proviso.driver.report.Words;
import dev.proviso.rules.model.Severity;

/** The least severity of a finding that makes the exit code 1. */
public enum FailOn {
    NOTE,
    WARNING,
    ERROR,
    NEVER;

    private boolean isMetBy(Severity severity) {
        return switch (this) {
            case NOTE -> true;
            case WARNING -> severity != Severity.NOTE;
            case ERROR -> severity == Severity.ERROR;
            case NEVER -> false;
        };
    }

    public int exitCode(Report report) {
        if (report.count(Gap.Kind.INTERNAL) > 0) {
            return ExitCode.INTERNAL_ERROR;
        }
        if (report.lacksInput()) {
            return ExitCode.BAD_INPUT;
        }
        boolean fails = report.results().stream()
                .anyMatch(result -> isMetBy(result.check().severity()));
        return fails ? ExitCode.FINDINGS : ExitCode.CLEAN;
    }

    @Override
    public String toString() {
        return Words.of(this);
    }
}
