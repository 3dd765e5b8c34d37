#include "../c/check.h"

struct Mixed { char a; long long b; long double c; void *d; };

void test_target(void) {
  char high = '\377';
  CHECK(sizeof(long) == 4 && sizeof(struct Mixed) == 28 && high == 255 && !(-1L < 1u));
  DONE(); // expect: debug
}
