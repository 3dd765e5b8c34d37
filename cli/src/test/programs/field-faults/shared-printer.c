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
