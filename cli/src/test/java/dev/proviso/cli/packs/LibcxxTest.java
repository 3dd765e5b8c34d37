package dev.proviso.cli.packs;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.proviso.cli.Workspace;
import org.junit.jupiter.api.Test;

/** {@code builtin:cxx} against libc++, and its rules for the parts of C++20 and C++23 that only Clang reads. */
class LibcxxTest {
    @Test
    void thePackHolds() {
        Workspace root = new Workspace(Workspace.ROOT);
        String probe = "echo '#include <version>' | clang++-22 -stdlib=libc++ -fsyntax-only -x c++ -";
        assumeTrue(
                System.getenv("CI") != null || root.execute("sh", "-c", probe).exitCode() == 0);
        root.run("test", "-j1", "configs/src/test/libc++").exits(0).prints("1 passed, 0 failed");
    }
}
