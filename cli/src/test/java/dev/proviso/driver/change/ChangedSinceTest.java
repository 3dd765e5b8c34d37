package dev.proviso.driver.change;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangedSinceTest {
    private static final String GET = "#include \"../api.h\"\nconst char *get(void) { return \"ls\"; }\n";

    private Workspace top;
    private Workspace here;

    @BeforeEach
    void open(@TempDir Path folder) {
        top = new Workspace(folder);
        here = top.in("my project").withRules();
        assumeTrue(System.getenv("CI") != null
                || here.execute("sh", "-c", "command -v git").exitCode() == 0);
        here.write("api.h", Workspace.API + "const char *get(void);\n#define SCALE 1\n");
        here.write("src/get.c", GET);
        here.write(
                "src/use.c",
                "#include \"../api.h\"\nvoid use(void) { run(get()); }\nint scaled(int x) { return x / SCALE; }\n");
        here.write("src/old.c", Workspace.faulty("old"));
        git(here, "init", "-q");
        commit(here);
    }

    private static void git(Workspace where, String... arguments) {
        Stream<String> command = Stream.of("git", "-c", "user.name=t", "-c", "user.email=t@example.invalid");
        where.execute(
                        Map.of("GIT_CONFIG_GLOBAL", "/dev/null"),
                        Stream.concat(command, Stream.of(arguments)).toArray(String[]::new))
                .exits(0);
    }

    private static void commit(Workspace where) {
        git(where, "add", "-A");
        git(where, "commit", "-q", "-m", "step");
    }

    private Run since(String revision) {
        return here.run("check", "src", "--changed-since", revision);
    }

    @Test
    void aFindingMayStandInAFileThatDidNotChange() {
        since("HEAD").exits(0).finds();
        here.write("src/get.c", GET.replace("\"ls\"", "input()"));
        since("HEAD").exits(1).finds("src/use.c:2 run");
        commit(here);
        here.write("api.h", here.read("api.h").replace("SCALE 1", "SCALE 0"));
        since("HEAD").finds("src/use.c:3 division-by-zero");
        since("HEAD~1").prints("src/use.c:2:", "src/use.c:3:");
    }

    @Test
    void movedCodeBringsNothingAndANewFileAllOfItsOwn() throws IOException {
        Files.delete(here.path("src/old.c"));
        here.write("src/moved.c", "\n\n" + Workspace.faulty("old"));
        since("HEAD").exits(0).finds();
        here.write("src/new.c", Workspace.faulty("fresh"));
        since("HEAD").finds("src/new.c:3 run");
    }

    @Test
    void ofTwoLikeLinesTheNewOneIsReported() {
        String code = Workspace.API + "void old(int x) {\n%s  x++;\n  x--;\n  run(input());\n}\n";
        here.write("src/old.c", code.formatted(""));
        commit(here);
        here.write("src/old.c", code.formatted("  run(input());\n"));
        since("HEAD").finds("src/old.c:3 run");
    }

    @Test
    void aNewRuleOrARemovedCommentIsAChange() {
        here.write("src/old.c", Workspace.faulty("old").replace("));\n}", ")); // proviso-ignore: run it is fine\n}"));
        here.write("proviso.yaml", "include: [own.yaml]\n");
        here.write("own.yaml", Workspace.RULES);
        here.write(
                "src/more.c",
                Workspace.API + "void more(void);\nvoid say(const char *);\nvoid more(void) { say(input()); }\n");
        commit(here);
        here.write("src/old.c", Workspace.faulty("old"));
        here.write("own.yaml", Workspace.RULES + "  - {id: said, call: say(text), at: text, message: Said}\n");
        since("HEAD").finds("src/more.c:4 said", "src/old.c:3 run");
    }

    @Test
    void aBuildOutsideTheTreeAndAGeneratedHeaderServeTheRevisionToo() {
        here.write(".gitignore", "made.h\n");
        here.write("made.h", "#define ZERO 0\n");
        here.write(
                "src/old.c",
                "#include <made.h>\n#include <api.h>\nint old(int x) { return x / ZERO; }\nint next(int x) { return x / SCALE; }\n");
        commit(here);
        here.write("api.h", here.read("api.h").replace("SCALE 1", "SCALE 0"));
        top.write("build/compile_commands.json", """
                [{"directory": "%s", "file": "../my project/src/old.c", "arguments": ["cc", "-I../my project", "-c", "old.c"]}]
                """.formatted(top.path("build")));
        top.run("check", "-p", "build", "--changed-since", "HEAD").finds("my project/src/old.c:4 division-by-zero");
        top.in("build")
                .run("check", "-p", ".", "--changed-since", "HEAD")
                .finds(here.path("src/old.c") + ":4 division-by-zero");
    }

    @Test
    void aSubmoduleIsTakenBackToo() {
        Workspace library = here.in("src/library");
        library.write("a.c", Workspace.faulty("inner"));
        git(library, "init", "-q");
        commit(library);
        commit(here);
        library.write("a.c", Workspace.faulty("inner") + "int zero(int x) { return x / 0; }\n");
        commit(library);
        since("HEAD").finds("src/library/a.c:5 division-by-zero");
    }

    @Test
    void theRevisionTakesWhatDidNotChangeFromTheCache() throws IOException {
        here.run("check", "src", "--cache", "../cache");
        long before = entries();
        here.run("check", "src", "--cache", "../cache", "--changed-since", "HEAD")
                .finds();
        // The outcome of the run at most.
        assertEquals(0, (entries() - before) / 2);
    }

    private long entries() throws IOException {
        try (Stream<Path> files = Files.walk(top.path("cache"))) {
            return files.filter(Files::isRegularFile).count();
        }
    }

    @Test
    void nothingRunsThatTheRepositoryConfigures() {
        String script =
                top.script("hook", "touch '" + top.path("ran") + "'\ncat\n").toString();
        here.write(".gitattributes", "* filter=x diff=x\n");
        commit(here);
        for (String key : new String[] {
            "core.fsmonitor", "core.pager", "filter.x.clean", "filter.x.smudge", "diff.x.textconv", "diff.external"
        }) {
            git(here, "config", key, script);
        }
        here.write("src/get.c", GET.replace("\"ls\"", "input()"));
        since("HEAD").finds("src/use.c:2 run");
        assertFalse(Files.exists(top.path("ran")));
    }

    @Test
    void wrongUseIsToldAtOnce() {
        since("nowhere").exits(2).says("cannot compare with 'nowhere'", "has no such commit");
        here.run("check", "src", "--changed-since=--git-dir").exits(2).says("has no such commit");
        here.run("check", "src", "--changed-since", "HEAD", "--shard", "1/2")
                .exits(2)
                .says("needs the whole analysis");
    }
}
