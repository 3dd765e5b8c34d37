#include <limits.h>
#include <stdio.h>

void paint(int *cells);

long in_milliseconds(void) {
  int days = 30;
  return days * 86400 * 1000; // expect: integer-overflow "is 2592000000 and does not fit a signed 32-bit integer"
}

int above(int level) { return level > INT_MAX - 4 ? level + 5 : level; } // expect: integer-overflow

int opposite(int number) { return number == INT_MIN ? -number : 0; } // expect: integer-overflow

int quotient(void) {
  int least = INT_MIN, step = -1;
  return least / step; // expect: integer-overflow
}

int in_bytes(int gigabytes) { return gigabytes == 6 ? gigabytes << 30 : 0; } // expect: integer-overflow

int sign_bit(void) {
  int one = 1;
  return one << 31;
}

unsigned wraps(void) {
  unsigned all = UINT_MAX;
  return all + 2;
}

int hash_of_a_word(void) {
  int hash = 5381;
  for (const char *c = "a long enough word"; *c; c++)
    hash = hash * 33 + *c;
  return hash;
}

int next_random(void) {
  int seed = 42;
  return seed * 1103515245 + 12345;
}

int spread(const int *values, int count) {
  int least = INT_MAX, most = INT_MIN;
  for (int i = 0; i < count; i++) {
    if (values[i] < least)
      least = values[i];
    if (values[i] > most)
      most = values[i];
  }
  return most - least;
}

unsigned low_bits(int count) {
  return count == 32 ? (1u << count) - 1 : 0; // expect: invalid-shift "'count', is 32 but must be within [0, 31]"
}

unsigned backwards(unsigned word, int places) {
  return places < 0 ? word >> places : word; // expect: invalid-shift
}

unsigned chosen_bit(void) { return 1u << getchar(); } // expect: invalid-shift "untrusted"

unsigned masked_bit(void) { return 1u << (getchar() & 31); }

unsigned long long wide_bit(int count) { return count == 32 ? 1ull << count : 0; }

unsigned unknown_bit(int count) { return 1u << count; }

void negative_length(void) {
  int width = 1;
  int cells[width - 2]; // expect: invalid-argument "'cells' is not positive"
  paint(cells);
}

void no_length(int width) {
  if (width == 0) {
    int cells[width]; // expect: invalid-argument "'cells' is zero"
    paint(cells);
  }
}

void unknown_length(int width) {
  int cells[width];
  paint(cells);
}

static int magnitude(int number) {
  static const signed char digits[4] = {0, 1, 2, 2};
  if (number < 0)
    return 0;
  return number < 4 ? digits[number] : 8;
}

unsigned by_a_callee(unsigned word, int size) { return word >> (36 - magnitude(size)); }

int digits_of(int number) {
  int digits = 1;
  for (int scale = 10; 10 * scale <= number; scale *= 10)
    digits++;
  return digits;
}

int counted_too_far(void) {
  int scale = 1;
  for (int i = 0; i < 10; i++)
    scale *= 10; // expect: integer-overflow
  return scale;
}

unsigned highest_bit(unsigned word) {
  unsigned bits = 0;
  for (unsigned rest = word + 4; rest != 0; rest >>= 1)
    bits++;
  bits--;
  return 1u << bits;
}
