package dev.proviso.driver.input;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sources as they come: each gives the right result or a message, and the other files are still reported. */
class AwkwardSourcesTest {
    private Workspace here;

    @BeforeEach
    void workspace(@TempDir Path folder) {
        here = new Workspace(folder).withRules();
        here.write("good.c", Workspace.faulty("good"));
    }

    @ParameterizedTest
    @CsvSource({"ISO-8859-1, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true"})
    void theReportShowsALineInAnyEncoding(String charset, boolean mark) {
        String text = (mark ? "\uFEFF" : "") + Workspace.faulty("a").replace("  run(input())", "/* é */ run(input())");
        here.write("dossier été/à faire.c", text.replace("\n", "\r\n").getBytes(Charset.forName(charset)));
        here.run("check", "dossier été")
                .finds("dossier été/à faire.c:3 run")
                .prints("    3 | /* é */ run(input());\n      |         ^");
    }

    @Test
    void linksAreFollowedOnceAndLoopsEnd() throws IOException {
        here.write("outside/o.c", Workspace.faulty("o"));
        here.write("src/z.c", Workspace.faulty("z"));
        here.write("src/.hidden/h.c", Workspace.faulty("h"));
        Files.createSymbolicLink(here.path("src/again"), Path.of("."));
        Files.createSymbolicLink(here.path("src/alias.c"), Path.of("z.c"));
        Files.createSymbolicLink(here.path("src/linked"), Path.of("../outside"));
        here.run("check", "src").exits(1).finds("src/linked/o.c:3 run", "src/z.c:3 run");

        Files.createSymbolicLink(here.path("src/self.c"), Path.of("self.c"));
        here.run("check", "src")
                .exits(2)
                .finds("src/linked/o.c:3 run", "src/z.c:3 run")
                .says("src/self.c: error:", "symbolic link");
    }

    @Test
    void aBinaryFile() {
        byte[] bytes = new byte[4096];
        new Random(1).nextBytes(bytes);
        here.write("binary.c", bytes);
        here.run("check", ".").exits(2).finds("good.c:3 run").says("binary.c", "Not analysed: 1 unreadable input.");
    }

    @Test
    void anIncludeCycle() {
        here.write("a.h", "#include \"b.h\"\n");
        here.write("b.h", "#include \"a.h\"\n");
        here.write("cycle.c", "#include \"a.h\"\n");
        here.run("check", ".").finds("good.c:3 run").says(".h:1:", "include");
    }

    @Test
    void aMacroBomb() {
        String macros = IntStream.range(0, 40)
                .mapToObj(i -> "#define M" + (i + 1) + " M" + i + " + M" + i + "\n")
                .collect(Collectors.joining());
        here.write("bomb.c", "#define M0 1\n" + macros + "int bomb(void) { return M40; }\n");
        here.run("check", ".").finds("good.c:3 run").says("bomb.c", "macro", "past a limit");
    }

    @Test
    void tenThousandNestedBrackets() {
        here.write("deep.c", "int deep(void) { return 1 / " + "(".repeat(10_000) + "0" + ")".repeat(10_000) + "; }\n");
        Run run = here.run("check", ".").prints("good.c:3:");
        assertTrue(
                run.out().contains("[division-by-zero]") || run.err().matches("(?s).*deep\\.c.*nest.*"), run::toString);
        assertNotEquals(3, run.exitCode(), run::toString);
    }

    @Test
    void aHundredThousandInitializers() {
        here.write(
                "table.c",
                "static const int t[] = {" + "1,".repeat(99_999) + "0};\nint f(void) { return t[100000]; }\n");
        here.run("check", ".").exits(1).finds("table.c:2 out-of-bounds", "good.c:3 run");
    }

    @Test
    void aGuessedEncodingIsSaidOnceForSourcesAndHeaders() {
        here.write("a.c", "#include \"b.h\"\n/* é */\n");
        here.write("b.h", "/* é */\n");
        assertFalse(here.run("check", ".").err().contains("Windows-1252"));
        here.write("b.h", "/* é */\n".getBytes(StandardCharsets.ISO_8859_1));
        here.run("check", ".").exits(1).says("b.h: warning: not valid UTF-8, so read as Windows-1252\n");
        here.write("c.c", "char *c = \"é\";\n".getBytes(StandardCharsets.ISO_8859_1));
        here.run("check", ".").exits(1).says("Windows-1252; likewise 1 more file", "Not analysed: nothing.");
    }
}
