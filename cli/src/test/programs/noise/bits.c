// Paths that the bits of a number, or the contents of a constant table, rule out.
#include <stdio.h>
#include <stddef.h>

enum { OPEN = 1, DIRTY = 2, LOCKED = 8 };
static int *const NOWHERE = NULL;

int set_just_before(unsigned short flags) {
  flags |= DIRTY;
  flags &= ~OPEN;
  return (flags & DIRTY) && !(flags & OPEN) ? 0 : *NOWHERE;
}

int tested_with_others(int flags) {
  if (flags & (OPEN | LOCKED)) return 0;
  return flags & LOCKED ? *NOWHERE : 0;
}

int another_bit(int flags) {
  if (flags & (OPEN | LOCKED)) return 0;
  return flags & DIRTY ? *NOWHERE : 0; // expect: null-dereference
}

int top_bit_is_the_sign(const unsigned char *p) {
  if (*p & 0x80) return 0;
  return *(const signed char *)p < 0 ? *NOWHERE : 0;
}

int rounded_down(size_t size) { return (size & ~(size_t)7) % 8 ? *NOWHERE : 0; }

int one_bit_field(int value) {
  struct { unsigned bit : 1; } s;
  s.bit = 2;
  return s.bit ? *NOWHERE : value;
}

#define FOUR 0, 1, 2, 3
#define SIXTY_FOUR FOUR, FOUR, FOUR, FOUR, FOUR, FOUR, FOUR, FOUR, FOUR, FOUR, FOUR, FOUR, FOUR, FOUR, FOUR, FOUR
static const unsigned char classes[256] = {SIXTY_FOUR, SIXTY_FOUR, SIXTY_FOUR, SIXTY_FOUR};

int element_of_a_large_table(void) { return classes[getchar() & 0xff] > 3 ? *NOWHERE : 0; }
