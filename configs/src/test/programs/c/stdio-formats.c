#define _GNU_SOURCE
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

static void say(const char *format, ...) {
  va_list list;
  va_start(list, format);
  vfprintf(stderr, format, list); // expect: format-string
  va_end(list);
}

void through_a_wrapper(void) { say(getenv("GREETING")); }
void as_an_argument(void) { printf("%s\n", getenv("GREETING")); }

void too_long(void) {
  char label[8];
  sprintf(label, "%s-%s", "abc", "def");
  sprintf(label, "%s-%s", "abcd", "efg"); // expect: out-of-bounds
}

void untrusted_length(void) {
  char path[256];
  sprintf(path, "%s/.profile", getenv("HOME")); // expect: out-of-bounds
}

void wrong_size(const char *name) {
  char label[8];
  snprintf(label, sizeof label, "%s", name);
  snprintf(label, 16, "%s", name); // expect: out-of-bounds
}

char *measured_first(int number) {
  int length = snprintf(NULL, 0, "%d", number);
  char *text = malloc(length + 1);
  if (text)
    snprintf(text, length + 1, "%d", number);
  return text;
}

void null_string(void) {
  const char *name = NULL;
  printf("hello, %s.", name); // glibc prints "(null)".
  printf(name); // expect: null-argument
}

void word_without_a_width(void) {
  char word[16];
  scanf("%15s", word);
  scanf("%s", word); // expect: out-of-bounds
}

int scanned_from_text(void) {
  int count = 1;
  sscanf(getenv("COUNT"), "%d", &count);
  return 100 / count; // expect: division-by-zero
}

void allocated_text(void) {
  char *command;
  if (asprintf(&command, "ls %s", getenv("FOLDER")) < 0)
    return;
  system(command); // expect: command-injection
  free(command);
}

void allocated_text_lost(int number) {
  char *text;
  if (asprintf(&text, "%d", number) >= 0) // expect: memory-leak
    puts(text);
}
