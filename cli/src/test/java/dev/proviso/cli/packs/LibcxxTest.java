package dev.proviso.cli.packs;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import org.junit.jupiter.api.Test;

/** {@code builtin:cxx} against libc++, and its rules for the parts of C++20 and C++23 that only Clang reads. */
class LibcxxTest {
    private final Workspace programs = new Workspace(Workspace.ROOT.resolve("configs/src/test/libc++"));

    @Test
    void thePackHolds() {
        need("-stdlib=libc++");
        Run run = programs.run("test", "-j1", ".", "--", "-std=c++23", "-stdlib=libc++");
        run.exits(0).prints("6 passed, 0 failed");
        assertFalse(run.err().contains("is ignored"), run::err);
    }

    @Test
    void itHoldsForLibstdcxxToo() {
        need("-stdlib=libstdc++");
        programs.run("test", "-j1", "--compiler", "clang++-22", "spans.cpp", "ranges.cpp", "--", "-std=c++20")
                .exits(0)
                .prints("2 passed, 0 failed");
    }

    private void need(String library) {
        String probe = "echo '#include <span>' | clang++-22 -std=c++20 " + library + " -fsyntax-only -x c++ -";
        assumeTrue(System.getenv("CI") != null
                || programs.execute("sh", "-c", probe).exitCode() == 0);
    }
}
