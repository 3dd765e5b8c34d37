#include <stdarg.h>
#include <stdio.h>

struct margin { int left, right; };
void apply(struct margin margin);
void fatal(const char *why);

int after_the_end(int count, ...) {
  va_list rest;
  va_start(rest, count);
  va_end(rest);
  return va_arg(rest, int); // expect: uninitialized-value "after 'va_end'"
}

void measured_first(char *text, const char *format, va_list values) {
  int length = vsnprintf(NULL, 0, format, values);
  if (length > 0 && length < 80)
    vsnprintf(text, 80, format, values); // expect: uninitialized-value "after 'vsnprintf'"
}

void with_a_copy(char *text, const char *format, va_list values) {
  va_list copy;
  va_copy(copy, values);
  int length = vsnprintf(NULL, 0, format, copy);
  va_end(copy);
  if (length > 0 && length < 80)
    vsnprintf(text, 80, format, values);
}

void started_again(const char *format, ...) {
  va_list values;
  for (int i = 0; i < 2; i++) {
    va_start(values, format);
    vprintf(format, values);
    va_end(values);
  }
}

static int sign(int number) {
  if (number > 0)
    return 1;
  if (number < 0)
    return -1;
}

static int checked(int number) {
  if (number > 0)
    return number;
  fatal("not positive");
}

int of_zero(void) { return sign(0) + 1; } // expect: uninitialized-value "'sign' is used, but it returns none"
int of_unknown(int number) { return sign(number); }
void dropped(void) { (void)sign(0); }
int never_returns(void) { return checked(0); }

void nothing_set(void) {
  struct margin margin;
  apply(margin); // expect: uninitialized-value "before any of it is set"
}

void partly_set(void) {
  struct margin margin;
  margin.right = 1;
  apply(margin);
}
