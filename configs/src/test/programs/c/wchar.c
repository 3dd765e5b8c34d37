#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

void counted_in_characters(void) {
  wchar_t word[4];
  wcscpy(word, L"abc");
  wcscat(word, L"d"); // expect: out-of-bounds
}

void size_in_bytes_by_mistake(const wchar_t *name) {
  wchar_t copy[8];
  wcsncpy(copy, name, 8);
  wcsncpy(copy, name, sizeof copy); // expect: out-of-bounds
}

void filled_and_measured(void) {
  wchar_t line[10], half[5];
  wmemset(line, L'-', 9);
  line[9] = 0;
  wcscpy(half, line); // expect: out-of-bounds
}

wchar_t *allocated_in_bytes_by_mistake(void) {
  wchar_t *copy = malloc(wcslen(L"name") + 1);
  return copy ? wcscpy(copy, L"name") : NULL; // expect: out-of-bounds
}

void wide_input(void) {
  wchar_t line[40];
  char narrow[200];
  if (!fgetws(line, 40, stdin))
    return;
  wprintf(L"%ls", line);
  wprintf(line); // expect: format-string
  if (wcstombs(narrow, line, sizeof narrow) < sizeof narrow)
    system(narrow); // expect: command-injection
}

size_t length_only(const char *text) { return mbstowcs(NULL, text, 0); }
void duplicate_lost(void) { fputws(wcsdup(L"name"), stdout); } // expect: memory-leak
