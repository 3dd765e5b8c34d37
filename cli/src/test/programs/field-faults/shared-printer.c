#include <stdlib.h>
#include <stdio.h>
#include <string.h>

static void print(const char *line) { puts(line); } // expect: unterminated-string "'first'", unterminated-string "'second'"

void one(void) {
  char first[4];
  memcpy(first, "abcd", 4);
  print(first);
}

void two(void) {
  char second[4];
  memcpy(second, "abcd", 4);
  print(second);
}

static int peek(const int *cell) { return *cell; } // expect: memory-use-after-release "by 'free'", memory-use-after-release "by 'realloc'"

int three(int *cell) {
  free(cell);
  return peek(cell);
}

int four(int *cell, void **larger) {
  *larger = realloc(cell, 64);
  return *larger ? peek(cell) : 0;
}
