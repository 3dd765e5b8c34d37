package dev.proviso.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.api.Outcome;
import dev.proviso.api.Proviso;
import dev.proviso.cli.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One doubtful finding and one sure cause with two places, through every command and format. */
class ConfidenceOptionTest {
    private static final String DOUBT = "macro's own test";

    private Workspace here;

    @BeforeEach
    void workspace(@TempDir Path folder) {
        here = new Workspace(folder);
        here.write("a.c", """
                #include <stdlib.h>
                #define SAFE(p) ((p) ? *(p) : 0)
                int doubtful(int *a) {
                  int n = SAFE(a);
                  return n + *a; // expect: null-dereference "macro's own test"
                }
                int sure(int *p, int k) {
                  free(p);
                  if (k) return p[0]; // expect: memory-use-after-release
                  return p[1];
                }
                """);
    }

    @Test
    void theDoubtfulIsHeldBackUntilAskedForAndThenComesLast() {
        here.run("check", "a.c").finds("a.c:9 memory-use-after-release").says("1 held back: --confidence low shows it");
        here.run("check", "a.c", "--confidence", "low")
                .finds("a.c:9 memory-use-after-release", "a.c:5 null-dereference");
        here.write("proviso.yaml", "project: {sources: [.], confidence: low}\n");
        here.run("check").says("2 findings");
        here.run("check", "--confidence", "high").says("1 finding ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "sarif", "html", "github", "gitlab", "junit"})
    void everyFormatHasTheDoubtAndTheOtherPlace(String format) {
        String out = here.run("check", "a.c", "--confidence", "low", "--format", format)
                .exits(1)
                .out();
        assertTrue(out.replace("\\u0027", "'").contains(DOUBT), out);
        assertTrue(
                Pattern.compile("a\\.c:10:|\"(startLine|line)\": ?10\\b")
                        .matcher(out)
                        .find(),
                out);
    }

    @Test
    void shardsCarryAllAndMergeChooses() {
        for (String shard : List.of("1", "2")) {
            here.run("check", "a.c", "--shard", shard + "/2", "-o", shard + ".sarif");
        }
        for (String level : List.of("medium", "low")) {
            assertEquals(
                    here.run("check", "a.c", "--confidence", level, "--format", "sarif")
                            .out(),
                    here.run("merge", "1.sarif", "2.sarif", "--confidence", level)
                            .out());
        }
    }

    @Test
    void aBaselineKnowsEveryPlaceOfACause() {
        here.run("check", "a.c", "-o", "old.sarif").exits(1);
        here.write("a.c", here.read("a.c").replace("if (k) return p[0];", ""));
        here.run("check", "a.c", "--baseline", "old.sarif").exits(0).says("1 in the baseline");
    }

    @Test
    void marksAreJudgedAtTheDefaultUnlessArgsSayOtherwise() {
        here.run("test", ".").exits(1).prints("one of low confidence is held back");
        here.write("args", "--confidence low");
        here.run("test", ".").exits(0);
    }

    @Test
    void theJavaEntryPointChoosesToo() throws Exception {
        assertEquals(1, Proviso.in(here.folder()).analyse("a.c").heldBack());
        List<Outcome.Finding> all =
                Proviso.in(here.folder()).confidence("low").analyse("a.c").findings();
        assertTrue(all.get(0).doubts().get(0).contains(DOUBT));
        assertEquals(10, all.get(1).others().get(0).line());
    }
}
