package dev.proviso.cli.packs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the summary says of a library's pack. The header is the test's own, so no library need be installed. */
class LibraryNoticesTest {
    private static final String UNLOADED =
            "the code uses SQLite, whose rules are not loaded; add --rules builtin:sqlite";

    private Workspace here;

    @BeforeEach
    void project(@TempDir Path folder) {
        here = new Workspace(folder);
        here.write("sqlite3.h", """
                #define SQLITE_OK 0
                typedef struct sqlite3 sqlite3;
                int sqlite3_open(const char *, sqlite3 **);
                int sqlite3_tune(sqlite3 *);
                int sqlite3_weather(int);
                """);
        here.write("a.c", """
                #include "sqlite3.h"
                void opens(void) { sqlite3 *db; sqlite3_open("a", &db); sqlite3_tune(db); sqlite3_weather(1); }
                """);
    }

    @Test
    void aPackThatIsNotLoadedIsNamedOnce() {
        here.write("b.c", "#include \"sqlite3.h\"\nint rains(void) { return sqlite3_weather(2); }\n");
        Run run = here.run("check", "a.c", "b.c").exits(0).says(UNLOADED);
        assertEquals(run.err().indexOf(UNLOADED), run.err().lastIndexOf(UNLOADED));
    }

    @Test
    void aFunctionThatCanHideALeakIsNamed() {
        Run run = here.run("check", "--rules", "builtin:sqlite", "a.c")
                .exits(0)
                .says("builtin:sqlite does not describe sqlite3_tune, so what it is given is not checked for leaks");
        assertFalse(run.err().contains(UNLOADED), run.err());
    }

    @Test
    void aRuleOfOnesOwnEndsTheNoticeAndShowsTheLeak() {
        here.write("proviso.yaml", "include: builtin:sqlite\nsummaries:\n  - call: sqlite3_tune(db)\n");
        Run run = here.run("check", "a.c").finds("a.c:2 sqlite-connection-leak");
        assertFalse(run.err().contains("builtin:sqlite"), run.err());
    }

    @Test
    void theLibrarysOwnSourceNeedsNoPack() {
        here.write("library.c", """
                #include "sqlite3.h"
                int sqlite3_open(const char *path, sqlite3 **out) { *out = 0; return 1; }
                int sqlite3_tune(sqlite3 *db) { return 0; }
                int sqlite3_weather(int day) { return day; }
                """);
        Run run = here.run("check", "a.c", "library.c").exits(0);
        assertFalse(run.err().contains("builtin:sqlite"), run.err());
    }
}
