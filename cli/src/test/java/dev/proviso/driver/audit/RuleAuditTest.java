package dev.proviso.driver.audit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleAuditTest {
    private static final Workspace CASE = new Workspace(Workspace.ROOT.resolve("cli/src/test/resources/audit"));

    @TempDir
    Path folder;

    @Test
    void eachMarkedLineGetsItsErrorAndNoOtherLineGetsAny() {
        Run run = CASE.run("validate", "rules.yaml", "--against", ".");
        List<String> lines = CASE.read("rules.yaml").lines().toList();
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String prefix = "rules.yaml:" + (i + 1) + ":";
            List<String> said =
                    run.err().lines().filter(line -> line.startsWith(prefix)).toList();
            Matcher mark = Pattern.compile("# error: \"(.*)\"").matcher(lines.get(i));
            boolean holds = mark.find()
                    ? said.size() == 1
                            && said.get(0).contains(": error: ")
                            && said.get(0).contains(mark.group(1))
                    : said.isEmpty();
            if (!holds) {
                faults.add(prefix + said);
            }
        }
        assertEquals(List.of(), faults);
        assertEquals(2, run.exitCode());
    }

    @Test
    void withoutCodeOnlyWhatNeedsNoneIsSaidAsWarnings() {
        Run run = CASE.run("validate", "rules.yaml");
        assertTrue(run.out().endsWith(": 0 errors, 3 warnings\n"), run.out() + run.err());
        assertEquals(0, run.exitCode());
    }

    @Test
    void checkWarnsOfTheUsersRulesAlone() {
        Workspace here = new Workspace(folder);
        here.write("proviso.yaml", Workspace.RULES.replace("run(text)", "runn(text)"));
        here.write("a.c", Workspace.faulty("f"));
        Run run = here.run("check", "a.c");
        assertEquals(
                List.of(
                        "proviso.yaml:6:11: warning: 'runn' matches nothing: this code declares no such function; did you mean 'run'?"),
                run.err().lines().filter(line -> line.contains("warning:")).toList());
        assertEquals(0, run.exitCode());
    }

    @Test
    void checkSumsUpAFloodOfIdleRules() {
        Workspace here = new Workspace(folder);
        here.write(
                "proviso.yaml",
                IntStream.range(0, 500)
                        .mapToObj(i -> "  - {call: absent" + i + ", to: return}\n")
                        .collect(Collectors.joining("", "sources:\n", "")));
        here.write("a.c", Workspace.faulty("f"));
        assertTrue(here.run("check", "a.c").err().contains("proviso.yaml: warning: and 480 more;"));
    }
}
