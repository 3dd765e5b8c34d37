package dev.proviso.cli.clang;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which front end reads a unit, what reaches Clang, and what only Clang can read. */
class ClangFrontendTest {
    private static final String FAULTY = Workspace.faulty("f");

    private Workspace here;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        Installed.need(Installed.NEWEST);
        here = new Workspace(folder.resolve("project")).withRules();
    }

    @ParameterizedTest
    @ValueSource(strings = {Installed.OLDEST, Installed.NEWEST})
    void readsConceptsAndCoroutines(String clang) {
        Installed.need(clang);
        new Workspace(Workspace.ROOT)
                .run("test", "-j1", "--compiler", clang, "cli/src/test/clang-programs")
                .exits(0)
                .prints("3 passed, 0 failed");
    }

    @Test
    void readsWhatNeedsIt() {
        here.write("a.cpp", FAULTY);
        here.run("check", "a.cpp").finds("a.cpp:3 run").says("C++ read by: built-in (1 file)");
        here.run("check", "a.cpp", "--", "-std=c++20").finds("a.cpp:3 run").says("C++ read by: Clang 22 (1 file)");
        here.run("check", "a.cpp", "--frontend", "builtin", "--", "-std=c++20").says("C++ read by: built-in");
        here.write(
                "b.cpp",
                Workspace.API + "using V = int __attribute__((ext_vector_type(2)));\nvoid f(V v) {\n"
                        + "  v.x ? run(input()) : run(\"\");\n}\n");
        here.run("check", "b.cpp").finds("b.cpp:4 run").says("C++ read by: Clang 22", "Not analysed: nothing");
    }

    @Test
    void aGenericVisitorNeedsIt() {
        here.write("a.cpp", Workspace.API + """
                #include <variant>
                void f() {
                  std::variant<const char *> held = input();
                  std::visit([](auto text) { run(text); }, held);
                }
                """);
        here.run("check", "a.cpp", "--frontend", "builtin", "-v").says("generic lambda that 'visit' is given");
        here.run("check", "a.cpp").finds("a.cpp:5 run").says("C++ read by: Clang 22");
    }

    @Test
    void codeCanHideFromAnalyzers() {
        here.write("a.cpp", FAULTY + "#ifndef __clang_analyzer__\nvoid g() { run(input()); }\n#endif\n");
        here.run("check", "a.cpp", "--frontend", "clang").finds("a.cpp:3 run").says("C++ read by: Clang 22");
    }

    @Test
    void aRefusedUnitGetsTheFirstErrorAndTheBuiltInFrontEnd() {
        here.write("a.cpp", FAULTY + "int *wrong = 1;\nint *worse = 2;\n");
        Run run = here.run("check", "a.cpp", "--frontend", "clang")
                .finds("a.cpp:3 run")
                .says("Clang 22 did not read", "a.cpp:5:6: error: cannot initialize", "C++ read by: built-in");
        assertFalse(run.err().contains("a.cpp:6"), run::err);
        here.write("b.cpp", "#include \"gone.h\"\n" + FAULTY);
        here.run("check", "b.cpp", "--", "-std=c++20").finds("b.cpp:4 run").says("'gone.h' file not found");
    }

    @Test
    void leavesToTheBuiltInFrontEndWhatItWouldMisplace() {
        here.write("a.cpp", "#line 100 \"grammar.y\"\n" + FAULTY);
        here.run("check", "a.cpp", "--frontend", "clang").finds("a.cpp:4 run").says("#line directives");
    }

    @Test
    void aNameInTheRulesThatIsNoValueCostsNothing() {
        here.write("proviso.yaml", "summaries:\n  - call: put(n)\n    requires: [n < LIMIT, n != KIND]\n");
        here.write("a.cpp", """
                #define KIND struct
                #define LIMIT (2 * sizeof(int))
                void put(int);
                void f() { put(7); }
                void g() { put(8); }
                """);
        here.run("check", "a.cpp", "--frontend", "clang")
                .finds("a.cpp:5 invalid-argument")
                .says("read by: Clang 22");
    }

    @Test
    void honoursCommentsAndCountsColumnsInCharacters() {
        here.write(
                "né.cpp",
                Workspace.API + "void f() { run(input()); } // proviso-ignore: run\n"
                        + "void g() { /* é€ */ run(input()); }\n"
                        + "void h(int n) { [[clang::suppress]] if (n) run(input()); else { run(input()); } }\n");
        here.run("check", "né.cpp", "--frontend", "clang").finds("né.cpp:3 run").prints("né.cpp:3:21:");
    }

    @Test
    void onlyHarmlessFlagsReachClang() {
        Path log = here.path("../arguments");
        Path clang = here.script("../clang++", "echo \"$@\" >>'" + log + "'\nexec " + Installed.NEWEST + " \"$@\"\n");
        here.write("a.cpp", "#if WANTED == 2\n" + FAULTY + "#endif\n");
        here.run(
                        "check",
                        "a.cpp",
                        "--frontend",
                        "clang",
                        "--compiler",
                        clang.toString(),
                        "--",
                        "-DWANTED=2",
                        "-D@unwanted",
                        "-fplugin=unwanted.so",
                        "-Xclang",
                        "-load",
                        "-Xclang",
                        "unwanted.so",
                        "-Bunwanted",
                        "--config=unwanted.cfg",
                        "-fpass-plugin=unwanted.so",
                        "-o",
                        "unwanted.o",
                        "-MFunwanted.d",
                        "-fmodules-cache-path=unwanted",
                        "-funsigned-char")
                .finds("a.cpp:4 run");
        String given = here.read("../arguments");
        assertTrue(given.contains("-funsigned-char") && given.contains(" -dD "), given);
        assertFalse(given.contains("unwanted"), given);
    }

    @Test
    void unitsOfBothFrontEndsAndOfCAreOneProgram() {
        here.write("api.h", """
                extern "C" { const char *input(void); void run(const char *); const char *fetch(void); }
                namespace app {
                template <class T, int N> struct Box { T value; };
                enum class Mode { fast };
                struct Error { const char *text; };
                struct Sink { virtual void take(const Box<const char *, 2> &, Mode) const = 0; };
                struct Old : Sink { Old(unsigned long); void take(const Box<const char *, 2> &, Mode) const override; };
                extern const char *kept;
                const char *newer(Box<const char *, 2>, long long, void (*)(int));
                void fail(const char *);
                }
                """);
        here.write("old.cpp", """
                #include "api.h"
                const char *app::kept;
                app::Old::Old(unsigned long) {}
                void app::Old::take(const Box<const char *, 2> &box, Mode) const { run(box.value); }
                void app::fail(const char *text) { kept = text; throw Error{text}; }
                void back() { run(app::newer({fetch()}, 0, nullptr)); }
                """);
        here.write("new.cpp", """
                #include "api.h"
                const char *app::newer(Box<const char *, 2> box, long long, void (*)(int)) { return box.value; }
                void forth() { app::Old old(1); const app::Sink &sink = old; sink.take({fetch()}, app::Mode::fast); }
                void thrown() { try { app::fail(fetch()); } catch (const app::Error &error) { run(error.text); } }
                void global() { try { app::fail(fetch()); } catch (...) { run(app::kept); } }
                """);
        here.write("plain.c", Workspace.API + "const char *fetch(void) { return input(); }\n");
        String entry = "{\"directory\": \".\", \"file\": \"%1$s\", \"command\": \"%2$s -c %1$s\"}";
        here.write(
                "compile_commands.json",
                "[" + entry.formatted("old.cpp", "c++ -std=c++17") + "," + entry.formatted("new.cpp", "c++ -std=c++20")
                        + "," + entry.formatted("plain.c", "cc") + "]");
        here.run("check", "-p", ".")
                .finds("new.cpp:4 run", "new.cpp:5 run", "old.cpp:4 run", "old.cpp:6 run")
                .says("Clang 22 (1 file)", "built-in (1 file)");
    }
}
