package dev.proviso.driver.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.proviso.api.Outcome;
import dev.proviso.api.Proviso;
import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The settings in proviso.yaml, the files of subfolders, and what {@code init} writes. */
class ProjectSettingsTest {
    private static final String ZERO = "int %s(void) { int z = 0; return 1 / z; }\n";

    private Workspace here;

    @BeforeEach
    void workspace(@TempDir Path folder) {
        here = new Workspace(folder.resolve("a [project] {x}"));
        here.write("src/a.c", Workspace.faulty("a"));
    }

    private void settings(String settings) {
        here.write("proviso.yaml", "project: {" + settings + "}\n" + Workspace.RULES);
    }

    private void database(String flags) {
        here.write(
                "build/compile_commands.json",
                "[{\"directory\": \".\", \"command\": \"cc " + flags + " -c ../src/a.c\", \"file\": \"../src/a.c\"}]");
    }

    @Test
    void aBareCheckIsTheSameFromEveryFolder() {
        settings("sources: [src], flags: [-Iinclude, -D ON], exclude: [src/vendor]");
        here.write("include/api.h", Workspace.API);
        here.write("src/b.c", "#include <api.h>\n#ifdef ON\nvoid b(void) { run(input()); }\n#endif\n");
        here.write("src/vendor/v.c", Workspace.faulty("v"));
        here.write("tools/t.c", Workspace.faulty("t"));
        for (String folder : List.of("", "src", "src/vendor")) {
            here.in(folder).run("check").finds("src/a.c:3 run", "src/b.c:3 run").says("1 excluded file");
        }
    }

    @Test
    void theCommandLineWins() {
        settings("sources: [src], flags: [-Iours, -DLEVEL=1], exclude: [vendor], fail-on: error");
        here.write("ours/h.h", "#define THEIRS 0\n");
        here.write("theirs/h.h", "#define THEIRS 1\n");
        here.write(
                "vendor/v.c",
                Workspace.API + "#include <h.h>\nvoid v(void) { if (THEIRS && LEVEL == 2) run(input()); }\n");
        here.run("check").finds("src/a.c:3 run").exits(0);
        here.run("check", "--fail-on", "note").exits(1);
        here.run("check", "vendor").finds();
        here.run("check", "vendor", "--", "-Itheirs", "-DLEVEL=2").finds("vendor/v.c:3 run");
    }

    @Test
    void theBaselineIsWrittenUsedAndSetAside() {
        settings("database: build, baseline: old.sarif");
        here.run("check").exits(2).says("proviso.yaml:1:", "'build' does not exist");
        database("");
        here.run("check").exits(1).says("'old.sarif' does not exist");
        here.run("check", "-o", "old.sarif").exits(1);
        here.run("check", "-o", "old.sarif").exits(1);
        here.in("src").run("check").exits(0).says("1 in the baseline");
        here.run("check", "--no-baseline").exits(1);
    }

    @Test
    void faultySettingsAreErrorsAtTheirPlace() {
        settings("sources: [src], fail-on: eror");
        here.run("check").exits(2).says("proviso.yaml:1:");
        settings("sources: [src], flags: [-analyzer-config=max-node=1]");
        here.run("check").exits(2).says("proviso.yaml:1:", "'max-nodes'");
    }

    @Test
    void rulesThatLeaveTheProjectsOutAreSaidTo() {
        settings("sources: [src]");
        here.run("check", "--rules", "builtin:strict").exits(0).says("the rules of 'proviso.yaml' are not loaded");
        here.write("more.yaml", "include: [./proviso.yaml]\n");
        for (String rules : List.of("proviso.yaml", "more.yaml")) {
            assertFalse(here.run("check", "--rules", rules).exits(1).err().contains("not loaded"));
        }
    }

    @Test
    void aSubfoldersRulesHoldForItsCallsAlone() {
        here.write("proviso.yaml", "project: {sources: [.]}\n");
        here.write("rules/api.yaml", Workspace.RULES);
        for (String folder : List.of("one", "two")) {
            here.write(folder + "/proviso.yaml", "include: [../rules/api.yaml]\n");
            here.write(folder + "/deep/f.c", Workspace.faulty(folder));
        }
        here.run("check").finds("one/deep/f.c:3 run", "two/deep/f.c:3 run");
        here.in("one/deep").run("check", "f.c").finds("one/deep/f.c:3 run");
    }

