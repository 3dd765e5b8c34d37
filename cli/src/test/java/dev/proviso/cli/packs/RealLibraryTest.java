package dev.proviso.cli.packs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.proviso.cli.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs calls against the machine's C library, and asks the analyzer whether the summary allows each result. */
class RealLibraryTest {
    private static final String PRELUDE = """
            #define _GNU_SOURCE
            #include <arpa/inet.h>
            #include <ctype.h>
            #include <inttypes.h>
            #include <stdio.h>
            #include <stdlib.h>
            #include <string.h>
            #include <strings.h>
            #include <wchar.h>
            #include <wctype.h>
            #define AT(text, search) ({ const char *s = text, *found = search; found ? found - s : -1; })
            #define AFTER(call) ({ char b[24] = "xy"; call; strlen(b); })
            void clang_analyzer_warnIfReached(void);
            """;
    private static final List<String> TEXTS = List.of("\"\"", "\"a\"", "\"A\"", "\"ab\"", "\"bab, c\"", "\"\\377a\"");
    private static final Pattern REACHED = Pattern.compile("(?m)^claims\\.c:(\\d+):\\d+: \\w+: REACHABLE");

    @TempDir
    Path folder;

    @Test
    void characters() {
        List<String> characters =
                IntStream.rangeClosed(-1, 129).mapToObj(Integer::toString).collect(Collectors.toList());
        characters.addAll(List.of("-128", "-2", "160", "255"));
        allowsEveryResult(each(
                "isalnum isalpha isascii isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper"
                        + " isxdigit toascii tolower toupper iswdigit wcwidth",
                characters));
    }

    @Test
    void numbers() {
        List<String> numbers = List.of("0", "1", "-1", "7", "-128", "65536", "2147483647", "-2147483647");
        List<String> calls = each("abs labs llabs imaxabs ffs ffsl ffsll htons htonl ntohs ntohl", numbers);
        calls.addAll(each("iswalnum iswalpha iswcntrl iswspace iswprint towlower", List.of("0", "9", "65", "955")));
        calls.addAll(each("atoi atol inet_addr", List.of("\"\"", "\"-12\"", "\"10.0.0.1\"")));
        allowsEveryResult(calls);
    }

    @Test
    void strings() {
        List<String> calls = each("strlen", TEXTS);
        for (String a : TEXTS) {
            calls.addAll(each("strnlen", List.of(a + ", 0", a + ", 1", a + ", 9")));
            calls.addAll(each("wcslen", List.of("L" + a)));
            for (String search : List.of("strchr", "strrchr", "strchrnul", "index")) {
                List.of("0", "'a'", "'z'").forEach(c -> calls.add("AT(" + a + ", " + search + "(s, " + c + "))"));
            }
            calls.add("AT(" + a + ", memchr(s, 'b', strlen(s)))");
            calls.add("snprintf(0, 0, \"%d:%s\", -12, " + a + ")");
            for (String write : List.of("strcpy(b, %s)", "strcat(b, %s)", "strncat(b, %s, 1)", "strncpy(b, %s, 1)")) {
                calls.add("AFTER(" + write.formatted(a) + ")");
            }
            calls.add("AFTER(snprintf(b, 3, \"%s\", " + a + "))");
            for (String b : TEXTS) {
                String both = a + ", " + b;
                calls.addAll(each("strcmp strcasecmp strcoll strspn strcspn", List.of(both)));
                calls.addAll(each("strncmp strncasecmp", List.of(both + ", 0", both + ", 1", both + ", 4")));
                calls.addAll(each("memcmp", List.of(both + ", 1")));
                calls.add("AT(" + a + ", strstr(s, " + b + "))");
                calls.add("AT(" + a + ", strpbrk(s, " + b + "))");
            }
        }
        allowsEveryResult(calls);
    }

    /** Shows that the method can fail. */
    @Test
    void wrongResultsAreRefused() {
        List<String> claims =
                List.of("(isdigit)('a') != 0", "abs(-3) == -3", "strlen(\"ab\") == 3", "AFTER(strcat(b, \"z\")) == 2");
        assertEquals(claims, refused(claims));
    }

    /** The names are in parentheses, so that no macro stands in for the function. */
    private static List<String> each(String functions, List<String> arguments) {
        List<String> calls = new ArrayList<>();
        for (String function : functions.split(" ", -1)) {
            arguments.forEach(argument -> calls.add("(" + function + ")(" + argument + ")"));
        }
        return calls;
    }

    private void allowsEveryResult(List<String> calls) {
        Workspace work = new Workspace(folder);
        String prints = calls.stream()
                .map(call -> "  printf(\"%ld\\n\", (long)(" + call + "));\n")
                .collect(Collectors.joining());
        work.write("real.c", PRELUDE + "int main(void) {\n" + prints + "}\n");
        work.execute("gcc", "-w", "-fno-builtin", "real.c", "-o", "real").exits(0);
        List<String> results = work.execute(work.path("real").toString())
                .exits(0)
                .out()
                .lines()
                .toList();
        assertEquals(calls.size(), results.size());
        List<String> claims = IntStream.range(0, calls.size())
                .mapToObj(i -> "(long)(" + calls.get(i) + ") == " + results.get(i) + "L")
                .toList();
        assertEquals(List.of(), refused(claims));
    }

    /** The claims for which the analyzer finds no path. */
    private List<String> refused(List<String> claims) {
        Workspace work = new Workspace(folder);
        StringBuilder text = new StringBuilder(PRELUDE);
        for (int i = 0; i < claims.size(); i++) {
            text.append("void claim%d(void) { if (%s) clang_analyzer_warnIfReached(); }\n".formatted(i, claims.get(i)));
        }
        work.write("claims.c", text.toString());
        String report = work.run("check", "-analyzer-checker=debug.ExprInspection", "claims.c")
                .says("Not analysed: nothing")
                .out();
        long firstLine = PRELUDE.lines().count() + 1;
        Set<Long> reached = REACHED.matcher(report)
                .results()
                .map(match -> Long.parseLong(match.group(1)) - firstLine)
                .collect(Collectors.toSet());
        return IntStream.range(0, claims.size())
                .filter(i -> !reached.contains((long) i))
                .mapToObj(claims::get)
                .toList();
    }
}
