package dev.proviso.cli.marks;

import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestCommandTest {
    private Workspace here;

    @BeforeEach
    void workspace(@TempDir Path folder) {
        here = new Workspace(folder).withRules();
    }

    private Run test(String body) {
        here.write("a.c", Workspace.API + "void a(void) {\n" + body + "\n}\n");
        return here.run("test", "a.c");
    }

    @Test
    void marksThatHoldPass() {
        test("const char *t = input(); /* expect-note: \"\" expect-no-note: \"zebra\" */\nrun(t); // expect: run \"is run\"")
                .exits(0)
                .prints("ok   a.c (3 marks)", "1 passed, 0 failed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    run(input());                                     | a.c:3:1: error: unexpected run: Untrusted data is run
                    run("ls"); // expect: run                         | a.c:3:15: error: missing run
                    run(input()); // expect: run "zebra"              | missing run "zebra"; the finding here says "Untrusted data is run
                    run(input()); // expect: rum                      | no such check is enabled; did you mean 'run'?
                    run("ls"); // expect-note: "x"                    | missing note "x"; no finding has a step here
                    run(input()); // expect: run expect-no-note: ""   | unexpected note:
                    run("ls"); // expect:                             | needs the id of a check
                    run("ls"); // expect-notes: "x"                   | 'expect-notes:' is no mark
                    run(input()); // expect: run "open                | no closing quote
                    run("ls"); // expect-no-note: bare                | takes a text in quotes
                    run("ls" +* / );                                  | a.c:3:
                    `#include "gone.h"`                               | gone.h
                    """)
    void eachDisagreementFailsAndIsExplained(String line, String explanation) {
        test(line).exits(1).prints("FAIL", explanation, "0 passed, 1 failed");
    }

    @Test
    void proseAndCodeAreNoMarks() {
        test("run(\"expect: run\"); // safe, as expected: a literal").exits(0);
    }

    @Test
    void aFolderWithRulesIsOneProgramAndLooseFilesAreEachTheirOwn() {
        String source = Workspace.API + "const char *get(void) { return input(); }\n";
        String sink = Workspace.API + "const char *get(void);\nvoid use(void) { run(get()); } // expect: run\n";
        for (String folder : List.of("cases/joined", "cases/loose")) {
            here.write(folder + "/source.c", source);
            here.write(folder + "/sink.c", sink);
        }
        here.write("cases/joined/rules.yaml", Workspace.RULES);
        here.run("test", "cases")
                .exits(1)
                .prints(
                        "ok   cases/joined ",
                        "FAIL cases/loose/sink.c",
                        "ok   cases/loose/source.c",
                        "2 passed, 1 failed");
    }

    @Test
    void anArgsFileAndTheCommandLineBothCount() {
        here.write("include/api.h", Workspace.API);
        here.write("case/own.yaml", Workspace.RULES.replace("id: run", "id: own"));
        here.write("case/args", "--rules own.yaml -- '-DNAME=a'\n");
        here.write("case/a.c", "#include <api.h>\nvoid NAME(void) { run(input()); } // expect: own expect: run\n");
        here.run("test", "--rules", "proviso.yaml", "case", "--", "-Iinclude").exits(0);
    }

    @Test
    void marksInHeadersCount() {
        here.write("a.h", "static void h(void) { run(input()); } // expect: run\n// expect: run\n");
        here.write("a.c", Workspace.API + "#include \"a.h\"\n");
        Run run = here.run("test", ".").exits(1).prints("a.h:2:4: error: missing run");
        assertFalse(run.out().contains("a.h:1"), run.out());
    }

    @Test
    void faultyRulesAndMissingInputAreNotTestFailures() {
        here.run("test", ".").exits(2).says("nothing to test");
        here.run("test", "gone.c").exits(2).says("gone.c");
        here.write("case/rules.yaml", "sinkz: []\n");
        here.write("case/a.c", "void a(void) {}\n");
        here.run("test", "case").exits(2).prints("case/rules.yaml:1:1: error:");
    }
}
