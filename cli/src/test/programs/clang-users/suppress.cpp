// The attribute covers its own statement or declaration, and a leak where it is acquired or lost.
#include <stdlib.h>
int a(int *p) { if (!p) { [[clang::suppress]] return *p; } return 0; }
int b(int *p) {
  if (!p) {
    [[clang::suppress]] {
      return *p;
    }
  }
  int z = 0; return 1 / z; // expect: division-by-zero
}
void c() {
  [[clang::suppress]] void *m = malloc(3);
}
int d(int k) {
  void *m = malloc(3);
  if (k) {
    [[clang::suppress]] return 1;
  }
  free(m); return 0;
}
[[clang::suppress]] int e() { int z = 0; return 1 / z; }
