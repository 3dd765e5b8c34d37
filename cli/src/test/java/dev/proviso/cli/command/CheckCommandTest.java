package dev.proviso.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import dev.proviso.driver.input.SourceFinder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    private Workspace here;

    @BeforeEach
    void workspace(@TempDir Path folder) {
        here = new Workspace(folder).withRules();
        here.write("a.c", Workspace.faulty("a"));
    }

    @Test
    void findingsGoToStandardOutputAndTheSummaryToStandardError() {
        Run run = here.run("check", "a.c").exits(1).finds("a.c:3 run");
        assertEquals("1 finding in 1 function of 1 file.\nNot analysed: nothing.\n", run.err());
    }

    @Test
    void soundCodeExitsWithZero() {
        here.write("a.c", Workspace.API + "void a(void) { run(\"ls\"); }");
        assertEquals("", here.run("check", "a.c").exits(0).says("0 findings").out());
    }

    @Test
    void theNearestProjectFileServesUnlessRulesAreNamed() {
        here.write("deep/er/b.c", Workspace.faulty("b"));
        here.in("deep/er").run("check", "b.c").finds("b.c:3 run").prints("../../proviso.yaml:");
        here.run("check", "--rules", "builtin:strict", "a.c").exits(0);
    }

    @Test
    void theFileOfAnotherProjectGetsAWarning(@TempDir Path folder) {
        new Workspace(folder).withRules().write("b.c", Workspace.faulty("b"));
        here.run("check", folder.resolve("b.c").toString()).says("proviso.yaml' is not loaded");
        assertFalse(here.run("check", ".").err().contains("not loaded"));
    }

    @Test
    void theSummarySaysWhichFrontEndReadCxx() {
        here.write("b.cpp", "int b() { return 0; }\n");
        here.run("check", ".", "--frontend", "builtin", "-v")
                .says("b.cpp: note: read by: built-in", "C++ read by: built-in (1 file).");
        assertFalse(here.run("check", "a.c").err().contains("read by"));
    }

    @Test
    void aReportReplacesNoInputOfItsRun() {
        here.write("rules.json", "{\"version\": 1}");
        here.run("check", "--rules", "rules.json", "a.c", "-o", "./rules.json")
                .exits(2)
                .says("an input of this run");
        here.run("check", "a.c", "--shard", "1/1", "-o", "old.sarif").exits(1);
        String old = here.read("old.sarif");
        here.run("check", "a.c", "--baseline", "old.sarif", "-o", "old.sarif")
                .exits(2)
                .says("an input of this run");
        here.run("merge", "old.sarif", "-o", "old.sarif").exits(2).says("an input of this run");
        assertEquals(old, here.read("old.sarif"));
    }

    @Test
    void missingHeadersPointToTheDatabaseThatWasNotUsed() {
        here.write("build/compile_commands.json", "[]");
        assertFalse(here.run("check", "a.c").err().contains("-p"));
        here.write("b.c", "#include <api.h>\n");
        here.run("check", "a.c", "b.c").says("headers are missing; '-p build' takes the flags of the build");
    }

    @Test
    void theProbesOfBuildSystemsAreNoSources() {
        here.write("build/CMakeFiles/probe.c", Workspace.faulty("cmake"));
        here.write("build/meson-private/probe.c", Workspace.faulty("meson"));
        here.run("check", ".").finds("a.c:3 run");
    }

    @Test
    void everyExampleShowsFindingsFromTheProjectsRoot() throws IOException {
        for (Path example : SourceFinder.children(Workspace.ROOT.resolve("examples"))) {
            new Workspace(Workspace.ROOT).run("check", example.toString()).exits(1);
        }
    }

    @Test
    void theDefaultPacksAndSingleChecksCanBeTurnedOff() {
        here.write("b.c", "#include <stdlib.h>\nvoid b(void) { char *c = getenv(\"C\"); if (c) system(c); }");
        here.run("check", ".").finds("b.c:2 command-injection", "a.c:3 run");
        here.run("check", "--no-default-rules", ".").finds("a.c:3 run");
        here.run("check", "--disable", "run", ".").finds("b.c:2 command-injection");
    }

    @Test
    void compilerFlagsFollowTwoDashes() {
        here.write("include/api.h", Workspace.API);
        here.write("b.c", "#include <api.h>\n#ifdef ON\nvoid b(void) { run(input()); }\n#endif\n");
        here.run("check", "b.c", "--", "-Iinclude", "-DON", "-Wall").finds("b.c:3 run");
    }

    @Test
    void faultyRulesStopTheRunBeforeAnyAnalysis() {
        here.write("proviso.yaml", "sinkz: []\n");
        Run run = here.run("check", "a.c").exits(2).says("proviso.yaml:1:1: error:", "nothing was analysed");
        assertEquals("", run.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    chek a.c                     | did you mean 'check'?
                    check                        | nothing to analyse
                    check gone.c                 | gone.c: cannot be read: no such file
                    check --fromat sarif a.c     | did you mean '--format'?
                    check --format xml a.c       | --format takes one of text, sarif, html, github, gitlab, junit, not 'xml'
                    check --fail-on eror a.c     | did you mean 'error'?
                    check -DX a.c                | compiler flags go after '--'
                    check -j 0 a.c               | at least 1
                    check --disable rum a.c      | did you mean 'run'?
                    check --shard 3/2 a.c        | from 1 to N
                    check --shard 0/2 a.c        | from 1 to N
                    check -o gone/r.sarif a.c    | its folder does not exist
                    check -o a.c a.c             | names a source file
                    check -o proviso.yaml a.c    | names a rule file
                    check --stats a.c a.c        | --stats 'a.c' names a source file
                    check -o compile_commands.json a.c | names a compilation database
                    check --rules  a.c           | the argument after '--rules' is empty
                    check  a.c                   | the argument after 'check' is empty
                    check --disable memory a.c   | name any of memory-double-release, memory-leak
                    schema a.c                   | 'a.c' is one argument too many
                    check --exclude [ a.c        | is not a glob
                    check --exclude *.c a.c      | every file is excluded
                    check --baseline a.c a.c     | not valid JSON
                    check --source-root a.c a.c  | is not a folder
                    check -p .                   | has no compile_commands.json
                    check a.c -- @gone.rsp       | response file 'gone.rsp'
                    """)
    void aWrongCommandLineIsExplained(String words, String message) {
        assertEquals("", here.run(words.split(" ", -1)).exits(2).says(message).out());
    }

    @Test
    void aDashSendsTheStatisticsToStandardOutput() {
        here.run("check", "a.c", "-o", "report.txt", "--stats", "-").exits(1).prints("\"fullyLowered\": 1");
        assertFalse(here.path("-").toFile().exists());
    }

    @Test
    void aMissingFileCostsOnlyItself() {
        here.run("check", "gone.c", "a.c").exits(2).finds("a.c:3 run").says("gone.c: error:", "1 unreadable input");
    }

    @Test
    void sourcesWithoutAFunctionAreNothingToAnalyse() {
        here.write("a.c", "");
        here.run("check", "a.c").exits(2).says("Nothing to analyse");
    }

    @Test
    void theSummarySaysWhatWasNotAnalysed() {
        here.write("b.c", "#include \"gone.h\"\nint broken(void) { return 1 +* / ; }\n");
        here.run("check", ".")
                .exits(1)
                .finds("a.c:3 run")
                .says("b.c:1:", "gone.h", "b.c:2:", "Not analysed: 1 missing header, 1 piece of unparsed code");
    }

    @Test
    void longListsOfGapsAreCutUnlessVerbose() {
        here.write(
                "b.c",
                IntStream.range(0, 30)
                        .mapToObj(i -> "#include \"gone" + i + ".h\"\n")
                        .collect(Collectors.joining()));
        Run brief = here.run("check", ".").says("10 more missing headers; --verbose lists them", "30 missing headers");
        assertFalse(brief.err().contains("gone29.h"));
        here.run("check", "--verbose", ".").says("gone29.h");
    }

    @Test
    void statisticsCountFunctionsAndTimePhases() {
        here.run("check", "--stats", "stats.json", "a.c").exits(1);
        JsonObject stats = JsonParser.parseString(here.read("stats.json")).getAsJsonObject();
        assertEquals(1, stats.get("functions").getAsInt());
        assertEquals(1, stats.get("fullyLowered").getAsInt());
        assertEquals(0, stats.get("budgetsHit").getAsInt());
        assertTrue(stats.get("blocksReached").getAsInt() > 0);
        assertEquals(
                List.of("rules", "parse", "link", "infer", "analyse", "report", "total"),
                List.copyOf(stats.getAsJsonObject("seconds").keySet()));
    }

    @Test
    void theOutputIsTheSameOnAnyNumberOfThreadsAndInAnyOrderOfFiles() {
        IntStream.range(0, 12).forEach(i -> here.write("more/f" + i + ".c", Workspace.faulty("f" + i)));
        Run one = here.run("check", "-j1", "--format", "sarif", "a.c", "more").says("13 findings");
        assertEquals(one, here.run("check", "-j", "7", "--format", "sarif", "more", "a.c"));
    }

    @Test
    void progressShowsOnlyOnATerminal() {
        here.run(Map.of(), Set.of("err"), "check", "a.c")
                .says("\r\u001b[KAnalysing [########################] 1/1\r\u001b[K");
        assertFalse(here.run(Map.of("TERM", "dumb"), Set.of("err"), "check", "a.c")
                .err()
                .contains("\r"));
    }

    @Test
    void helpAndVersion() {
        here.run("--help").exits(0).prints("check", "merge", "completion");
        here.run("check", "--help").exits(0).prints("--baseline", "-analyzer-config");
        here.run("help", "merge").exits(0).prints("proviso merge");
        here.run().exits(2).says("Usage: proviso");
        assertTrue(here.run("--version").exits(0).out().matches("proviso \\d+\\.\\d+\\.\\d+\n"));
    }

    @Test
    void bashCompletesCommandsOptionsAndTheirValues() {
        here.write("completion.sh", here.run("completion").exits(0).out());
        here.write("try.sh", """
                source completion.sh
                try() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_proviso; echo "${COMPREPLY[*]}"; }
                try proviso che
                try proviso check --base
                try proviso check --format sa
                """);
        assertEquals(
                "check\n--baseline\nsarif\n", here.execute("bash", "try.sh").out());
    }
}
