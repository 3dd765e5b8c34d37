package dev.proviso.driver.triage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Baselines, comments, excludes and thresholds: what lets old code into CI. */
class AdoptionTest {
    private Workspace here;

    @BeforeEach
    void workspace(@TempDir Path folder) {
        here = new Workspace(folder).withRules();
    }

    private Run check(String body, String... options) {
        here.write("a.c", Workspace.API + "void a(void) {\n" + body + "\n}\n");
        return here.run(
                Stream.concat(Stream.of("check", "a.c"), Stream.of(options)).toArray(String[]::new));
    }

    @Test
    void aBaselineSurvivesMovedReindentedAndCommentedLines() {
        check("run(input());", "-o", "old.sarif").exits(1);
        check("\n\nint unrelated = 0;\n\t run( input() ); // later", "--baseline", "old.sarif")
                .exits(0)
                .says("0 new findings", "1 in the baseline");
    }

    @Test
    void aBaselineHidesNothingNew() {
        check("run(input());", "-o", "old.sarif").exits(1);
        check("const char *t = input();\nrun(t);\nrun(input());", "--baseline", "old.sarif")
                .exits(1)
                .finds("a.c:4 run");
        Run twin = check("run(input());\nrun(input());", "--baseline", "old.sarif", "--format", "sarif");
        assertEquals(1, twin.sarif("results").getAsJsonArray().size());
        assertEquals("new", twin.sarif("results/0/baselineState").getAsString());
    }

    @Test
    void aNewExitOfAnOldLeakIsNew() {
        String code = """
                #include <stdlib.h>
                int a(void), b(void);
                int f(void) {
                  char *p = malloc(8);
                  if (a()) return 1;
                %s  free(p);
                  return 0;
                }
                """;
        here.write("leak.c", code.formatted(""));
        here.run("check", "leak.c", "-o", "old.sarif").exits(1);
        here.write("leak.c", code.formatted("  if (b()) return 2;\n"));
        here.run("check", "leak.c", "--baseline", "old.sarif")
                .finds("leak.c:4 memory-leak")
                .prints("leak.c:6:12: note: Also here:", "(new)");
        here.run("check", "leak.c", "-o", "old.sarif").exits(1);
        here.run("check", "leak.c", "--baseline", "old.sarif").exits(0);
    }

    @Test
    void aBaselineHoldsInAnotherCheckout() {
        here.write("one/src/a.c", Workspace.faulty("a"));
        here.write("two/src/a.c", Workspace.faulty("a"));
        here.in("one").run("check", "src", "-o", "../old.sarif").exits(1);
        here.in("two").run("check", "src", "--baseline", "../old.sarif").exits(0);
        here.in("two/src")
                .run("check", ".", "--source-root", "..", "--baseline", "../../old.sarif")
                .exits(0);
    }

    @Test
    void aFileThatIsNoReportOfOursIsNoBaseline() {
        here.write("other.sarif", "{\"runs\": [{\"tool\": {\"driver\": {\"name\": \"Other\"}}}]}");
        check("", "--baseline", "other.sarif").exits(2).says("holds no run of Proviso");
        here.write("list.json", "[]");
        check("", "--baseline", "list.json").exits(2).says("is not a SARIF report");
    }

