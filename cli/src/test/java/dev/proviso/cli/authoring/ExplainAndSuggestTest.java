package dev.proviso.cli.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainAndSuggestTest {
    private Workspace here;

    @BeforeEach
    void makeWorkspace(@TempDir Path folder) {
        here = new Workspace(folder).withRules();
    }

    /** Explains the last line of a file that starts with the API. */
    private Run explain(String name, String code) {
        here.write(name, Workspace.API + code);
        return here.run("explain", name + ":" + (1 + code.lines().count())).exits(0);
    }

    @Test
    void argumentsComeWithRangeSizeAndTaint() {
        explain("a.c", """
                void put(char *buf, int n, const char *text);
                void f(int n) { char buf[16]; const char *text = input(); if (n < 4 || n > 9) return;
                  put(buf + 2, n, text); }
                """).prints("no rule matches", "14 bytes", "within [4, 9]", "untrusted (untrusted) since a.c:3");
    }

    @Test
    void aCallersDataIsSeenInTheCalleeAndFindingsAreListed() {
        here.write("main.c", Workspace.API + "void pass(const char *); void top(void) { pass(input()); }\n");
        explain("a.c", "void pass(const char *text) { run(text); }\n")
                .prints("rule proviso.yaml:5: sink run at text", "nothing is reported");
        here.run("explain", "a.c:2:31:", "main.c")
                .exits(0)
                .prints("since main.c:2", "reported: Untrusted data is run [run]");
    }

    @Test
    void nearMissesSayWhy() {
        here.write("proviso.yaml", """
                sinks:
                  - {id: a, call: "run(text, more)", at: text}
                  - {id: a, call: runn, at: arg0}
                  - {id: a, call: {pattern: ru}, at: arg0}
                  - {id: a, call: RUN, at: arg0}
                sources: {entry: run(text), to: text}
                summaries: [{call: run}, {call: run}]
                """);
        explain("a.c", "#define RUN(x) run(x)\nvoid f(void) { RUN(0); }\n")
                .prints(
                        "takes 1 argument, not 2",
                        "its name is 'run'",
                        "match the whole name",
                        "it is a macro",
                        "an 'entry' source",
                        "loaded later replaces it");
    }

    @Test
    void aLossIsTracedThroughLaterCallsToTheFirst() {
        explain("a.c", """
                const char *decode(const char *), *trim(const char *);
                void f(void) { const char *text = decode(input());
                  text = trim(text);
                  run(text); }
                """).prints("taint was lost at a.c:3: 'decode' has no body");
    }

    @Test
    void pointersMethodsAndDeadCode() {
        explain("a.c", "void f(void (*other)(void)) { void (*p)(const char *) = run; p(input()); other(); }\n")
                .prints("call of run(arg0)", "whose target the path does not know");
        explain("b.c", "void f(int n) { if (n > 1 && n < 0) run(input()); }\n")
                .prints("sink run", "no explored path reaches");
        explain("c.cpp", "struct Db { void exec(const char *sql); };\nvoid f(Db &db) { db.exec(input()); }\n")
                .prints("call of Db::exec(sql)", "  this: ");
        explain("d.c", "int f(int n) { return n / 0; }\n").prints("there is no call", "[division-by-zero]");
    }

    @Test
    void aWrongPlaceIsRefused() {
        here.write("a.c", "int x;\n");
        here.run("explain", "a.c").exits(2).says("FILE:LINE");
        here.run("explain", "a.c:2").exits(2).says("has 1 line");
        here.run("explain", "b.c:1").exits(2).says("no such file");
    }

    @Test
    void suggestionsAreRankedValidAndCloseTheGaps() {
        here.write("a.cpp", Workspace.API + """
                struct Text { void append(const char *more); const char *get() const; };
                const char *rare(const char *__return), *idle(const char *);
                int often(char *out, const char *, ...);
                void a() { run(rare(input())); run(idle("x")); } // expect: run
                void b() { char out[9]; often(out, input()); run(out); } // expect: run
                void c() { char out[9]; often(out, "", input()); run(out); } // expect: run
                void d(Text &text) { text.append(input()); }
                """);
        Run run = here.run("suggest", "a.cpp").exits(0).prints("from: [arg1, varargs]", "to: this");
        assertEquals(
                List.of(
                        "#   2 calls of often: a.cpp:6, a.cpp:7",
                        "#   1 call of Text::append: a.cpp:8",
                        "#   1 call of rare: a.cpp:5"),
                run.out().lines().filter(line -> line.startsWith("#   ")).toList());
        assertEquals(run.out(), here.run("suggest", "-j1", "a.cpp").out());
        here.write("proviso.yaml", Workspace.RULES + "---\n" + run.out());
        here.run("validate", "--against", "a.cpp").exits(0);
        here.run("test", "a.cpp").exits(0);
        here.run("suggest", "a.cpp").exits(0).prints("No untrusted data");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "struct { char text[9]; long n; } m; m.n = recv(atoi(input()), m.text, 8, 0); take(&m, 0);",
                "take(0, system(input()));",
                "FILE *file = fopen(input(), \"r\"); take(file, 0);",
                "const char *text = input(); take(0, strcmp(text, \"a\"));"
            })
    void noLossIsToldOfWhatIsStillUntrustedOrNeverWas(String body) {
        Run run = explain("a.c", """
                #include <stdio.h>
                #include <stdlib.h>
                #include <string.h>
                #include <sys/socket.h>
                void take(const void *data, int number);
                void f(void) {""" + body + "}\n").prints("call of take(data, number)", "  number: ");
        assertFalse(run.out().replaceAll(".*'take' has no body.*", "").contains("taint was lost"), run.out());
    }

    @Test
    void aLossInALibraryCallOrInTheUsersOwnSummaryIsTold() {
        explain("a.c", """
                #include <stdlib.h>
                #include <string.h>
                void f(void) { const char *text = strerror(atoi(input()));
                  run(text); }
                """).prints("taint was lost at a.c:4: the rules for 'strerror'");
        here.write("proviso.yaml", Workspace.RULES + "summaries: {call: parse, pure: true}\n");
        explain("b.c", "int parse(const char *); void take(int);\nvoid f(void) { take(parse(input())); }\n")
                .prints("taint was lost at b.c:3: the rules for 'parse'");
    }

    @Test
    void aPackThatRefinesItselfIsNoNearMiss() {
        Run run = explain("a.cpp", "#include <string>\nvoid f() { std::string text(input()); text += \"x\"; }\n")
                .prints("rule builtin:cxx/string.yaml");
        assertFalse(run.out().contains("near miss"), run.out());
    }

    @Test
    void suggestTellsOverloadsApart() {
        here.write("a.cpp", Workspace.API + """
                const char *decode(const char *text), *decode(const char *text, int how);
                void f() { run(decode(input())); run(decode(input(), 1)); }
                """);
        here.run("suggest", "a.cpp").exits(0).prints("1 call of decode(text): ", "1 call of decode(text, how): ");
    }

    @Test
    void statesGhostsAndLoansAreShown() {
        here.write("proviso.yaml", """
                summaries:
                  - {call: enter(db), sets: {db->$depth: 2, $open: $open + 1}}
                  - {call: "look(db, text)"}
                resources:
                  - {id: db, states: [idle, busy], transitions: {call: enter(db), value: db, to: busy}}
                loans:
                  - {id: stale, lend: {call: name(db), value: return, owner: db}}
                """);
        explain("a.c", """
                void enter(void *db); const char *name(void *db); void look(void *db, const char *text);
                void f(void *db) { const char *text = name(db); enter(db);
                  look(db, text); }
                """)
                .prints(
                        "in state busy (since a.c:3)",
                        "$depth is 2",
                        "on a path to here, $open is 1",
                        "lent by 'name' (since a.c:3)");
    }

    @Test
    void rulesAboutMembersAndMacrosAreListed() {
        here.write("proviso.yaml", "sources: {field: 'uart::count'}\nsinks: {id: raw, macro: PUT(v), at: v}\n");
        explain("a.c", """
                struct uart { int count; }; int port;
                #define PUT(v) (port = (v))
                void f(struct uart *uart) { PUT(uart->count); }
                """)
                .prints(
                        "access to the member count",
                        "use of the macro PUT",
                        "sink raw at v",
                        "untrusted (untrusted) since a.c:4",
                        "[raw]");
        here.run("rules", "uart::count").exits(0).prints("field: uart::count");
        here.run("rules", "raw").exits(0).prints("sink macro PUT(v)");
    }

    @Test
    void aFunctionWithAnotherRuleStillGetsAPropagator() {
        here.write(
                "proviso.yaml",
                Workspace.RULES + "resources: {id: memory, acquire: {call: copy(text), value: return}}\n");
        here.write(
                "a.c",
                Workspace.API + "char *copy(const char *text);\nvoid f(void) { run(copy(input())); run(input()); }\n");
        Run run = here.run("suggest", "a.c")
                .exits(0)
                .prints("propagators:\n  - call: copy(text)\n    from: text\n    to: return\n");
        assertFalse(run.out().contains("sinks:"), run.out());
    }

    @Test
    void whatWasInferredOfACalleeIsShownAsRules() {
        explain("a.c", """
                #include <stdlib.h>
                static void drop(char *block) { free(block); }
                void f(char *block) { drop(block); }
                """).prints("inferred from its body", "release:", "call: drop(block)");
    }
}
