#define _GNU_SOURCE
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>
void clang_analyzer_eval(int), change(char *), look(const char *);

void a_length_is_kept_until_the_bytes_change(char *text) {
  size_t length = strlen(text);
  look(text);
  clang_analyzer_eval(strlen(text) == length); // expect: debug "TRUE"
  change(text);
  clang_analyzer_eval(strlen(text) == length); // expect: debug "UNKNOWN"
}

void a_length_and_its_bytes(const char *text) {
  if (strlen(text) != 3)
    return;
  clang_analyzer_eval(text[3] == 0); // expect: debug "TRUE"
  clang_analyzer_eval(text[0] != 0); // expect: debug "TRUE"
  clang_analyzer_eval(strlen(text + 1) == 2); // expect: debug "TRUE"
  clang_analyzer_eval(strnlen(text, 2) == 2); // expect: debug "TRUE"
}

void copies(char *to, const char *from) {
  clang_analyzer_eval(strcpy(to, from) == to); // expect: debug "TRUE"
  clang_analyzer_eval(strlen(to) == strlen(from)); // expect: debug "TRUE"
  clang_analyzer_eval(stpcpy(to, "abc") == to + 3); // expect: debug "TRUE"
  clang_analyzer_eval(mempcpy(to, "xy", 2) == to + 2); // expect: debug "TRUE"
  clang_analyzer_eval(to[1] == 'y' && to[2] == 'c'); // expect: debug "TRUE"
  strncat(to, "12345", 2);
  clang_analyzer_eval(strlen(to) == 5); // expect: debug "TRUE"
}

void padding_and_formats(void) {
  char text[8];
  strncpy(text, "ab", sizeof text);
  clang_analyzer_eval(text[7] == 0); // expect: debug "TRUE"
  snprintf(text, sizeof text, "%s-%s", "abc", "defgh");
  clang_analyzer_eval(strlen(text) == 7); // expect: debug "TRUE"
  clang_analyzer_eval(sprintf(text, "%s!", "abc") == 4); // expect: debug "TRUE"
  clang_analyzer_eval(wcslen(L"abc") == 3); // expect: debug "TRUE"
  clang_analyzer_eval(strlen("ab\0cd") == 2); // expect: debug "TRUE"
}

void comparisons(const char *text) {
  clang_analyzer_eval(strcmp("abc", "abd") < 0); // expect: debug "TRUE"
  clang_analyzer_eval(strncmp("abc", "abd", 2) == 0); // expect: debug "TRUE"
  clang_analyzer_eval(strcasecmp("abc", "ABC") == 0); // expect: debug "TRUE"
  clang_analyzer_eval(strcmp(text, text) == 0); // expect: debug "TRUE"
  clang_analyzer_eval(memcmp(text, "a", 0) == 0); // expect: debug "TRUE"
  if (strcmp(text, "stop") == 0)
    clang_analyzer_eval(strlen(text) == 4); // expect: debug "TRUE"
}

void searches(const char *text) {
  const char *colon = strchr(text, ':');
  if (!colon)
    return;
  clang_analyzer_eval(colon >= text); // expect: debug "TRUE"
  clang_analyzer_eval(colon - text < strlen(text)); // expect: debug "TRUE"
  clang_analyzer_eval(*colon == ':'); // expect: debug "TRUE"
  clang_analyzer_eval(strspn(text, "ab") <= strlen(text)); // expect: debug "TRUE"
}

struct record { char name[8]; int id; };
void fields(struct record *record, const char *name, size_t count) {
  record->id = 7;
  memset(record->name, 'x', 4);
  strncpy(record->name, name, sizeof record->name);
  if (count <= 8)
    memcpy(record->name, name, count);
  clang_analyzer_eval(record->id == 7); // expect: debug "TRUE"
  memset(record, 0, sizeof *record);
  clang_analyzer_eval(record->id == 0); // expect: debug "TRUE"
}

void characters(int c) {
  clang_analyzer_eval((isdigit)('7') != 0); // expect: debug "TRUE"
  clang_analyzer_eval(isalpha('7') == 0); // expect: debug "TRUE"
  clang_analyzer_eval(toupper('a') == 'A'); // expect: debug "TRUE"
  if (isdigit(c))
    clang_analyzer_eval(c >= '0' && c <= '9'); // expect: debug "TRUE"
}

void results(FILE *file, int descriptor, size_t count, int number) {
  char bytes[16];
  clang_analyzer_eval(getc(file) <= 255); // expect: debug "TRUE"
  clang_analyzer_eval(fread(bytes, 1, count, file) <= count); // expect: debug "TRUE"
  clang_analyzer_eval(write(descriptor, "abc", 3) <= 3); // expect: debug "TRUE"
  clang_analyzer_eval(abs(-3) == 3); // expect: debug "TRUE"
  clang_analyzer_eval(rand() >= 0); // expect: debug "TRUE"
}
