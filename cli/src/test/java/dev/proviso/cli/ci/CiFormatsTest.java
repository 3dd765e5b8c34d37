package dev.proviso.cli.ci;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import dev.proviso.driver.json.JsonFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

/** Each format is read back as its service reads it, with a file name and a message that look like its syntax. */
class CiFormatsTest {
    private static final String FILE = "a,b::c %0A<&>.c";
    private static final String MESSAGE = "100% <b>\"&]]> ::error::x ##[error]y";

    private Workspace here;

    @BeforeEach
    void workspace(@TempDir Path folder) {
        here = new Workspace(folder);
        here.write("proviso.yaml", Workspace.RULES.replace("Untrusted data is run", "'" + MESSAGE + "'"));
        here.write(FILE, Workspace.API + "void a(void) {\n  run(input()); run(input());\n}\n");
        here.write("clean.c", "void clean(void) {}\n");
    }

    private static String unescaped(String text) {
        return text.replace("%0A", "\n").replace("%3A", ":").replace("%2C", ",").replace("%25", "%");
    }

    @Test
    void gitHubGetsOneCommandForEachFinding() {
        List<String> lines = here.run("check", ".", "--format", "github")
                .exits(1)
                .out()
                .lines()
                .toList();
        assertEquals(2, lines.size());
        String[] parts = lines.get(0).split("::", 3);
        assertEquals(
                List.of("warning file=" + FILE, "line=3", "col=3", "endColumn=14", "title=run (high confidence)"),
                Stream.of(parts[1].split(",", -1)).map(CiFormatsTest::unescaped).toList());
        assertTrue(unescaped(parts[2]).startsWith(MESSAGE + "\n" + FILE + ":3:7: Untrusted data comes from 'input'\n"));
        assertEquals(
                "", here.run("check", "clean.c", "--format", "github").exits(0).out());
    }

    @Test
    void whatWasNotAnalysedIsANoticeAndItsPlaceIsNoCommand() {
        here.write("::warning::.c", "#include \"##[error]gone.h\"\nvoid w(void) {}\n");
        Run run = here.run("check", "::warning::.c", "--format", "github")
                .prints("::notice title=Proviso::", "1 missing header");
        assertTrue(run.says("gone.h").err().lines().noneMatch(line -> line.startsWith("::") || line.contains("##[")));
    }

    @Test
    void gitLabGetsTheFieldsThatItRequiresAndDistinctFingerprints() {
        JsonArray issues = JsonParser.parseString(
                        here.run("check", ".", "--format", "gitlab").exits(1).out())
                .getAsJsonArray();
        JsonElement first = issues.get(0);
        assertEquals(MESSAGE, JsonFile.text(first, "description"));
        assertEquals("run", JsonFile.text(first, "check_name"));
        assertEquals("major", JsonFile.text(first, "severity"));
        assertEquals("high", JsonFile.text(first, "confidence"));
        assertEquals(FILE, JsonFile.text(first, "location", "path"));
        assertEquals("3", JsonFile.text(first, "location", "lines", "begin"));
        assertNotEquals(JsonFile.text(first, "fingerprint"), JsonFile.text(issues.get(1), "fingerprint"));
        assertEquals(
                "[]\n",
                here.run("check", "clean.c", "--format", "gitlab").exits(0).out());
    }

    private Element junit(int exitCode, String... sources) throws Exception {
        here.run(Stream.concat(Stream.of("check", "--format", "junit", "-o", "report.xml"), Stream.of(sources))
                        .toArray(String[]::new))
                .exits(exitCode);
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(here.path("report.xml").toFile())
                .getDocumentElement();
    }

    private static List<String> counts(Element suites) {
        return Stream.of("tests", "failures", "errors")
                .map(suites::getAttribute)
                .toList();
    }

    @Test
    void jUnitHasAFailureForEachFindingAndAnErrorForEachUnreadableFile() throws Exception {
        Element suites = junit(2, ".", "gone\uFFFF\u0001.c");
        assertEquals(List.of("3", "2", "1"), counts(suites));
        Element failure = (Element) suites.getElementsByTagName("failure").item(0);
        assertEquals(MESSAGE, failure.getAttribute("message"));
        assertEquals(FILE + ":3:3", ((Element) failure.getParentNode()).getAttribute("name"));
        assertTrue(failure.getTextContent().endsWith(MESSAGE + "\nHigh confidence"));
        assertEquals(List.of("1", "0", "0"), counts(junit(0, "clean.c")));
    }
}
