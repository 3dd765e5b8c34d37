package dev.proviso.driver.cache;

import dev.proviso.cli.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A small program whose findings hang on its other functions, headers, flags and rules, and random edits to each. */
final class RandomProject {
    private static final int FILES = 3;
    private static final int FUNCTIONS = 9;

    /** In these, {@code @} stands for a later function, and {@code #} for any. */
    private static final List<String> STATEMENTS = List.of(
            "n = LIMIT;",
            "n = MODE;",
            "n = 0;",
            "n = 100 / n;",
            "n = level;",
            "level = n;",
            "n = table[1];",
            "n = half(n);",
            "p = NULL;",
            "p = malloc(8);",
            "p = input();",
            "free(p);",
            "*p = 1;",
            "run(p);",
            "clean(p);",
            "if (!p) return NULL;",
            "if (n > 3) exit(1);",
            "exit(2);",
            "kept = p;",
            "p = kept;",
            "b->text = p;",
            "p = b->text;",
            "b->size = n;",
            "b->size = 0;",
            "n = b->size;",
            "b->bytes[n] = 0;",
            "b->bytes[5] = 0;",
            "b->step = f#;",
            "hook = f#;",
            "p = b->step(b, p, n);",
            "p = hook(b, p, n);",
            "p = f@(b, p, n);",
            "p = f@(b, p, n);",
            "f@(b, NULL, 0);",
            "f@(b, input(), 9);",
            "if (n) f#(b, p, n - 1);",
            "p = local(p, n);",
            "local(input(), 0);",
            "pthread_mutex_lock(&mutex);",
            "pthread_mutex_unlock(&mutex);",
            "MANY(if (unknown()) n++;)",
            "MANY(if (unknown()) n++;)",
            "n = 10 / (__LINE__ % 2);",
            "/* proviso-ignore: run it is fine */",
            "",
            "\n");

    private static final List<String> RULES = List.of(
            "",
            "filters:\n  - {call: clean(text), clears: text}\n",
            "disable: [division-by-zero]\n",
            "summaries:\n  - {call: unknown(), ensures: [return == LIMIT]}\n",
            "\n# a comment\n");

    private final Random random;
    private final List<List<String>> bodies = new ArrayList<>();
    private final int[] knobs = new int[10];
    private final int[] margins = new int[FILES];

    RandomProject(long seed) {
        random = new Random(seed);
        for (int function = 0; function < FUNCTIONS; function++) {
            bodies.add(new ArrayList<>());
            for (int i = 0; i < 3; i++) {
                bodies.get(function).add(statement(function));
            }
        }
    }

    private String statement(int function) {
        int later = function + 1 + random.nextInt(FUNCTIONS - function);
        return STATEMENTS
                .get(random.nextInt(STATEMENTS.size()))
                .replace("@", Integer.toString(later))
                .replace("#", Integer.toString(random.nextInt(FUNCTIONS)));
    }

    void edit() {
        int function = random.nextInt(FUNCTIONS);
        List<String> body = bodies.get(function);
        switch (random.nextInt(8)) {
            case 0, 1 -> knobs[random.nextInt(knobs.length)]++;
            case 2 -> margins[random.nextInt(FILES)] = random.nextInt(4);
            case 3, 4 -> body.add(random.nextInt(body.size() + 1), statement(function));
            case 5 -> body.subList(0, Math.min(1, body.size() - 1)).clear();
            default -> body.set(random.nextInt(body.size()), statement(function));
        }
    }

    List<String> arguments() {
        return List.of(
                ".", "-analyzer-config", "max-nodes=2000", "--", "-Ifirst", "-Isecond", "-DMODE=" + knobs[0] % 2);
    }

    void write(Workspace here) throws IOException {
        here.write("proviso.yaml", Workspace.RULES + RULES.get(knobs[1] % RULES.size()));
        here.write("second/limit.h", "#define LIMIT " + knobs[2] % 3 * 4 + "\n");
        Files.deleteIfExists(here.path("first/limit.h"));
        if (knobs[3] % 2 == 1) {
            here.write("first/limit.h", "#define LIMIT 1\n");
        }
        here.write("api.h", header());
        for (int file = 0; file < FILES; file++) {
            StringBuilder text = new StringBuilder("#include \"api.h\"\n" + "\n".repeat(margins[file]));
            if (file == 0) {
                text.append("int level = %d; const int table[] = {1, %d};\n".formatted(knobs[4] % 2, knobs[5] % 2));
                text.append("char *kept; Step *hook; pthread_mutex_t mutex;\n");
            }
            String local = List.of("return p;", "run(p); return p;", "return p + 8 / n;")
                    .get((knobs[6] + file) % 3);
            text.append("static char *local(char *p, int n) { MANY(if (unknown()) unknown();) " + local + " }\n");
            for (int function = file; function < FUNCTIONS; function += FILES) {
                text.append("char *f" + function + "(struct box *b, char *p, int n) {\n");
                bodies.get(function).forEach(line -> text.append("  " + line + "\n"));
                text.append("  return p;\n}\n");
            }
            here.write("file" + file + ".c", text.toString());
        }
    }

    /** {@code MANY} makes a function too large to follow, so that what is inferred of it counts. */
    private String header() {
        StringBuilder text =
                new StringBuilder("\n".repeat(knobs[7] % 2) + """
                #include <limit.h>
                #define NULL ((void *)0)
                #define FIVE(s) s s s s s
                #define MANY(s) FIVE(FIVE(s))
                typedef struct { long words[5]; } pthread_mutex_t;
                int pthread_mutex_lock(pthread_mutex_t *), pthread_mutex_unlock(pthread_mutex_t *), unknown(void);
                void *malloc(__SIZE_TYPE__), free(void *), exit(int), run(const char *), clean(char *);
                char *input(void);
                struct box;
                typedef char *Step(struct box *, char *, int);
                struct box { char *text; int size; Step *step; char bytes[%d]; int last; };
                extern int level; extern const int table[]; extern char *kept; extern Step *hook;
                extern pthread_mutex_t mutex;
                static inline int half(int n) { return n / %d; }
                """.formatted(4 + knobs[8] % 2 * 4, 2 - knobs[9] % 3));
        for (int function = 0; function <= FUNCTIONS; function++) {
            text.append("Step f" + function + ";\n");
        }
        return text.toString();
    }
}