    @Test
    void aSubfolderTurnsChecksOffForItselfAlone() {
        settings("sources: [src, tests]");
        here.write("tests/proviso.yaml", "disable: [run]\n");
        here.write(
                "tests/t.c",
                Workspace.faulty("t") + "// proviso-ignore: run from before\nvoid u(void) { run(input()); }\n");
        here.write("stb/proviso.yaml", "disable: [division-by-zero]\n");
        here.write("stb/stb.h", ZERO.formatted("stb"));
        here.write("src/z.c", ZERO.formatted("z") + "#include \"../stb/stb.h\"\n");
        here.write("fixtures/proviso.yaml", "broken on purpose: [\n");
        here.write("fixtures/f.c", "");
        Run run = here.run("check").finds("src/z.c:1 division-by-zero", "src/a.c:3 run");
        assertFalse(run.err().contains("proviso-ignore"), run.err());
    }

    @Test
    void twoSubfoldersMayWordOneCheckDifferently() {
        here.write("src/proviso.yaml", Workspace.RULES);
        here.write("tools/proviso.yaml", Workspace.RULES.replace("is run", "is started"));
        here.write("tools/t.c", Workspace.faulty("t"));
        here.run("check", ".")
                .exits(1)
                .finds("src/a.c:3 run", "tools/t.c:3 run")
                .says("tools/proviso.yaml:", "warning");
    }

    @Test
    void theAnalyzerFlagsOfADatabaseCount() {
        here.write("taint.yaml", Workspace.RULES);
        database(
                "--analyze -Xclang -analyzer-config -Xclang api-yaml=../taint.yaml,mode=deep -Xanalyzer -analyzer-output=text");
        Run run = here.run("check", "-p", "build").finds("src/a.c:3 run").says("'mode'", "Not analysed: nothing.");
        assertEquals(
                1, run.err().lines().filter(line -> line.contains("warning")).count());
        here.write("src/a.c", Workspace.API + ZERO.formatted("a"));
        database("-Xclang -analyzer-disable-checker=core");
        here.run("check", "-p", "build").exits(0);
        here.run("check", "-p", "build", "-analyzer-checker=core").exits(1);
    }

    @Test
    void theJavaEntryPointReadsSettingsAndAnalyzerFlags() throws Exception {
        here.write("taint.yaml", Workspace.RULES);
        here.write("proviso.yaml", "project: {sources: [src]}\n");
        Proviso proviso = Proviso.in(here.folder());
        assertEquals(List.of(), proviso.analyse().findings());
        Outcome outcome = proviso.confidence("high")
                .flags("-Xclang", "-analyzer-config", "-Xclang", "api-yaml=taint.yaml")
                .analyse();
        assertEquals(
                List.of("high"),
                outcome.findings().stream().map(Outcome.Finding::confidence).toList());
    }

    @Test
    void initNamesTheSourcesOfAProjectWithoutABuild() {
        here.write("include/zero.h", "#define ZERO 0\n");
        here.write("my, lib/z.c", "#include <zero.h>\nint z(void) { int z = ZERO; return 1 / z; }\n");
        here.write("vendor/v.c", ZERO.formatted("v"));
        here.run("init").exits(0);
        here.run("check").finds("my, lib/z.c:2 division-by-zero").says("Not analysed: nothing.");
        here.run("test", "proviso-sample.c").exits(0);
    }

    @Test
    void initPreparesForCMakeAndLeavesItsSampleOutOfTheProject() {
        here.write("CMakeLists.txt", "");
        here.run("init").prints("cmake -B build");
        here.run("test", "proviso-sample.c").exits(0);
        database("");
        assertFalse(here.run("check").exits(0).says("of 1 file").err().contains("warning"));

        Workspace flat = here.in("../flat");
        flat.write("main.c", "int main(void) { return 0; }\n");
        flat.run("init").exits(0);
        flat.run("check").exits(0).says("of 1 file");
    }
}
