#include <limits.h>
#include <stdio.h>

int next(void) {
  int number;
  return scanf("%d", &number) == 1 ? number + 1 : 0; // expect: unchecked-arithmetic "too large for a signed 32-bit integer"
}

unsigned below_zero(void) {
  unsigned none = 0;
  return none - 1; // expect: unchecked-arithmetic "is -1 and does not fit"
}

short cut_short(void) {
  int number;
  return scanf("%d", &number) == 1 ? (short)number : 0; // expect: unchecked-arithmetic
}

int next_if_there_is_one(void) {
  int number;
  return scanf("%d", &number) == 1 && number < INT_MAX ? number + 1 : 0;
}

char as_a_character(void) { return (char)getchar(); }

unsigned checksum(void) {
  unsigned sum = 0, word;
  while (scanf("%u", &word) == 1)
    sum += word;
  return sum;
}
