package dev.proviso.driver.input;

import dev.proviso.cli.Workspace;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Code that is costly to explore neither hangs the search nor hides the fault that comes after it. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LargeFunctionsTest {
    @TempDir
    Path folder;

    private static String repeat(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(" "));
    }

    private void findsTheFaultAfter(String functions, String statements) {
        Workspace here = new Workspace(folder).withRules();
        here.write(
                "large.c",
                "char *input(void); void run(const char *); int other(int); " + functions + "\n"
                        + "void f(unsigned *a) { char *text = input(); " + statements + "\n"
                        + "run(text); }\n");
        here.run("check", "large.c").exits(1).finds("large.c:3 run");
    }

    @Test
    void aTreeOfCallsWithoutBranches() {
        String calls = repeat(20, i -> "int t%d(char *p) { return t%d(p) + t%d(p + 1); }".formatted(i + 1, i, i));
        findsTheFaultAfter("int t0(char *p) { return *p; } " + calls, "t20(text);");
    }

    @Test
    void aTreeOfCallsWithBranches() {
        String calls = repeat(20, i -> "int t%d(char *p) { return t%d(p) ? t%d(p + 1) : 0; }".formatted(i + 1, i, i));
        findsTheFaultAfter("int t0(char *p) { return other(*p); } " + calls, "t20(text);");
    }

    @Test
    void aWideSwitchInALoop() {
        String arms = repeat(5000, i -> "case %d: other(%d); continue;".formatted(i, i));
        findsTheFaultAfter("", "for (;;) { switch (other(0)) { " + arms + " } break; }");
    }

    @Test
    void anInterpreterWithManyVariablesAndComputedJumps() {
        String table = repeat(250, i -> "&&op" + i + ",");
        String variables = repeat(20, i -> "int v%d = other(%d); *a += v%d;".formatted(i, i, i));
        String operations = repeat(250, i -> "op%d: { %s } goto *next[*a++];".formatted(i, variables));
        findsTheFaultAfter("", "static void *next[] = {" + table + " &&end}; " + operations + " end:;");
    }

    @Test
    void theRoundsOfAHashFunction() {
        String rounds = repeat(
                1500,
                i -> "x += (y & z | ~y & x) + a[%d]; x = (x << 7 | x >> 25) + y; z += x; y ^= z;".formatted(i % 16));
        findsTheFaultAfter("", "unsigned x = a[0], y = a[1], z = a[2]; " + rounds);
    }

    @Test
    void aLongChainOfElseIf() {
        findsTheFaultAfter("", repeat(20_000, i -> "if (*a == %d) other(%d); else".formatted(i, i)) + ";");
    }

    @Test
    void aLongRunOfStores() {
        findsTheFaultAfter("", repeat(10_000, i -> "a[%d] = other(%d);".formatted(i, i)));
    }
}
