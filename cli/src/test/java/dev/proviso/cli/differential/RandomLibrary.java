package dev.proviso.cli.differential;

import java.util.List;
import java.util.Random;

/**
 * A random C program of static functions that call each other. Built with {@code -DTRACE} it prints, a line each, what every
 * call was given ({@code P}), returned ({@code R}), changed ({@code W}, {@code O}) and left in members and variables ({@code H}).
 */
final class RandomLibrary {
    static final int FUNCTIONS = 7;
    static final List<String> PLACES = List.of("a", "b", "c", "g0", "g1");

    private static final List<String> TYPES = List.of("int", "unsigned", "unsigned char", "short", "long");
    private static final List<String> NUMBERS =
            List.of("0", "1", "2", "3", "7", "-1", "-5", "100", "255", "256", "70000");
    private static final List<String> OPERATORS = List.of("+", "-", "*", "&", "|", "^", "<", "==", ">=", "!=");
    private static final String HEAD = """
            struct s { int a; unsigned char b; long c; };
            static int g0 = 3;
            static short g1;
            #ifdef TRACE
            #include <stdio.h>
            #define NOW(v) long v[] = {p->a, p->b, p->c, g0, g1, out ? *out : 0}
            #define ENTER(k) NOW(was); printf("P %d 1 %ld\\nP %d 2 %ld\\nP %d 3 %d\\n", k, (long)x, k, (long)y, k, out != 0)
            #define RETURN(k, t, e) { t r = e; NOW(is); printf("R %d 0 %ld\\n", k, (long)r); \\
              for (int n = 0; n < 5; n++) printf(is[n] == was[n] ? "H %d %d %ld\\n" : "W %d %d %ld\\n", k, n, is[n]); \\
              if (is[5] != was[5]) printf("O %d 3 0\\n", k); \\
              if (!out) printf("N %d 3 0\\n", k); \\
              return r; }
            #define START setvbuf(stdout, 0, _IONBF, 0)
            #else
            #define ENTER(k)
            #define RETURN(k, t, e) return e;
            #define START
            #endif
            """;

    private final Random random;
    private final StringBuilder text = new StringBuilder(HEAD);
    private int function;
    private String result = "";

    private RandomLibrary(long seed) {
        random = new Random(seed);
    }

    static String source(long seed) {
        return new RandomLibrary(seed).program();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String program() {
        for (function = 0; function < FUNCTIONS; function++) {
            result = pick(TYPES);
            text.append("static %s f%d(struct s *p, %s x, %s y, int *out) {\n"
                    .formatted(result, function, pick(TYPES), pick(TYPES)));
            text.append("ENTER(%d); %s v = %s; int own = 0;\n".formatted(function, pick(TYPES), pick(NUMBERS)));
            statements(3, 2);
            leave();
            text.append("}\n");
        }
        text.append("int main(void) { START; struct s all = {0}; int cell = 0;\n");
        for (int call = 0; call < 10; call++) {
            text.append("f%d(&all, %s, %s, %s);\n"
                    .formatted(
                            2 + random.nextInt(FUNCTIONS - 2),
                            pick(NUMBERS),
                            pick(NUMBERS),
                            pick(List.of("&cell", "&cell", "0"))));
        }
        return text.append("return 0; }\n").toString();
    }

    private void leave() {
        text.append("RETURN(%d, %s, %s)\n".formatted(function, result, expression(1)));
    }

    private void statements(int count, int depth) {
        for (int i = 0; i < count; i++) {
            switch (random.nextInt(depth == 0 ? 5 : 9)) {
                case 0, 1 -> text.append("%s = %s;\n".formatted(pick(List.of("v", "v", "x", "y")), expression(2)));
                case 2 ->
                    text.append("%s = %s;\n"
                            .formatted(
                                    pick(List.of("p->a", "p->b", "p->c", "g0", "g1", "if (out) *out")), expression(1)));
                case 3, 4 -> call();
                case 5, 6 ->
                    block(
                            "if (%s %s %s)"
                                    .formatted(expression(0), pick(List.of("<", ">", "==", "!=", "<=")), expression(0)),
                            depth,
                            true);
                case 7 ->
                    block(
                            "for (int i = 0; i < 3; i++, v %s)".formatted(pick(List.of("++", "--", "+= 2"))),
                            depth,
                            false);
                default ->
                    block("switch (%s) case 0: case 2: case 255:".formatted(pick(List.of("x", "y", "v"))), depth, true);
            }
        }
    }

    private void block(String head, int depth, boolean mayLeave) {
        text.append(head).append(" {\n");
        statements(1 + random.nextInt(2), depth - 1);
        if (mayLeave && random.nextInt(3) == 0) {
            leave();
        }
        text.append("}\n");
    }

    /** A function calls those before it, and itself with a smaller argument. */
    private void call() {
        String out = pick(List.of("out", "&own", "0"));
        if (function > 0 && random.nextInt(5) > 0) {
            text.append(
                    "v = f%d(p, %s, %s, %s);\n".formatted(random.nextInt(function), expression(1), expression(0), out));
        } else {
            text.append("{ static int depth; if (depth < 2) { depth++; v = f%d(p, x / 2, %s, %s); } }\n"
                    .formatted(function, expression(0), out));
        }
    }

    private String expression(int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 7)) {
            case 0 -> pick(NUMBERS);
            case 1 -> pick(List.of("x", "y", "v"));
            case 2 -> pick(List.of("x", "y", "v", "p->a", "p->b", "p->c", "g0", "g1"));
            case 3 -> "(%s %s)".formatted(expression(depth - 1), pick(List.of("/ 3", "% 10", ">> 2", "& 15", "/ -2")));
            case 4 -> "(%s)%s".formatted(pick(TYPES), expression(depth - 1));
            default -> "(%s %s %s)".formatted(expression(depth - 1), pick(OPERATORS), expression(depth - 1));
        };
    }
}
