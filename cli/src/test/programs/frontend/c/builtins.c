#include "check.h"
#include <limits.h>
#include <stdarg.h>
#include <stdatomic.h>

struct Pair { int a, b; };

static long second(va_list list) {
  va_list copy;
  va_copy(copy, list);
  int first = va_arg(copy, int);
  struct Pair pair = va_arg(copy, struct Pair);
  long result = first + pair.b + *va_arg(copy, const char *);
  va_end(copy);
  return result;
}

static long variadic(int count, ...) {
  va_list list;
  va_start(list, count);
  long result = second(list);
  va_end(list);
  return result;
}

void test_variadic(void) {
  CHECK(variadic(3, (char)1, (struct Pair){2, 30}, "\4") == 35);
  DONE(); // expect: debug
}

void test_arithmetic(void) {
  int sum, big = INT_MAX;
  unsigned long product;
  CHECK(__builtin_add_overflow(big, 1, &sum) && sum == INT_MIN);
  CHECK(!__builtin_mul_overflow(3ul, 4ul, &product) && product == 12);
  CHECK(__builtin_clz(1) == 31 && __builtin_popcount(7) == 3 && __builtin_bswap16(0x1234) == 0x3412);
  CHECK(__builtin_expect(big > 0, 0) && __builtin_constant_p(1 + 2) && __builtin_choose_expr(0, 1, 2) == 2);
  DONE(); // expect: debug
}

void test_atomics(void) {
  int plain = 1, expected = 5;
  atomic_int counter = 1;
  CHECK(__sync_fetch_and_add(&plain, 2) == 1 && __sync_bool_compare_and_swap(&plain, 3, 4));
  CHECK(!__atomic_compare_exchange_n(&plain, &expected, 9, 0, __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST) && expected == 4);
  CHECK(atomic_fetch_sub(&counter, 1) == 1 && atomic_exchange(&counter, 7) == 0);
  DONE(); // expect: debug
}

int assembly_writes_its_operands(void) {
  int divisor = 0, other = 0;
  __asm__("" : "+r"(divisor));
  int quotient = 1 / divisor;
  return quotient / other; // expect: division-by-zero
}

void stack_memory_has_its_size(void) {
  char *bytes = __builtin_alloca(4);
  bytes[4] = 0; // expect: out-of-bounds
}

void library_builtins_keep_their_rules(void) {
  char small[2];
  __builtin_memset(small, 0, 3); // expect: out-of-bounds
}

_Noreturn void stop(void);

int paths_end(int *p, int *q) {
  if (!p) stop();
  if (!q) __builtin_trap();
  return *p + *q;
}