    @Test
    void fingerprintsSeeCodeButNotCommentsOrSpacing() {
        assertEquals("f(\"a // b\\\" \",'\"');", Fingerprints.code(" f( \"a // b\\\" \", /* c */ '\"' ); // d"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run(input()); // proviso-ignore: run the input is ours",
                "// proviso-ignore: run the input is ours\nrun(input());",
                "/* proviso-ignore: run\n   the input is ours */\nrun(input());",
                "// proviso-ignore:\u00A0run\u00A0ours\nrun(input());",
                "// proviso-ignore: run the input\n// is ours\nrun(input());",
                "// proviso-ignore: run\n/* the input is ours */\nrun(input());",
                "run(\n  input()); // proviso-ignore: run the input is ours"
            })
    void aCommentSuppressesOnItsLineOrTheNext(String body) {
        Run run = check(body).exits(0).says("1 suppressed");
        assertFalse(run.err().contains("warning"), run.err());
    }

    @Test
    void aCommentSuppressesOneLineAndOnlyItsChecks() {
        check("run(input()); // proviso-ignore: run ours\nrun(input());").finds("a.c:4 run");
        check("run(input()); // proviso-ignore: memory-leak, format-string ours")
                .finds("a.c:3 run");
        check("run(input()); run(\"// proviso-ignore: run not a comment\");").finds("a.c:3 run");
    }

    @Test
    void commentsThatDoNothingGetAWarning() {
        check("run(\"ls\"); // proviso-ignore: run mended").exits(0).says("a.c:3:12: warning:", "no longer suppresses");
        check("run(input()); // proviso-ignore: rum typo").exits(1).says("did you mean 'run'?");
        check("run(input()); // proviso-ignore").exits(1).says("write 'proviso-ignore: CHECK-ID reason'");
        check("run(input()); // proviso-ignore: run").exits(0).says("gives no reason");
    }

    @Test
    void aRunOnAPartOfTheProgramAdvisesNoRemoval() {
        here.write("sink.c", Workspace.API + "void sink(const char *t) {\n  run(t); // proviso-ignore: run ours\n}\n");
        here.write("source.c", Workspace.API + "void sink(const char *);\nvoid go(void) { sink(input()); }\n");
        here.write("compile_commands.json", """
                [{"directory": ".", "command": "cc -c sink.c", "file": "sink.c"},
                 {"directory": ".", "command": "cc -c source.c", "file": "source.c"}]""");
        here.run("check", "-p", ".").exits(0).says("1 suppressed");
        assertFalse(here.run("check", "-p", ".", "sink.c").exits(0).err().contains("proviso-ignore"));
        assertFalse(here.run("check", "sink.c").says("keep it if").err().contains("remove it"));
        here.write("source.c", "void go(void) {}\n");
        here.run("check", "-p", ".").says("remove it");
        here.run("check", ".").says("remove it");
    }

    @Test
    void aFindingStandsInTheUsersCodeAndNotInALibrarysHeader() {
        here.write("lib/lib.h", Workspace.API + "static inline void wrapped(const char *t) { run(t); }\n");
        String code = "#include <lib.h>\nvoid a(void) {\n  wrapped(input());%s\n}\n";
        here.write("a.c", code.formatted(""));
        here.run("check", "a.c", "--", "-Ilib").finds("lib/lib.h:2 run");
        here.run("check", "a.c", "-o", "old.sarif", "--", "-Ilib").exits(1);
        here.run("check", "a.c", "--exclude", "lib", "--", "-isystem", "lib").finds("a.c:3 run");
        here.run("check", "a.c", "--baseline", "old.sarif", "--", "-isystem", "lib")
                .exits(0);
        here.write("a.c", code.formatted(" // proviso-ignore: run ours"));
        here.run("check", "a.c", "--", "-isystem", "lib").exits(0).says("1 suppressed");
    }

    @Test
    void aSearchThatWasCutShortAdvisesNoRemoval() {
        String body = "int g(void), s = 0;" + " if (g()) s += g();".repeat(50)
                + "\nrun(input()); // proviso-ignore: run ours";
        check(body, "-analyzer-config", "max-nodes=5").says("1 function out of budget", "keep it if");
    }

    @Test
    void aCommentForADisabledCheckIsNotStale() {
        Run run = check("run(input()); // proviso-ignore: run ours", "--disable", "run");
        assertFalse(run.err().contains("proviso-ignore"), run.err());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vendor",
                "vendor/",
                "lib/vendor/*",
                "**/vendor/**",
                "*/vendor/*",
                "./lib",
                "lib/**/v.*",
                "v.[ch]"
            })
    void excludedFilesAndHeadersGiveNoFindings(String glob) {
        here.write("lib/vendor/v.c", Workspace.faulty("v"));
        here.write("lib/vendor/v.h", "static void h(const char *text) { run(text); }\n");
        here.write("a.c", Workspace.faulty("a") + "#include \"lib/vendor/v.h\"\nvoid b(void) { h(input()); }\n");
        here.run("check", ".", "--exclude", glob).finds("a.c:3 run").says("1 excluded file");
    }

    @Test
    void globsMatchWholeNamesBelowTheWorkingDirectory() {
        here.write("lib/vendored/v.c", Workspace.faulty("v"));
        String above = here.folder().getFileName().toString();
        here.run("check", ".", "--exclude", "vendor", "--exclude", "./vendored", "--exclude", above)
                .exits(1);
        here.run("check", ".", "--exclude", here.path("lib").toString()).exits(2);
    }

    @Test
    void theThresholdDecidesTheExitCodeAndNotTheReport() {
        check("run(input());", "--fail-on", "warning").exits(1);
        check("run(input());", "--fail-on", "error").exits(0).finds("a.c:3 run");
        here.write("proviso.yaml", Workspace.RULES + "    severity: error\n");
        check("run(input());", "--fail-on", "error").exits(1);
        check("run(input());", "--fail-on", "never").exits(0).finds("a.c:3 run");
        check("run(input());", "--fail-on", "never", "gone.c").exits(2);
    }

    @Test
    void aBaselineFromAnotherFolderGetsAWarning() {
        here.write("my src/b+c.c", Workspace.faulty("b"));
        here.run("check", "my src", "-o", "old.sarif").exits(1);
        Workspace below = here.in("my src");
        below.run("check", ".", "--baseline", "../old.sarif").exits(1).says("such as 'my src/b+c.c', and none is here");
        below.run("check", ".", "--baseline", "../old.sarif", "--source-root", "..")
                .exits(0);
        here.write("my src/b+c.c", Workspace.faulty("renamed"));
        assertFalse(here.run("check", "my src", "--baseline", "old.sarif")
                .exits(1)
                .err()
                .contains("none is here"));
    }
}
