#include <stdio.h>
#include <stdlib.h>

int strcpy_s(char *dst, size_t size, const char *src);
int memcpy_s(void *dst, size_t size, const void *src, size_t count);
int scanf_s(const char *format, ...);
int sprintf_s(char *buf, size_t size, const char *format, ...);
int fopen_s(FILE **out, const char *path, const char *mode);

void a_long_source_is_refused(void) {
  char command[16];
  if (strcpy_s(command, sizeof command, getenv("PAGER")) == 0)
    system(command); // expect: command-injection
}

void wrong_size(const char *data) {
  char copy[16];
  memcpy_s(copy, 32, data, 8); // expect: out-of-bounds
}

void scanned(void) {
  char word[16], command[32];
  if (scanf_s("%s", word, sizeof word) != 1)
    return;
  sprintf_s(command, sizeof command, "man %s", word);
  system(command); // expect: command-injection
}

void opened_and_lost(void) {
  FILE *file;
  if (fopen_s(&file, "log", "w") == 0) // expect: stream-leak
    fputs("started\n", file);
}
