package dev.proviso.driver.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import dev.proviso.driver.cache.Cached.Work;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
    private static final Work NONE = new Work(0, 0, 0);

    private Workspace top;
    private Workspace here;
    private Cached cached;

    @BeforeEach
    void open(@TempDir Path folder) {
        top = new Workspace(folder);
        here = project(top.in("project"));
        cached = new Cached(here, folder.resolve("cache"));
    }

    private static Workspace project(Workspace here) {
        here.withRules().write("include/api.h", Workspace.API + "const char *get(void);\n#define SCALE 1\n");
        here.write(
                "get.c",
                "#include \"api.h\"\nconst char *get(void) { return input(); }\nconst char *where(void) { return __FILE__; }\n");
        here.write(
                "use.c",
                "#include \"api.h\"\nvoid use(void) { run(get()); }\nint scaled(int x) { return x / SCALE; }\n");
        here.write("other.c", "int other(int x) { return x / 2; }\n");
        return here;
    }

    private Work check() {
        return cached.check(".", "--", "-Iinclude");
    }

    @Test
    void nothingIsRedoneUntilContentChanges() throws IOException {
        assertEquals(new Work(3, 5, 5), check());
        Files.setLastModifiedTime(here.path("use.c"), FileTime.fromMillis(1000));
        assertEquals(NONE, check());

        FileTime time = Files.getLastModifiedTime(here.path("other.c"));
        Files.setLastModifiedTime(here.write("other.c", "int other(int x) { return x / 0; }\n"), time);
        assertEquals(1, check().files());
        here.write("include/api.h", here.read("include/api.h").replace("SCALE 1", "SCALE 0"));
        assertEquals(2, check().files());
        project(here);
        assertEquals(NONE, check());
    }

    @Test
    void anEditRedoesOnlyWhatDependsOnIt() {
        String code = """
                struct pair { int a, b; char *text; };
                void free(void *);
                int first(int x) {%s return x / 2; }
                int second(int x) { return first(x) + 1; }
                int third(struct pair *p) { p->a = 1; free(p->text); free(p); return 0; }
                int faulty(int x) { return x / 0; }
                """;
        here.write("other.c", code.formatted(""));
        check();
        here.write("other.c", code.formatted(" int unused = 1;"));
        assertEquals(new Work(1, 1, 2), check());
        // The lines below move, which shows only in a finding.
        here.write("other.c", code.formatted(" int unused = 1;\n"));
        assertEquals(new Work(1, 4, 3), check());
    }

    @Test
    void aFindingOutlastsTheMovingOfLinesThatItDoesNotName() {
        String code =
                "int half(int x) { return x / 2; }\n%sint idle(void) { return 0; }\nint next(int x) { return x + 1; }\n";
        here.write("other.c", code.formatted(""));
        here.write("faulty.c", "int next(int);\nint faulty(int x) {\n  next(x);\n  return x / 0;\n}\n");
        check();
        here.write("other.c", code.formatted("\n"));
        assertEquals(0, check().functions());
        here.write("faulty.c", "\n" + here.read("faulty.c"));
        assertEquals(1, check().functions());
    }

    @Test
    void aFindingMovesWithTheBranchThatAHeaderChooses() {
        String twin = "int faulty(int x) { return x / 0; }\n";
        here.write("other.c", "#include \"api.h\"\n#if SCALE == 1\n" + twin + "#else\n" + twin + "#endif\n");
        check();
        here.write("include/api.h", here.read("include/api.h").replace("SCALE 1", "SCALE 2"));
        assertEquals(2, check().functions());
    }

    @Test
    void aHeaderThatWasNotFoundIsADependency() {
        here.write("other.c", "#if __has_include(<zero.h>)\nint other(int x) { return x / 0; }\n#endif\n");
        check();
        here.write("include/zero.h", "");
        assertEquals(1, check().files());
        here.write("api.h", here.read("include/api.h").replace("SCALE 1", "SCALE 0"));
        assertEquals(2, check().files());
    }

    @Test
    void whatClangReadsAndMissesAreDependencies() {
        here.write("a.cpp", "#include \"api.h\"\nint scaled(int x) { return x / SCALE; }\n");
        String[] words = {"a.cpp", "--frontend", "clang", "--", "-Iinclude"};
        boolean hasClang = cached.run(List.of("--cache", cached.cache().toString()), words)
                .err()
                .matches("(?s).*Clang \\d.*");
        assumeTrue(hasClang || System.getenv("CI") != null);
        assertEquals(NONE, cached.check(words));
        here.write("api.h", here.read("include/api.h").replace("SCALE 1", "SCALE 0"));
        assertEquals(1, cached.check(words).files());
    }

    @Test
    void theSameTextInAnotherEncodingIsAnotherUnit() {
        String code = "int other(int x) { return x / (int)(sizeof \"é\" - 2); }\r\n";
        here.write("other.c", code);
        check();
        here.write("other.c", code.getBytes(StandardCharsets.ISO_8859_1));
        assertEquals(1, check().files());
        here.write("other.c", code.replace("\r", "").getBytes(StandardCharsets.UTF_16));
        assertEquals(NONE, check());
    }

    @Test
    void flagsAndOptionsAreDependencies() {
        check();
        assertEquals(3, cached.check(".", "--", "-Iinclude", "-Dinput=safe").files());
        assertEquals(0, cached.check(".", "--disable", "run", "--", "-Iinclude").files());
        assertEquals(
                0, cached.check(".", "--exclude", "get.c", "--", "-Iinclude").files());
        here.write("proviso.yaml", Workspace.RULES.replace("Untrusted data", "Something"));
        assertEquals(0, check().files());
    }

    @Test
    void warningsAboutRulesComeAgain() {
        here.write("proviso.yaml", Workspace.RULES.replace("input()", "inptu()"));
        check();
        assertEquals(NONE, check());
        cached.run(List.of("--cache", cached.cache().toString()), ".", "--", "-Iinclude")
                .says("'inptu' matches nothing");
    }

    @Test
    void itServesAtAnotherPath() throws IOException {
        cached.check(".", "--", "-I" + here.path("include"));
        Workspace there = project(top.in("else/where/longer"));
        Cached moved = new Cached(there, Files.move(cached.cache(), top.path("restored")));
        assertEquals(NONE, moved.check(".", "--", "-I" + there.path("include")));
        there.write("other.c", "int other(int x) { return x / 0; }\n");
        assertEquals(1, moved.check(".", "--", "-I" + there.path("include")).files());
    }

    @Test
    void codeThatSpellsItsOwnPathStaysThere() {
        String code = "int is(const char *);\nint other(void) { int z = 0; if (is(\"" + here.path("other.c")
                + "\")) return 1 / z; return 0; }\n";
        here.write("other.c", code);
        check();
        Workspace there = project(top.in("there"));
        there.write("other.c", code);
        assertEquals(
                1,
                new Cached(there, cached.cache()).check(".", "--", "-Iinclude").files());
    }

    @Test
    void aCacheThatCannotBeWrittenCostsOneWarning() {
        top.write("file", "");
        Run fresh = cached.run(List.of("--no-cache"), ".", "--", "-Iinclude");
        Run blocked = cached.run(List.of("--cache", top.path("file").toString()), ".", "--", "-Iinclude");
        assertEquals(fresh.out(), blocked.exits(fresh.exitCode()).out());
        assertEquals(
                1,
                blocked.err()
                        .lines()
                        .filter(line -> line.contains("cannot write to the cache"))
                        .count());
    }

    @Test
    void theOldestEntriesGoAtTheLimit() throws IOException {
        check();
        Path old = top.write("cache/entries/00/" + "0".repeat(30), new byte[200 << 10]);
        Path foreign = top.write("cache/entries/00/notes.txt", new byte[200 << 10]);
        Files.setLastModifiedTime(old, FileTime.fromMillis(1000));
        Files.delete(top.path("cache/entries/size"));
        here.write("other.c", "int other(void) { return 1; }\n");
        cached.check(".", "--cache-size", "200K", "--", "-Iinclude");
        assertFalse(Files.exists(old));
        assertTrue(Files.exists(foreign));
        assertEquals(NONE, check());
        here.run("check", ".", "--cache-size", "lots").exits(2).says("--cache-size takes a whole number and a unit");
    }

    @Test
    void itIsOnByDefaultInTheUsersCacheFolder() {
        String home = top.path("home").toString();
        here.run(Map.of("HOME", home, "PROVISO_CACHE", "off"), Set.of(), "check", "other.c");
        here.run(Map.of("HOME", home), Set.of(), "check", "other.c", "--no-cache");
        assertFalse(Files.exists(top.path("home")));
        here.run(Map.of("HOME", home), Set.of(), "check", "other.c");
        assertEquals(NONE, new Cached(here, top.path("home/.cache/proviso")).check("other.c"));
    }

    @Test
    void buildsInFoldersDifferByContent() throws IOException {
        top.write("one/dev/proviso/A.class", "same");
        top.write("two/dev/proviso/A.class", "same");
        assertEquals(Build.of(Set.of(top.path("one"))), Build.of(Set.of(top.path("two"))));
        top.write("two/dev/proviso/A.class", "sane");
        assertNotEquals(Build.of(Set.of(top.path("one"))), Build.of(Set.of(top.path("two"))));
    }

    @Test
    void shardsDivideTheParsing() {
        String cache = cached.cache().toString();
        here.run("check", ".", "--cache", cache, "--shard", "1/2", "--parse-only", "--", "-Iinclude")
                .exits(0)
                .says("Parsed 2 files");
        here.run("check", ".", "--cache", cache, "--shard", "2/2", "--parse-only", "--", "-Iinclude")
                .exits(0)
                .says("Parsed 1 file");
        assertEquals(new Work(0, 5, 3), cached.check(".", "--shard", "1/2", "--", "-Iinclude"));
        assertEquals(new Work(0, 0, 2), cached.check(".", "--shard", "2/2", "--", "-Iinclude"));
        here.run("check", ".", "--parse-only").exits(2).says("the cache, which is off");
    }
}
