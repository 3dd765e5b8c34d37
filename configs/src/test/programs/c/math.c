#include <inttypes.h>
#include <math.h>
#include <stdio.h>

static int table[16];

int rounding_keeps_taint(void) {
  double x;
  if (scanf("%lf", &x) != 1)
    return 0;
  return table[lround(floor(x))]; // expect: out-of-bounds
}

int exponent_is_written(double x) {
  int exponent;
  frexp(x, &exponent);
  return exponent;
}

void no_place_for_the_exponent(double x) { frexp(x, NULL); } // expect: null-argument
intmax_t wrong_base(const char *text) { return strtoimax(text, NULL, 1); } // expect: invalid-argument
