package dev.proviso.cli.console;

/** The exit codes of every command. Where several apply, the highest is given. */
public final class ExitCode {
    public static final int CLEAN = 0;
    public static final int FINDINGS = 1;
    public static final int BAD_INPUT = 2;
    public static final int INTERNAL_ERROR = 3;

    private ExitCode() {}
}
