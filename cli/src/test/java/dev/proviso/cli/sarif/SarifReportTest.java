package dev.proviso.cli.sarif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import dev.proviso.driver.report.LineHashes;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SarifReportTest {
    private static final String REGION = "results/0/locations/0/physicalLocation/region";
    private static final String FILE = "results/0/locations/0/physicalLocation/artifactLocation";

    private Workspace here;

    @BeforeEach
    void workspace(@TempDir Path folder) {
        here = new Workspace(folder).withRules();
    }

    @Test
    void aResultHasItsRulePlacePathAndFingerprint() {
        here.write("proviso.yaml", Workspace.RULES + "    help: Use a list of allowed values.\n");
        here.write("a.c", Workspace.API + "void a(void) {\n  const char *t = input();\n  run(t);\n}\n");
        Run run = here.run("check", "--format", "sarif", "a.c").exits(1);
        String rule = "tool/driver/rules/" + run.sarif("results/0/ruleIndex");
        assertEquals("run", run.sarif("results/0/ruleId").getAsString());
        assertEquals("run", run.sarif(rule + "/id").getAsString());
        assertEquals(
                "Use a list of allowed values.", run.sarif(rule + "/help/text").getAsString());
        assertEquals(
                "[\"security\",\"external/cwe/cwe-78\"]",
                run.sarif(rule + "/properties/tags").toString());
        assertEquals(4, run.sarif(REGION + "/startLine").getAsInt());
        assertEquals(
                2, run.sarif("results/0/partialFingerprints").getAsJsonObject().size());

        String steps = "results/0/codeFlows/0/threadFlows/0/locations";
        int last = run.sarif(steps).getAsJsonArray().size() - 1;
        assertEquals(
                3,
                run.sarif(steps + "/0/location/physicalLocation/region/startLine")
                        .getAsInt());
        assertEquals(run.sarif(REGION), run.sarif(steps + "/" + last + "/location/physicalLocation/region"));
        assertFalse(run.out().contains(here.folder().toString()));
    }

    @Test
    void gitHubGetsAScoreAndAHashForEachResult() {
        here.write("a.c", Workspace.API + "void a(void) {\n  run(input()); run(input());\n}\n");
        Run run = here.run("check", "--format", "sarif", "a.c").exits(1);
        String rule = "tool/driver/rules/" + run.sarif("results/0/ruleIndex") + "/properties/";
        assertEquals("5.5", run.sarif(rule + "security-severity").getAsString());
        assertEquals("high", run.sarif(rule + "precision").getAsString());
        assertEquals("high", run.sarif("results/0/properties/confidence").getAsString());
        String hash = "/partialFingerprints/primaryLocationLineHash";
        assertEquals(
                LineHashes.of(here.read("a.c")).get(2),
                run.sarif("results/0" + hash).getAsString());
        assertNotEquals(run.sarif("results/0" + hash), run.sarif("results/1" + hash));
    }

    @Test
    void aLineHashIsAPolynomialOfTheNextHundredCharacters() {
        BigInteger base = BigInteger.valueOf(37);
        BigInteger sum = BigInteger.valueOf(('a' * 37 + '\n') * 37 + 0xFFFF).multiply(base.pow(97));
        assertEquals(
                Long.toHexString(sum.longValue()) + ":1",
                LineHashes.of(" a\t\r\n").get(0));
        assertTrue(LineHashes.of("same\n".repeat(40)).get(1).endsWith(":2"));
    }

    @Test
    void aSuppressedFindingIsListedWithItsReasonAndIsNoPartOfABaseline() {
        String code = Workspace.API + "void a(void) {\n  run(input());%s\n}\n";
        here.write("a.c", code.formatted(" /* proviso-ignore: run the input is ours */"));
        here.write("b.c", Workspace.faulty("b"));
        Run run = here.run("check", "--format", "sarif", ".").exits(1);
        assertEquals("[]", run.sarif("results/0/suppressions").toString());
        assertEquals("inSource", run.sarif("results/1/suppressions/0/kind").getAsString());
        assertEquals(
                "the input is ours",
                run.sarif("results/1/suppressions/0/justification").getAsString());
        here.write("old.sarif", run.out());
        here.write("a.c", code.formatted(""));
        here.run("check", ".", "--baseline", "old.sarif").finds("a.c:3 run");
    }

    @Test
    void aReportThatIsTooLongForGitHubGetsAWarning() {
        here.write(
                "a.c",
                Workspace.API
                        + IntStream.range(0, 501)
                                .mapToObj(i -> "void f" + i + "(void) {" + " run(input());".repeat(10) + " }\n")
                                .collect(Collectors.joining()));
        here.run("check", "a.c", "-o", "all.sarif").exits(1).says("5010 results", "shows only 5000");
    }

    @Test
    void urisAreRelativeAndEncoded() {
        Path file = here.write("my src/café#1:%.c", Workspace.faulty("a"));
        Run run = here.run("check", "--format", "sarif", file.toString());
        assertEquals("my%20src/caf%C3%A9%231%3A%25.c", run.sarif(FILE + "/uri").getAsString());
        assertEquals("%SRCROOT%", run.sarif(FILE + "/uriBaseId").getAsString());

        here.write("other/empty", "");
        Run outside = here.in("other").run("check", "--format", "sarif", file.toString());
        assertEquals(
                file, Path.of(java.net.URI.create(outside.sarif(FILE + "/uri").getAsString())));
        assertEquals("file:///C:/a%20b/c.c", SarifText.uri("C:/a b/c.c"));
    }

    @Test
    void whatWasNotAnalysedIsANotification() {
        here.write("a.c", "#include \"gone.h\"\nvoid a(void) {}\n");
        Run run = here.run("check", "--format", "sarif", "a.c").exits(0);
        String notification = "invocations/0/toolExecutionNotifications/0/";
        assertEquals("missing-header", run.sarif(notification + "descriptor/id").getAsString());
        assertTrue(run.sarif(notification + "message/text").getAsString().contains("gone.h"));
        assertTrue(run.sarif("invocations/0/executionSuccessful").getAsBoolean());
        Run failed = here.run("check", "--format", "sarif", "a.c", "gone.c").exits(2);
        assertFalse(failed.sarif("invocations/0/executionSuccessful").getAsBoolean());
    }

    @Test
    void theCommandLineIsNoArtifact() {
        here.write("a.c", "void a(void) {}\n");
        Run run = here.run("check", "--format", "sarif", "a.c", "--", "-include", "gone.h");
        assertFalse(run.prints("<command line>: ").out().contains("artifactLocation"));
    }

    @Test
    void textIsNeverALinkOrAPlaceholder() {
        assertEquals("within [-1, 255] {{a}}", SarifText.message("within [-1, 255] {a}"));
        assertEquals("\\\\\\[here\\](page) {{0}}", SarifText.message("\\[here](page) {0}"));
        assertEquals("a\uFFFD[31m\nb", SarifText.message("a\u001b[31m\nb\n"));
    }
}
