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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RuleAuditTest {
    private static final Workspace CASE = new Workspace(Workspace.ROOT.resolve("cli/src/test/resources/audit"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"audit", "audit-declared"})
    void eachMarkedLineGetsItsErrorAndNoOtherLineGetsAny(String name) {
        Workspace marked = CASE.in("../" + name);
        Run run = marked.run("validate", "rules.yaml", "--against", ".");
        List<String> lines = marked.read("rules.yaml").lines().toList();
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

    @Test
    void aSharedPackMayMatchNothing() {
        Workspace here = new Workspace(folder);
        here.write("a.c", "int used(int n);\nint f(void) { return used(1); }\n");
        here.write("proviso.yaml", "include: pack.yaml\n");
        here.write("part.yaml", "summaries: {call: [used(n), other(n)], pure: true}\n");
        here.write("pack.yaml", "include: part.yaml\n");
        here.run("validate", "--against", "a.c").exits(2).says("'other' matches nothing");
        here.write("pack.yaml", "shared: true\ninclude: part.yaml\n");
        here.run("validate", "--against", "a.c").exits(0).prints("0 errors, 0 warnings");
    }

    @Test
    void anIncludedFileOfWhichTheCodeUsesNothingIsAPack() {
        Workspace here = new Workspace(folder);
        here.write("a.c", "int f(void) { return 1; }\n");
        here.write("proviso.yaml", "include: pack.yaml\n");
        here.write("pack.yaml", "summaries: {call: [one, two, three, four, five], pure: true}\n");
        here.run("validate", "--against", "a.c").exits(0).prints("0 errors, 0 warnings");
        here.run("validate", "pack.yaml", "--against", "a.c").exits(2).prints("5 errors");
    }
}
