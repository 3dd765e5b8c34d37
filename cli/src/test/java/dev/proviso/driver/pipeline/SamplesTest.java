package dev.proviso.driver.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.proviso.cli.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplesTest {
    @Test
    void theRulesOfALargeProgramAreAuditedByWhatEveryFileUsesAndSomeDeclare(@TempDir Path folder) {
        Workspace here = new Workspace(folder);
        here.write(
                "include/all.h",
                "void db_exec(const char *);\nvoid spare(const char *);\n#define QUERY(text) db_exec(text)\n");
        String rules = "sinks:\n";
        for (int i = 0; i < 65; i++) {
            String code =
                    "#include <all.h>\n#define PUT@(x) use@(x)\nvoid use@(char *);\nvoid f@(char *s) { PUT@(s); }\n";
            here.write("f" + i + ".c", code.replace("@", "" + i));
            rules += "  - {id: a, call: use@(x), at: x}\n  - {id: a, macro: PUT@(x), at: x}\n".replace("@", "" + i);
        }
        for (String name : List.of("spare", "QUERY", "db_exce")) {
            rules += "  - {id: a, call: " + name + "(x), at: x}\n";
        }
        here.write("proviso.yaml", rules);
        String warnings = here.run("check", ".", "--", "-Iinclude")
                .exits(0)
                .says(
                        "'QUERY' matches nothing: it is a macro",
                        "this code uses no such function; did you mean 'db_exec'?")
                .err();
        assertEquals(2, warnings.split("matches nothing", -1).length - 1, warnings);
    }
}
