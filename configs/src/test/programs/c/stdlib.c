#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int table[16];

void from_the_environment(void) { system(getenv("EDITOR")); } // expect: command-injection
int is_there_a_shell(void) { return system(NULL); }
size_t no_null_is_invented(void) { return strlen(getenv("HOME")); }

int converted(void) { return table[atoi(getenv("SLOT"))]; } // expect: out-of-bounds

int converted_and_checked(void) {
  char *end;
  long slot = strtol(getenv("SLOT"), &end, 10);
  return *end == 0 && slot >= 0 && slot < 16 ? table[slot] : 0;
}

void the_rest_is_untrusted_too(void) {
  char *rest;
  strtol(getenv("JOB"), &rest, 10);
  system(rest); // expect: command-injection
}

long wrong_base(const char *text) { return strtol(text, NULL, 37); } // expect: invalid-argument
int random_index(void) { return table[rand() % 16]; }
int magnitude(int n) { return abs(n) < 0 ? 1 / (n - n) : 0; }
div_t by_nothing(int n) { return div(n, 0); } // expect: division-by-zero

int after_exit(int *cell) {
  if (!cell)
    exit(1);
  return *cell;
}

void search_paths(void) {
  setenv("TZ", getenv("SAVED_TZ"), 1);
  setenv("PATH", "/usr/bin", 1);
  setenv("PATH", getenv("TOOLS"), 1); // expect: untrusted-search-path
  setenv("LD_PRELOAD", getenv("HOOK"), 1); // expect: untrusted-search-path
  putenv(getenv("SETTING")); // expect: untrusted-search-path
}

void the_environment_keeps_the_string(void) { putenv(strdup("MODE=batch")); }

int compare(const void *a, const void *b);
void sorted(void) {
  qsort(table, 16, sizeof table[0], compare);
  qsort(table, sizeof table, sizeof table[0], compare); // expect: out-of-bounds
}

void resolved(const char *path) {
  char full[PATH_MAX], brief[64];
  free(realpath(path, NULL));
  if (realpath(path, full))
    puts(full);
  realpath(path, brief); // expect: out-of-bounds
}

void resolved_and_lost(const char *path) { realpath(path, NULL); } // expect: memory-leak
