package dev.proviso.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.cli.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProvisoTest {
    private Workspace here;

    @BeforeEach
    void workspace(@TempDir Path folder) {
        here = new Workspace(folder);
        here.write("rules.yaml", Workspace.RULES);
        here.write("src/a.c", Workspace.faulty("NAME") + "#include \"gone.h\"\n");
    }

    @Test
    void findingsAndGapsComeBackAsData() throws ProvisoException {
        Outcome outcome = Proviso.in(here.folder())
                .rules("rules.yaml")
                .flags("-DNAME=a")
                .threads(1)
                .analyse("src");
        assertEquals(1, outcome.findings().size());
        Outcome.Finding finding = outcome.findings().get(0);
        assertEquals(List.of("run", "warning", 78), List.of(finding.check(), finding.severity(), finding.cwe()));
        assertEquals(new Outcome.Step("src/a.c", 3, 3, "Untrusted data is run"), finding.fault());
        assertEquals(7, finding.path().get(0).column());
        assertTrue(outcome.notAnalysed().get(0).contains("gone.h"));
    }

    @Test
    void aBuildIsAnalysedThroughItsDatabase() throws ProvisoException {
        here.write(
                "compile_commands.json", "[{\"directory\": \"src\", \"file\": \"a.c\", \"command\": \"cc -c a.c\"}]");
        Proviso proviso = Proviso.in(here.folder()).withoutDefaultRules();
        assertEquals(1, proviso.rules("rules.yaml").analyseBuild(".").findings().size());
        assertEquals(List.of(), proviso.analyseBuild(".").findings());
    }

    @Test
    void faultyRulesThrowWithTheirPlaces() {
        here.write("rules.yaml", "sinkz: []\n");
        ProvisoException failure = assertThrows(
                ProvisoException.class,
                () -> Proviso.in(here.folder()).rules("rules.yaml").analyse("src"));
        assertTrue(failure.getMessage().startsWith("rules.yaml:1:1: error:"), failure.getMessage());
    }
}
