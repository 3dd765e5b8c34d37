package dev.proviso.driver.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.cli.Workspace;
import dev.proviso.frontend.source.CompileJob;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompileDatabaseTest {
    private Workspace here;

    @BeforeEach
    void workspace(@TempDir Path folder) {
        here = new Workspace(folder).withRules();
        here.write("src/a.c", "#include <api.h>\n#ifdef ON\nvoid a(void) { run(input()); }\n#endif\nvoid z(void) {}\n");
        here.write("my include/api.h", Workspace.API);
    }

    /** Writes entries in which a backtick stands for a double quote. */
    private void database(String... entries) {
        here.write(
                "build/compile_commands.json", "[" + String.join(",\n", entries).replace('`', '"') + "]");
    }

    private static String entry(String file, String command) {
        return "{`directory`: `.`, `file`: `" + file + "`, `command`: `" + command + "`}";
    }

    private List<CompileJob> jobs() {
        return Inputs.collect(new SourceChoice(List.of(), "build", List.of(), List.of(), null), here.folder())
                .jobs();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "`command`: `/usr/bin/cc -DON -I\\`../my include\\` -o a.o -c ../src/a.c`",
                "`command`: `cc -D ON -I../my\\\\ include -MD -MQ a.o -MF a.o.d -c ../src/a.c`",
                "`command`: `cd . && CCACHE_DIR=x /usr/bin/ccache distcc gcc -DON '-I../my include' -c ../src/a.c && true`",
                "`arguments`: [`cc`, `-c`, `-DON`, `-I`, `../my include`, `../src/a.c`], `output`: `a.o`",
                "`arguments`: [`sccache`, `cc`, `@outer.rsp`, `-c`, `../src/a.c`]",
                "`arguments`: [`cl.exe`, `/nologo`, `/DON`, `/I`, `../my include`, `/c`, `../src/a.c`]"
            })
    void everyWayToWriteACommandGivesItsFlags(String command) {
        here.write("build/outer.rsp", "-DON\r\n@inner.rsp\r\n");
        here.write("build/inner.rsp", "\"-I../my include\"");
        database("{`directory`: `" + here.path("build") + "`, `file`: `../src/a.c`, " + command + "}");
        here.run("check", "-p", "build").exits(1).finds("src/a.c:3 run").says("Not analysed: nothing.");
    }

    @Test
    void wrappersInputsAndOutputsAreNoFlags() {
        database(entry("../src/a.c", "ccache arm-none-eabi-gcc -mthumb -DS=\\\\\\`x\\\\\\` -o a.o -c ../src/a.c"));
        assertEquals("arm-none-eabi-gcc", jobs().get(0).compiler());
        assertEquals(List.of("-mthumb", "-DS=\"x\""), jobs().get(0).flags());
    }

    @Test
    void aFileListedTwiceIsAnalysedOnceInEachConfiguration() {
        String plain = "cc '-I../my include' -c ../src/a.c";
        database(
                entry("../src/a.c", plain),
                entry("../src/a.c", plain + " -fPIC -g -o shared.o"),
                entry("../src/a.c", plain + " -DON"),
                entry("../src/a.c", plain + " -DON -DMORE"));
        assertEquals(3, jobs().size());
        here.run("check", "-p", "build/compile_commands.json")
                .finds("src/a.c:3 run")
                .says("of 1 file");
    }

    @Test
    void equalFlagsInAnotherFolderAreAnotherConfiguration() {
        here.write("build/other/keep", "");
        String other = "{`directory`: `" + here.path("build/other")
                + "`, `file`: `../../src/a.c`, `command`: `cc %s -c ../../src/a.c`}";
        database(entry("../src/a.c", "cc -I. -c ../src/a.c"), other.formatted("-I."), other.formatted("-I .."));
        assertEquals(
                List.of(here.path("build"), here.path("build/other")),
                jobs().stream().map(CompileJob::directory).toList());
    }

    @Test
    void aChangeOfFolderAndASearchVariableKeepTheirMeaning() {
        database(entry("../src/a.c", "cd ../src && CPATH=x:y cc -DON -c a.c -x c++"));
        assertEquals(here.path("src"), jobs().get(0).directory());
        assertEquals(List.of("-DON", "-Ix", "-Iy"), jobs().get(0).flags());
    }

    @Test
    void microsoftsSpellingsOfALanguageAndAValueAreRead() {
        database(entry("../src/a.c", "cl /DX#1 /Tp../src/a.c"));
        assertEquals(List.of("-DX=1", "-x", "c++"), jobs().get(0).flags());
    }

    @Test
    void aPrecompiledHeaderIsReadFromItsSource() {
        here.write("src/pch.h", "#define ON\n");
        database(
                entry("../src/a.c", "cc -Ia.p '-I../my include' -include pch.h -c ../src/a.c"),
                entry("../src/pch.h", "cc -o a.p/pch.h.gch -c ../src/pch.h"));
        here.run("check", "-p", "build", "src/a.c").finds("src/a.c:3 run").says("Not analysed: nothing.");
    }

    @Test
    void aCrossCompilersTargetDecidesTheSizeOfTypes() {
        here.write("src/w.c", Workspace.API + "void w(void) { if (sizeof(long) == 4) run(input()); }\n");
        database(entry("../src/w.c", "/opt/absent/arm-absent-eabi-gcc -mcpu=cortex-m4 -c ../src/w.c"));
        here.run("check", "-p", "build").finds("src/w.c:2 run").says("arm-absent-eabi-gcc");
        database(entry("../src/w.c", "cc --target=x86_64-linux-gnu -c ../src/w.c"));
        here.run("check", "-p", "build").exits(0);
    }

    @Test
    void namedFilesAndFoldersChooseAmongTheEntries() {
        here.write("lib/b.c", Workspace.faulty("b"));
        here.write("lib/unlisted.c", Workspace.faulty("u"));
        database(entry("../src/a.c", "cc -DON -c ../src/a.c"), entry("../lib/b.c", "cc -c ../lib/b.c"));
        here.run("check", "-p", "build", "lib").finds("lib/b.c:3 run");
        here.run("check", "-p", "build", "src/a.c", "--", "-Imy include")
                .finds("src/a.c:3 run")
                .says("nothing.");
        here.run("check", "-p", "build", "--exclude", "src")
                .finds("lib/b.c:3 run")
                .says("1 excluded file");
        here.run("check", "-p", "build", "lib/unlisted.c")
                .finds("lib/unlisted.c:3 run")
                .says("not in the compilation");
        here.run("check", "-p", "build", "my include").exits(2).says("lists no file here");
    }

    @Test
    void aFaultyEntryCostsOnlyItself() {
        here.write("b.c", Workspace.faulty("b"));
        here.write("build/loop.rsp", "@loop.rsp");
        database(
                "7",
                "{`directory`: `.`, `file`: `../src/a.c`}",
                entry("../src/a.c", "cc '-DON"),
                entry("../src/a.c", "cc @loop.rsp"),
                entry("../gone.c", "cc -c ../gone.c"),
                entry("../start.S", "cc -c ../start.S"),
                entry("../b.c", "cc @gone.rsp -c ../b.c"));
        here.run("check", "-p", "build")
                .exits(2)
                .finds("b.c:3 run")
                .says("entry 1 is skipped: it has no \"file\"", "entry 2 is skipped: it has neither")
                .says("entry 3 is skipped: a quote", "entry 4 is skipped: the response file 'loop.rsp' includes itself")
                .says("gone.c", "start.S: note: skipped", "response file 'gone.rsp'");
    }

    @Test
    void aFileThatIsNoDatabaseIsExplained() {
        here.write("cut.json", "[\n{\"file\": \"a.c\",\n");
        here.run("check", "-p", "cut.json").exits(2).says("cut.json:3:1: this is not valid JSON");
        here.write("object.json", "{}");
        here.run("check", "-p", "object.json").exits(2).says("is not a compilation database");
        database();
        here.run("check", "-p", "build").exits(2).says("nothing to analyse");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkIsUnderstood(String charset) {
        here.write("é.c", Workspace.faulty("e"));
        String text = "\uFEFF[" + entry("é.c", "cc -c é.c").replace('`', '"') + "]\r\n";
        here.write("compile_commands.json", text.getBytes(java.nio.charset.Charset.forName(charset)));
        here.run("check", "-p", ".").finds("é.c:3 run");
    }

    @Test
    void decomposedAccentsFindTheirFile() {
        here.write("\u00e9.c", Workspace.faulty("e"));
        database(entry("../e\u0301.c", "cc -c ../e\u0301.c"));
        here.run("check", "-p", "build").exits(1).finds("\u00e9.c:3 run");
    }

    @Test
    void noProgramOfTheAnalysedTreeIsRun() {
        Path script = here.script("tools/gcc", "touch '" + here.path("ran") + "'\n");
        here.write("b.c", Workspace.faulty("b"));
        database(
                entry("../b.c", script + " -c ../b.c"),
                entry("../b.c", "../tools/gcc -DA -c ../b.c"),
                entry("../b.c", "gcc -wrapper " + script + " -B../tools -c ../b.c -DB=$(" + script + ")"));
        here.run("check", "-p", "build").finds("b.c:3 run");
        assertFalse(Files.exists(here.path("ran")));
        here.run("check", "-p", "build", "--compiler", "tools/gcc");
        assertTrue(Files.exists(here.path("ran")), "the user may choose it");
    }

    @Test
    void windowsCommandsKeepTheirBackslashes() {
        assertEquals(
                List.of("C:\\Program Files\\cl.exe", "/IC:\\it's\\", "/DS=\"x\"", ""),
                ShellWords.split(
                        "\"C:\\Program Files\\cl.exe\" \"/IC:\\it's\\\\\" /DS=\\\"x\\\" \"\"",
                        ShellWords.Quoting.WINDOWS));
    }

    @Test
    void aPrecompiledHeaderIsNeitherASourceNorAGap() {
        database(
                entry("pch.h.c", "cc -x c-header -include pch.h -c pch.h.c"),
                entry("pch.hpp", "c++ pch.hpp -o pch.hpp.gch"),
                entry("../src/a.c", "cc -DON '-I../my include' -c ../src/a.c"));
        here.run("check", "-p", "build").finds("src/a.c:3 run").says("Not analysed: nothing.");
    }
}
