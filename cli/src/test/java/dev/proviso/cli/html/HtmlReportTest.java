package dev.proviso.cli.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.proviso.cli.Workspace;
import dev.proviso.driver.input.Resources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the page, as it was written, from a frame around it in headless Chromium. */
class HtmlReportTest {
    private static final String MARKUP = "</script><img src=x onerror=document.title=1><!--";

    @Test
    void aReviewerFiltersAndStepsAndTextStaysText(@TempDir Path folder) {
        Workspace here = new Workspace(folder);
        assumeTrue(System.getenv("CI") != null
                || here.execute("sh", "-c", "command -v chromium").exitCode() == 0);
        here.write(
                "proviso.yaml",
                Workspace.RULES.replace("Untrusted data is run", "'" + MARKUP + "'")
                        + "    severity: error\nchecks: [{id: division-by-zero, severity: warning}]\n");
        here.write("<b>get.c", Workspace.API + "const char *get(void) {\n  return input(); // " + MARKUP + "\n}\n");
        here.write("use.c", Workspace.API + "const char *get(void);\nvoid use(void) {\n  run(get());\n}\n");
        here.write("zero.c", "#include \"gone.h\"\nint zero(void) { int z = 0; return 1 / z; }\n");
        here.run("check", ".", "-o", "report.html").exits(1);
        here.write("driver.html", Resources.text(HtmlReportTest.class, "driver.html"));

        Matcher seen = Pattern.compile("(?s)<pre id=\"seen\">(.*)</pre>").matcher(browse(here));
        assertTrue(seen.find());
        assertEquals(
                """
                rows: 2
                styled: true
                headline: MARKUP
                fault: use.c 4 run(get())
                rule: - id: run
                origin: <b>get.c 3 input()
                origin line:   return input(); // MARKUP
                next: step 2
                by check: 1 zero.c
                by file: 1 use.c
                by search: 0 No finding matches the filters.
                by key: zero.c
                by severity: 1 division-by-zero
                sorted by check: 2 division-by-zero
                sorted by severity: 2 run
                overview: division-by-zero1 run1 ./2
                narrowed: 1 division-by-zero
                cleared: 2 run
                gaps: missing header
                foreign elements: 0
                title: Proviso report
                """.replace("MARKUP", MARKUP),
                seen.group(1).replace("&lt;", "<").replace("&gt;", ">"));
    }

    private static String browse(Workspace here) {
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--allow-file-access-from-files",
                "--user-data-dir=" + here.path("profile"),
                "--dump-dom",
                here.path("driver.html").toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        return here.execute(command.toArray(new String[0])).exits(0).out();
    }
}
