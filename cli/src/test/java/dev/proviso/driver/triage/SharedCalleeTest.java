package dev.proviso.driver.triage;

import dev.proviso.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Findings that share a place are one only if they share their cause. */
class SharedCalleeTest {
    @Test
    void eachCallerThatPassesFreedMemoryHasItsOwnFinding(@TempDir Path folder) {
        Workspace here = new Workspace(folder);
        here.write("a.c", """
                #include <stdlib.h>
                static int peek(const int *cell) { return *cell; }
                int one(int *cell) { free(cell); return peek(cell); }
                int two(int *cell) { free(cell); return peek(cell) + 1; }
                """);
        here.run("check", "a.c").finds("a.c:2 memory-use-after-release", "a.c:2 memory-use-after-release");
    }

    @Test
    void eachCallersUnsetObjectIsOneFindingHoweverManyOfItsMembersAreRead(@TempDir Path folder) {
        Workspace here = new Workspace(folder);
        here.write("a.c", """
                struct size { int width, height; };
                static int area(const struct size *size) {
                  int width = size->width;
                  return width * size->height;
                }
                int one(void) { struct size size; return area(&size); }
                int two(void) { struct size size; return area(&size) + 1; }
                """);
        here.run("check", "a.c").finds("a.c:3 uninitialized-value", "a.c:3 uninitialized-value");
    }
}
