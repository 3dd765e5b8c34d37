#include <stddef.h>
char *wire_text(void);
int __snprintf_chk(char *, size_t, int, size_t, const char *, ...);
int __printf_chk(int, const char *, ...);
void *__memcpy_chk(void *, const void *, size_t, size_t);
void *my_memcpy(void *, const void *, size_t), *memcpy_test(void *, const void *, size_t);
static void dump(const char *text) { (void)text; }
static void note(const char *text) { (void)text; }

void extra_arguments_are_skipped(char *out) {
  __snprintf_chk(out, 8, 1, 8, "%s", wire_text()); // expect: formatted
  __builtin___snprintf_chk(out, 8, 1, 8, "%s", wire_text()); // expect: formatted
  __builtin_snprintf(out, 8, "%s", wire_text()); // expect: formatted
  __snprintf_chk(out, 8, 1, 8, "%s", "fixed");
  __printf_chk(1, "%s", wire_text()); // expect: printed
  __printf_chk(1, wire_text()); // expect: format-string
  __memcpy_chk(out, wire_text(), 4, 8); // expect: copied
  __builtin___memcpy_chk(out, wire_text(), 4, 8); // expect: copied
  __builtin_memcpy(out, wire_text(), 4); // expect: copied
}

void similar_names(char *out) {
  my_memcpy(out, wire_text(), 4);
  memcpy_test(out, wire_text(), 4);
}

void a_static_function_is_not_the_library(void) {
  dump(wire_text());
  note(wire_text()); // expect: noted
}

void set_level(int);
void a_number(void) { set_level(10); } // expect: invalid-argument
