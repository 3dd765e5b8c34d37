// A handler whose every known target ends the program does not come back.
#include <stdio.h>
#include <stdlib.h>

struct session {
  void (*fail)(const char *);
  void (*warn)(const char *);
};

static void stop(const char *why) {
  fputs(why, stderr);
  exit(1);
}

static void tell(const char *what) { fputs(what, stderr); }

void start(struct session *session) {
  if (!session->fail) session->fail = stop;
  if (!session->warn) session->warn = tell;
}

void after_failure(struct session *session) {
  FILE *in = fopen("list", "r");
  if (!in) session->fail("no list");
  fclose(in);
}

void after_warning(struct session *session) {
  FILE *in = fopen("list", "r");
  if (!in) session->warn("no list");
  fclose(in); // expect: null-argument
}
