package dev.proviso.cli.authoring;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InferCommandTest {
    private static final String HEADER = """
            #include <stddef.h>
            typedef struct tape tape;
            tape *tape_open(const char *name);
            int tape_read(tape *t, void *into, size_t size);
            int tape_close(tape *t);
            char *tape_label(const char *text);
            void *tape_room(size_t size);
            void tape_fail(void);
            int tape_speed(const tape *t);
            """;
    private static final String LIBRARY = """
            #include "tape.h"
            #include <stdio.h>
            #include <stdlib.h>
            #include <string.h>
            struct tape { FILE *file; int speed; };
            static tape *make(void) { return calloc(1, sizeof(tape)); }
            tape *tape_open(const char *name) {
              tape *t = make();
              if (!t) return NULL;
              t->file = fopen(name, "r");
              if (!t->file) { free(t); return NULL; }
              return t;
            }
            int tape_read(tape *t, void *into, size_t size) { return fread(into, 1, size, t->file) == size ? 0 : -1; }
            int tape_close(tape *t) {
              if (!t) return -1;
              fclose(t->file);
              free(t);
              return 0;
            }
            char *tape_label(const char *text) { return strdup(text); }
            void *tape_room(size_t size) { return malloc(size); }
            void tape_fail(void) { abort(); }
            int tape_speed(const tape *t) { return t->speed & 7; }
            """;

    private Workspace here;
    private String pack;

    @BeforeEach
    void infer(@TempDir Path folder) {
        here = new Workspace(folder);
        here.write("tape.h", HEADER);
        here.write("tape.c", LIBRARY);
        pack = here.run("infer", "tape.c").exits(0).out();
        here.write("client/rules.yaml", pack);
    }

    @Test
    void thePackIsValidAndHasOnlyTheExportedFunctions() {
        here.run("validate", "client/rules.yaml").exits(0);
        assertTrue(pack.contains("tape_open(name)"), pack);
        assertFalse(pack.contains("make("), pack);
    }

    @Test
    void aClientIsCheckedFromTheHeaderAlone() {
        here.write("client/main.c", """
                #include "../tape.h"
                #include <stdlib.h>
                int lost(void) {
                  tape *t = tape_open("a"); // expect: tape-leak
                  return t ? tape_speed(t) : 0;
                }
                int untested(void) {
                  tape *t = tape_open("a");
                  int speed = tape_speed(t); // expect: null-argument
                  return tape_close(t) + speed;
                }
                void twice(tape *t) {
                  tape_close(t);
                  tape_close(t); // expect: tape-double-release
                }
                void too_small(tape *t) {
                  char head[4];
                  tape_read(t, head, 8); // expect: out-of-bounds
                }
                void runs(tape *t) {
                  char line[16] = {0};
                  if (tape_read(t, line, 15)) return;
                  char *label = tape_label(line);
                  if (label) system(label); // expect: command-injection
                  free(label);
                }
                void sized(void) {
                  char *room = tape_room(4); // expect: memory-leak
                  if (room) room[4] = 0; // expect: out-of-bounds
                }
                int sound(void) {
                  int speeds[8] = {0};
                  tape *t = tape_open("a");
                  if (!t) tape_fail();
                  int speed = tape_speed(t);
                  tape_close(t);
                  return speed > 7 ? speeds[speed] : 0;
                }
                """);
        here.run("test", "client").exits(0).prints("1 passed, 0 failed");
    }

    @Test
    void aFunctionThatHasARuleGetsNoOther() {
        here.write("own.yaml", "summaries:\n  - call: tape_speed(t)\n    pure: true\n");
        assertFalse(here.run("infer", "--rules", "own.yaml", "tape.c")
                .exits(0)
                .out()
                .contains("tape_speed"));
    }
}
