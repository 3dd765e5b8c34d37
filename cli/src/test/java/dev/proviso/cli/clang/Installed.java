package dev.proviso.cli.clang;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.proviso.cli.Workspace;

/** The oldest and the newest Clang that are understood. */
final class Installed {
    static final String OLDEST = "clang++-14";
    static final String NEWEST = "clang++-22";

    private Installed() {}

    /** Skips the test where the program is missing, except in CI. */
    static void need(String program) {
        Workspace root = new Workspace(Workspace.ROOT);
        assumeTrue(System.getenv("CI") != null
                || root.execute("sh", "-c", "command -v " + program).exitCode() == 0);
    }
}
