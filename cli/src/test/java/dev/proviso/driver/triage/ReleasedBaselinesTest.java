package dev.proviso.driver.triage;

import dev.proviso.cli.Workspace;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Baselines as release 0.1.0 wrote them, beside their sources. Users keep such files, so never write these again. */
class ReleasedBaselinesTest {
    @ParameterizedTest
    @ValueSource(strings = {"taint-own-api", "resources-library", "summaries-strings"})
    void anOldBaselineStillCoversItsFindings(String name) {
        Workspace here = new Workspace(Workspace.ROOT.resolve("cli/src/test/resources/released/" + name));
        List<String> words = new ArrayList<>(List.of("check", "."));
        if (Files.exists(here.path("rules.yaml"))) {
            words.addAll(List.of("--rules", "rules.yaml"));
        }
        here.run(words.toArray(String[]::new)).exits(1);
        words.addAll(List.of("--baseline", "baseline.sarif"));
        here.run(words.toArray(String[]::new)).exits(0).says("0 new findings");
    }
}
