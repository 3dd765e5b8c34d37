package dev.proviso.cli.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import dev.proviso.rules.load.RuleLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuthoringCommandsTest {
    private Workspace here;

    @BeforeEach
    void makeWorkspace(@TempDir Path folder) {
        here = new Workspace(folder);
    }

    private Run succeeds(String... words) {
        Run run = here.run(words);
        assertEquals(0, run.exitCode(), run.out() + run.err());
        return run;
    }

    private void refuses(String cause, String... words) {
        Run run = here.run(words);
        assertTrue(run.err().contains(cause), run.err());
        assertEquals(2, run.exitCode());
    }

    @Test
    void whatInitWritesIsValidAndPassesItsTest() {
        succeeds("init");
        assertEquals(
                "4 rules against 1 source file: 0 errors, 0 warnings\n",
                succeeds("validate", ".", "--against", ".").out());
        assertTrue(succeeds("test", ".").out().endsWith("1 passed, 0 failed\n"));
        assertEquals(succeeds("schema").out(), here.read("proviso.schema.json"));
        assertTrue(here.read("proviso.yaml").startsWith("# yaml-language-server: $schema=./proviso.schema.json\n"));
    }

    @Test
    void initOverwritesNothing() {
        for (String name : List.of("proviso.yaml", "proviso.yml", "proviso-sample.c", "proviso.schema.json")) {
            Workspace own = here.in("with-" + name);
            own.write(name, "mine");
            assertEquals(name.endsWith(".json") ? 0 : 2, own.run("init").exitCode());
            assertEquals("mine", own.read(name));
        }
        assertFalse(Files.exists(here.path("with-proviso.yml/proviso.yaml")));
    }

    @Test
    void validate() {
        refuses("no proviso.yaml", "validate");
        refuses("no such file", "validate", "absent.yaml");
        here.write("faulty.yaml", "sinkz: []\nsourcez: []\n");
        assertEquals(
                "2 errors, 0 warnings\n", here.run("validate", "faulty.yaml").out());
        here.write("empty.yaml", "");
        assertTrue(succeeds("validate", "empty.yaml").err().contains("warning: this file is empty"));
        refuses("absent.c", "validate", "empty.yaml", "--against", "absent.c");
    }

    @Test
    void validateTakesCompilerFlags() {
        here.withRules().write("a.c", "#ifdef API\n" + Workspace.API + "#endif\n");
        refuses("matches nothing", "validate", "--against", "a.c");
        succeeds("validate", "--against", "a.c", "--", "-DAPI");
    }

    @Test
    void theBundledPacksHaveNoMistakes() {
        assertEquals(
                "",
                succeeds("validate", "builtin:strict", "builtin:sqlite", "builtin:openssl")
                        .err());
    }

    @Test
    void rulesListsChecksAndShowsEntries() {
        here.withRules();
        assertTrue(succeeds("rules")
                .out()
                .lines()
                .anyMatch(line -> line.matches("run +CWE-78 +warning +Untrusted data is run")));
        assertEquals("""
                run: Untrusted data is run
                CWE-78, warning

                proviso.yaml:6:11: sink run(text)

                sinks:
                  # proviso.yaml:5:5
                  - id: run
                    call: run(text)
                    at: text
                """, succeeds("rules", "run").out());
        assertTrue(succeeds("rules", "stream-leak").out().contains("acquire fopen"));
        refuses("did you mean 'memcpy'?", "rules", "memcyp");
    }

    @Test
    void aBundledFunctionsRulesArePrintedAsAValidFile() {
        here.write("copy.yaml", succeeds("rules", "fgets").out());
        assertTrue(here.read("copy.yaml").contains("# builtin:c/"));
        assertFalse(RuleLoader.load(List.of("builtin:c", "copy.yaml"), here.folder())
                .hasErrors());
    }

    @Test
    void importedRulesFindWhatTheOriginalDescribes() {
        here.write("lib.cfg", """
                <def>
                  <resource><alloc>port_open</alloc><dealloc>port_close</dealloc></resource>
                  <memory><alloc>text_new</alloc><dealloc>free</dealloc></memory>
                  <function name="port_read">
                    <leak-ignore/>
                    <arg nr="1"/>
                    <arg nr="2"><not-null/><minsize type="argvalue" arg="3"/></arg>
                    <arg nr="3"><valid>1:64</valid></arg>
                  </function>
                </def>
                """);
        here.write("proviso.yaml", succeeds("import", "lib.cfg").out());
        here.write("a.c", """
                #include <stdlib.h>
                int port_open(void);
                void port_close(int);
                void port_read(int, char *, int);
                char *text_new(void);
                char small[4], large[99];
                void a(int p) { port_read(p, small, 8); } // expect: out-of-bounds
                void b(int p) { port_read(p, large, 65); } // expect: invalid-argument
                void c(int p) { port_read(p, 0, 1); } // expect: null-argument
                void d(void) { port_read(port_open(), small, 4); } // expect: port-close-leak
                void e(void) { port_close(port_open()); free(text_new()); }
                void f(void) { text_new(); } // expect: memory-leak
                """);
        succeeds("test", ".");
        refuses("no such file", "import", "absent.cfg");
    }

    /** Needs Debian's cppcheck package. */
    @Test
    void everyLibraryFileOfCppcheckImportsAndValidates() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String prefix : List.of("/usr/lib", "/usr/share")) {
            try (Stream<Path> folders = Files.list(Path.of(prefix))) {
                for (Path folder : folders.flatMap(
                                f -> Stream.of(f.resolve("cppcheck/cfg"), f.resolveSibling("cppcheck/cfg")))
                        .distinct()
                        .filter(Files::isDirectory)
                        .toList()) {
                    try (Stream<Path> inside = Files.list(folder)) {
                        inside.filter(file -> file.toString().endsWith(".cfg")).forEach(files::add);
                    }
                }
            }
        }
        assumeFalse(files.isEmpty() && System.getenv("CI") == null, "cppcheck is not installed");
        assertFalse(files.isEmpty(), "cppcheck is not installed");
        for (Path file : files) {
            here.write("imported.yaml", succeeds("import", file.toString()).out());
            String said = succeeds("validate", "imported.yaml").err();
            assertTrue(said.isEmpty() || said.contains("this file is empty"), file + ": " + said);
        }
    }

    @Test
    void rulesKnowsTheLibrarysNamesAsCodeSpellsThem() {
        succeeds("rules", "std::string::c_str").prints("call: std::basic_string::c_str");
        succeeds("rules", "std::wstring::wstring").prints("call: std::basic_string::basic_string");
        assertEquals(
                succeeds("rules", "memcpy").out(),
                succeeds("rules", "__builtin___memcpy_chk").out());
    }
}
