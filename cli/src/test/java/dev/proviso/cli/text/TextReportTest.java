package dev.proviso.cli.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import dev.proviso.engine.ir.Location;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextReportTest {
    private Workspace here;

    @BeforeEach
    void workspace(@TempDir Path folder) {
        here = new Workspace(folder).withRules();
        here.write("a.c", Workspace.API + "void a(void) {\n  const char *t = input();\n  run(t);\n}\n");
    }

    private static String snippet(String line, int column, int endColumn) {
        return Snippet.of(line, new Location("a.c", 7, column, 7, endColumn), new Style(false));
    }

    @Test
    void aFindingComesWithItsLineItsStepsAndItsRule() {
        here.run("check", "a.c")
                .prints("a.c:4:3: warning: Untrusted data is run [run]\n    4 |   run(t);\n      |   ^~~~~~\n")
                .prints("a.c:3:19: note: ", "    3 |   const char *t = input();\n", "proviso.yaml:5:5: note: The rule");
    }

    @Test
    void theCaretFitsTabsAndWideCharacters() {
        assertEquals("    7 |     f(x);\n      |       ^\n", snippet("\tf(x);", 4, 5));
        assertEquals("    7 | \"日本\", xy\n      |         ^~\n", snippet("\"日本\", xy", 7, 9));
    }

    @Test
    void aLongLineIsCutAroundTheCaret() {
        List<String> lines = snippet("0,".repeat(5000) + "X" + ",0".repeat(5000), 10_001, 10_002)
                .lines()
                .toList();
        assertTrue(lines.get(0).length() < 200);
        assertEquals(lines.get(0).indexOf('X'), lines.get(1).indexOf('^'));
    }

    @Test
    void colourIsOnlyForATerminal() {
        here.run(Map.of(), Set.of("out"), "check", "a.c").prints("\u001b[1;35mwarning:");
        assertFalse(here.run(Map.of(), Set.of("err"), "check", "a.c").out().contains("\u001b"));
        assertFalse(here.run(Map.of("NO_COLOR", "1"), Set.of("out"), "check", "a.c")
                .out()
                .contains("\u001b"));
        here.run(Map.of(), Set.of("out"), "check", "a.c", "-o", "report.txt").exits(1);
        assertFalse(here.read("report.txt").contains("\u001b"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "sarif", "html"})
    void noEscapeSequenceOfASourceARuleOrANameGetsThrough(String format) {
        here.write("proviso.yaml", Workspace.RULES.replace("Untrusted data is run", "\"red\\e[31m \\x9b0m\""));
        here.write(
                "b\u001b[2J.c",
                Workspace.API
                        + "#include \"\u001b[1m.h\"\nvoid b(void) { run(input()); } // \u001b]0;title\u0007 \u202e\n");
        Run run = here.run("check", ".", "--format", format).exits(1).prints("red\uFFFD[31m", "0;title");
        for (String steering : List.of("\u001b", "\\u001b", "\u009b", "\u0007", "\u202e")) {
            assertFalse((run.out() + run.err()).contains(steering), run::toString);
        }
    }
}
