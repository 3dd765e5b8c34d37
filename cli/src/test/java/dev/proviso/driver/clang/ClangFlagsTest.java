package dev.proviso.driver.clang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.checkers.Checkers;
import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import dev.proviso.rules.load.RuleLoader;
import dev.proviso.rules.model.RuleSet;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClangFlagsTest {
    private Workspace here;

    @BeforeEach
    void workspace(@TempDir Path folder) {
        here = new Workspace(folder);
        here.write("rules.yaml", Workspace.RULES);
        here.write("a.c", Workspace.faulty("a"));
        here.write("zero.c", "int zero(void) { int z = 0; return 1 / z; }\n");
    }

    private Run check(String words) {
        return here.run(("check " + words).split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-analyzer-config api-yaml=rules.yaml",
                "-analyzer-config=max-loop=3,api-yaml=rules.yaml",
                "-Xclang -analyzer-config -Xclang optin.taint.TaintPropagation:Config=rules.yaml",
                "-Xanalyzer -analyzer-config -Xanalyzer alpha.security.taint.TaintPropagation:Config=rules.yaml",
                "-- -O2 -Xclang -analyzer-config -Xclang api-yaml=rules.yaml"
            })
    void everySpellingLoadsRules(String flags) {
        check("a.c " + flags).finds("a.c:3 run");
    }

    @Test
    void checkersAndPackagesAreMappedInOrder() {
        check("zero.c -analyzer-disable-checker=core.DivideZero").exits(0);
        check("zero.c -analyzer-disable-checker core").exits(0);
        check("zero.c -analyzer-disable-checker=core -analyzer-checker=core.DivideZero")
                .finds("zero.c:1 division-by-zero");
    }

    @Test
    void aCheckerWithoutACounterpartGetsAWarning() {
        check("zero.c -analyzer-checker=deadcode.DeadStores,unix.Maloc")
                .exits(1)
                .says(
                        "warning: Clang's checker 'deadcode.DeadStores' has no counterpart",
                        "did you mean 'unix.Malloc'?");
    }

    @Test
    void whatScanBuildAndCodeCheckerPassCostsOneWarning() {
        Run run = check("zero.c --analyze -Xclang -analyzer-output=plist-multi-file -Xclang -analyzer-store=region"
                + " -Xanalyzer -analyzer-output -Xanalyzer text --analyzer-output html -maxloop 8 -enable-checker core"
                + " -Xclang -analyzer-config -Xclang expand-macros=true,aggressive-binary-operation-simplification=true"
                + " -Xclang -analyzer-checker=deadcode.DeadStores -- -Xclang -analyzer-max-loop -Xclang 4");
        run.finds("zero.c:1 division-by-zero").says("'-analyzer-output'", "'expand-macros'", "'deadcode.DeadStores'");
        assertEquals(
                1, run.err().lines().filter(line -> line.contains("warning")).count());
    }

    @Test
    void aCheckStaysOnWhileAnotherCheckerOfItIsAskedFor() {
        check("zero.c -analyzer-checker=core -analyzer-disable-checker=optin.taint.TaintedDiv")
                .exits(1);
        check("zero.c -analyzer-checker=core -analyzer-disable-checker=core.DivideZero")
                .exits(0);
    }

    @Test
    void inspectionIsOffUntilAskedFor() {
        here.write("d.c", "void clang_analyzer_eval(int);\nvoid d(void) { clang_analyzer_eval(1); }\n");
        check("d.c").exits(0);
        check("d.c -analyzer-checker=debug.ExprInspection").finds("d.c:2 debug").prints("TRUE");
    }

    @Test
    void aSmallBudgetIsSaidToHaveRunOut() {
        here.write(
                "long.c", "int g(void);\nint f(void) { int s = 0;" + " if (g()) s += g();".repeat(50) + " return s; }");
        check("long.c -analyzer-config max-nodes=5").says("'f' ran out of budget", "1 function out of budget");
    }

    @Test
    void aControlledEnvironmentIsTrusted() {
        here.write("e.c", "#include <stdlib.h>\nvoid e(void) { char *c = getenv(\"C\"); if (c) system(c); }");
        check("e.c -analyzer-config assume-controlled-environment=false").exits(1);
        check("e.c -analyzer-config assume-controlled-environment=true").exits(0);
    }

    @Test
    void wrongKeysAndValuesAreErrors() {
        check("a.c -analyzer-config max-node=5").exits(2).says("did you mean 'max-nodes'?");
        check("a.c -analyzer-config max-nodes=many").exits(2).says("takes a number");
        check("a.c -analyzer-config assume-controlled-environment=1").exits(2).says("true or false");
        check("a.c -analyzer-config api-yaml").exits(2).says("needs a value");
        check("a.c -Xclang -analyzer-config").exits(2).says("needs a value");
        check("a.c -analyzer-cheker=core").exits(2).says("did you mean '-analyzer-checker'?");
    }

    @Test
    void everyMappedIdIsACheck() {
        RuleSet rules = RuleLoader.load(RuleLoader.DEFAULT_PACKS, here.folder()).rules();
        CheckerNames names = new CheckerNames();
        Set<String> unknown = new TreeSet<>();
        names.names().forEach(name -> unknown.addAll(names.checks(name)));
        assertTrue(unknown.containsAll(List.of("memory-leak", "debug")));
        unknown.removeAll(Checkers.catalog(rules).keySet());
        unknown.remove("debug");
        assertEquals(Set.of(), unknown);
    }
}
