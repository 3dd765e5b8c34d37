package dev.proviso.frontend;

import static dev.proviso.frontend.Lowerings.callee;
import static dev.proviso.frontend.Lowerings.calls;
import static dev.proviso.frontend.Lowerings.function;
import static dev.proviso.frontend.Lowerings.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Unit;
import dev.proviso.frontend.source.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shape of C's IR. What it computes is tested by the marked programs in the command line's module. */
class CLoweringTest {
    private Lowerings sources;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        sources = new Lowerings(folder);
    }

    @Test
    void conditionsBecomeBranchesAndConstantOnesJumps() throws IOException {
        Unit unit = sources.unit(
                "a.c",
                "int f(int a, int *p) { while (1) if (sizeof a && !(a || __builtin_expect(!p, 0))) return *p; }");
        assertEquals("b0: goto b1\nb1: if a b1 b2\nb2: if p b3 b1\nb3: return *p\n", text(unit, "f"));
    }

    @Test
    void anOperandIsReadBeforeALaterCall() throws IOException {
        Unit unit = sources.unit("a.c", "int g(int, int); int f(int *p) { return g(*p, g(0, 0)); }");
        assertEquals("b0: t2 = *p; t1 = g(0, 0); t3 = g(t2, t1); return t3\n", text(unit, "f"));
    }

    @Test
    void aCallKnowsItsPlaceAndWhetherItsResultIsUsed() throws IOException {
        List<Instruction.Call> calls =
                calls(sources.unit("a.c", "int g(int);\nvoid f(void) { g(1); (void)g(2); }"), "f");
        assertEquals(
                List.of(false, true),
                calls.stream().map(Instruction.Call::resultUsed).toList());
        Location first = calls.get(0).location();
        assertEquals(List.of(2, 16, 20), List.of(first.line(), first.column(), first.endColumn()));
    }

    @Test
    void aDeclarationGathersTheAttributesOfAllOthers() throws IOException {
        Unit unit = sources.unit("a.c", """
                static void die(const char *, ...) __attribute__((__format__(__printf__, 1, 2)));
                void f(void) { die("x"); f(); }
                static void die(const char *format, ...) __attribute__((noreturn));
                """);
        Declaration die = callee(calls(unit, "f").get(0));
        assertEquals("b0: die(\"x\"); unreachable\n", text(unit, "f"));
        assertEquals(List.of("printf", "1", "2"), die.attributes().get(0).arguments());
        assertEquals("format", die.parameters().get(0).name());
        assertFalse(die.external());
        assertNotEquals("die", die.key());
    }

    @Test
    void anUndeclaredFunctionReturnsAPointerWhereItIsUsedAsOne() throws IOException {
        Unit unit =
                sources.unit("a.c", "char *f(void) { char *p = unheard(); p = unheard(); return count() ? p : 0; }");
        assertEquals(
                List.of(8L, 8L, 4L),
                calls(unit, "f").stream().map(call -> call.resultType().size()).toList());
    }

    @Test
    void aLibraryBuiltinStaysACallWithItsType() throws IOException {
        Unit unit = sources.unit(
                "a.c",
                "void f(char *p) { __builtin___memcpy_chk(p, p, 1, __builtin_object_size(p, 0)); __builtin___snprintf_chk(p, 1, 0, 1, p, 2); }");
        Declaration builtin = callee(calls(unit, "f").get(0));
        assertEquals("__builtin___memcpy_chk", builtin.key());
        assertEquals(4, builtin.parameters().size());
        assertEquals(
                List.of(8L, 8L, 4L, 8L, 8L),
                callee(calls(unit, "f").get(1)).parameters().stream()
                        .map(it -> it.type().size())
                        .toList());
        assertTrue(builtin.external() && builtin.returnType() instanceof Type.Ptr);
    }

    @Test
    void aTransparentUnionIsPassedAsItsFirstMember() throws IOException {
        Unit unit = sources.unit("a.c", """
                #define _GNU_SOURCE
                #include <sys/socket.h>
                void f(struct sockaddr *address) { bind(0, address, 1); }
                """);
        assertTrue(callee(calls(unit, "f").get(0)).parameters().get(1).type() instanceof Type.Ptr);
    }

    @Test
    void ofSystemHeadersOnlyUsedStaticFunctionsAreLowered() throws IOException {
        Unit unit = sources.unit("a.c", """
                #include <byteswap.h>
                #include <string.h>
                int f(int n, char *s) { return __bswap_16(n) + strlen(s); }
                """);
        assertEquals(
                List.of("f", "__bswap_16"),
                unit.functions().stream()
                        .map(it -> it.declaration().simpleName())
                        .toList());
    }

    @Test
    void theConstantsAndVariablesThatWereAskedForAreThere() throws IOException {
        Unit unit = sources.unit("a.c", """
                #include <stdio.h>
                enum { RED = 2 };
                #define TWICE (RED * 2 + sizeof(char))
                #define TEXT "no number"
                """, "EOF", "RED", "TWICE", "TEXT", "ABSENT", "stdin");
        assertEquals("{EOF=-1, RED=2, TWICE=5}", unit.constants().toString());
        assertEquals(
                List.of("stdin"), unit.variables().stream().map(Global::key).toList());
    }

    @Test
    void aSyntaxErrorCostsOnlyItsStatementAndForgetsTheVariables() throws IOException {
        Lowered lowered = sources.lower(
                "a.c", "int f(void) { int d = 0; int x = = 1; return 1 / d; }\nint g(void) { return 2; }");
        assertEquals(
                List.of("SYNTAX f"),
                lowered.problems().stream()
                        .map(it -> it.kind() + " " + it.function())
                        .toList());
        assertTrue(text(lowered.unit(), "f").contains("d = 0; unknown[syntax error](&d)"), text(lowered.unit(), "f"));
        assertEquals("b0: return 2\n", text(lowered.unit(), "g"));
    }

    @Test
    void whatIsNotDeclaredIsUnknownAndTouchesWhatItMentions() throws IOException {
        Lowered lowered = sources.lower("a.c", "int shared; int f(int a, int b) { a = shared + missing; return b; }");
        assertEquals("b0: unknown['missing' is not declared](&a, &shared); return b\n", text(lowered.unit(), "f"));
        assertEquals(Problem.Kind.UNSUPPORTED, lowered.problems().get(0).kind());
    }

    @Test
    void onlyAVariableWhoseAddressIsKeptHasItsEndMarked() throws IOException {
        Unit unit = sources.unit("a.c", "void g(int *); void f(void) { int a; { int b, c = 1; g(&b); } g(&a); }");
        assertEquals(
                "b0: declare a; declare b; declare c; c = 1; g(&b); end_of_life(&b); g(&a); return\n", text(unit, "f"));
    }

    @Test
    void aJumpBeginsTheLivesOfTheVariablesThatItSkips() throws IOException {
        Unit unit = sources.unit("a.c", """
                int f(void) { goto end; int a = 1; end: return a; }
                int g(int n) { switch (n) { int b = 1; default: return b; } }
                """);
        assertEquals("b0: goto b2\nb1: return a\nb2: declare a; goto b1\n", text(unit, "f"));
        assertTrue(text(unit, "g").contains("declare b; goto"), text(unit, "g"));
    }

    @Test
    void aJumpGoesToTheLocalLabelOfItsOwnBlock() throws IOException {
        Unit unit = sources.unit("a.c", """
                int g(int);
                #define RETRY(n) ({ __label__ again; again: if (g(n)) goto again; })
                void f(void) { RETRY(1); RETRY(2); }
                """);
        assertEquals(
                "b0: goto b1\nb1: t0 = g(1); if t0 b1 b2\nb2: t1 = g(2); if t1 b2 b3\nb3: return\n", text(unit, "f"));
    }

    @Test
    void theUsesOfANamedMacroAreMarked() throws IOException {
        Unit unit = sources.unit("a.c", """
                #define PEEK(address) (*(volatile int *)(address))
                #define PUT(to, ...) do { put(to, __VA_ARGS__); } while (0)
                #define TWICE(x) PEEK(x) * 2
                void put(int, ...);
                void f(int a) { PUT(a, 1, TWICE(8)); PEEK(4) = sizeof PEEK(a); }
                """, "PEEK()", "PUT()");
        assertEquals(
                "PUT[use, 3] PUT[argument, 3, 0] PUT[argument, 3, 1] PEEK[use, 1] PEEK[argument, 1, 0] PEEK[result, 1]"
                        + " PUT[argument, 3, 2] PEEK[stored, 1] PEEK[use, 1] PEEK[argument, 1, 0]",
                calls(unit, "f").stream()
                        .map(Lowerings::callee)
                        .filter(Declaration::isMacro)
                        .map(it -> it.simpleName() + it.attributes().get(0).arguments())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aMemberNamesOneOwnerInEveryUnit() throws IOException {
        String type = "typedef struct { int a; union { int b; char c; }; } T; ";
        List<Field> first = fields(sources.unit("a.c", type + "T t;"));
        assertEquals(first, fields(sources.unit("b.c", "\n\n" + type + "T t;")));
        assertEquals(first.get(0).owner().key(), first.get(1).owner().key());
        assertEquals(
                List.of(false, true, true),
                first.stream().map(it -> it.owner().overlaid()).toList());
        assertNotEquals(
                first.get(0).owner(),
                fields(sources.unit("c.c", "typedef struct { int a, z; } T; T t;"))
                        .get(0)
                        .owner());
    }

    private static List<Field> fields(Unit unit) {
        return ((RecordType) unit.variables().get(0).type()).fields();
    }

    @Test
    void aSuppressAttributeSpansItsStatementOrDeclaration() throws IOException {
        for (String name : List.of("a.c", "a.cpp")) {
            Lowered lowered = sources.lower(name, """
                    int suppress(int);
                    int f(int *p) {
                        [[clang::suppress("x")]] if (p)
                            suppress(*p);
                        __attribute__((suppress)) return *p;
                    }
                    __attribute__((unused, suppress)) int g(void) {
                        return 0;
                    }
                    """);
            assertEquals(List.of(), lowered.problems());
            assertEquals(
                    List.of("3-4", "5-5", "7-9"),
                    lowered.comments().stream()
                            .map(it ->
                                    it.location().line() + "-" + it.location().endLine())
                            .toList());
        }
    }

    @Test
    void aStrayAndIsASyntaxError() throws IOException {
        Lowered lowered = sources.lower("a.c", "int g(int); void f(int a) { if (a) && g(a); }");
        assertEquals(
                List.of(Problem.Kind.SYNTAX),
                lowered.problems().stream().map(Problem::kind).toList());
    }

    @Test
    void signedConstantsThatOverflowAreFoldedOnlyWhereAConstantIsNeeded() throws IOException {
        Unit unit = sources.unit(
                "a.c", "int f(void) { return 65536 * 65536; } int g(void) { return 1 << 31; } int n = 65536 * 65537;");
        assertTrue(text(unit, "f").contains("*"), text(unit, "f"));
        assertEquals("b0: return -2147483648\n", text(unit, "g"));
        assertEquals("0:65536", IrPrinter.print(unit.definitions().get(0)));
    }

    @Test
    void aFileThatCannotBeEmbeddedIsSaid() throws IOException {
        Lowered lowered = sources.lower("a.c", "char a[] = {0,\n#embed \"gone\"\n#embed \"a.c\" odd(1)\n};");
        assertEquals(
                List.of(
                        "cannot embed \"gone\": not found",
                        "cannot embed \"a.c\": only limit, prefix, suffix and if_empty may follow its name"),
                lowered.problems().stream().map(Problem::message).toList());
    }

    @Test
    void aNestedFunctionIsNotLowered() throws IOException {
        Lowered lowered = sources.lower("a.c", "int f(int n) { void g(void) { n = 1; } g(); return n; }");
        assertEquals(
                List.of("a nested function"),
                lowered.problems().stream().map(Problem::message).toList());
    }

    @Test
    void vectorsAndComplexNumbersAreValuesThatAreNotTracked() throws IOException {
        Unit unit = sources.unit(
                "a.c",
                "typedef int v4 __attribute__((vector_size(16))); int f(v4 a, _Complex double z) { a += a; return a[1] + z; }");
        assertEquals(
                List.of(new Type.Real(16), new Type.Real(16)),
                function(unit, "f").locals().stream().map(Local::type).toList());
    }

    @Test
    void nestingThatDoublesTheWorkIsGivenUp() throws IOException {
        String nested = "({ __auto_type x = ".repeat(40) + "1" + "; x; })".repeat(40);
        Lowered lowered = sources.lower("a.c", "int f(void) { return " + nested + "; }\nint g(void) { return 2; }");
        assertFalse(function(lowered.unit(), "f").unknowns().isEmpty());
        assertEquals("b0: return 2\n", text(lowered.unit(), "g"));
    }

    @Test
    void aHugeInitializerIsCutShortAndKeepsItsLengthAndAddresses() throws IOException {
        String numbers = "7,".repeat(100_000);
        Unit unit = sources.unit(
                "a.c",
                "int x; const int table[] = {" + numbers + "}; int *const all[100000] = {[99999] = &x};\n"
                        + "int f(int i) { int local[] = {" + numbers
                        + "}, range[] = {[0 ... 999999999] = 1}; return local[i]; }");
        Map<String, Global.Definition> definitions = unit.definitions().stream()
                .collect(Collectors.toMap(it -> it.variable().key(), it -> it));
        assertEquals(400_000, definitions.get("table").variable().type().size());
        assertFalse(definitions.get("table").complete());
        assertTrue(definitions.get("table").parts().size() < 20_000);
        assertEquals("799992:&x", IrPrinter.print(definitions.get("all")));
        assertTrue(function(unit, "f").blocks().get(0).instructions().size() < 3000);
    }
}
