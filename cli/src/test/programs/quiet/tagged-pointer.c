// A pointer that carries a tag in its low bits still owns its block.
#include <stdint.h>
#include <stdlib.h>

void *tagged(void) {
  void *block = malloc(16);
  return (void *)((uintptr_t)block | 2);
}

void *only_the_tag(void) {
  void *block = malloc(16); // expect: memory-leak
  return (void *)(uintptr_t)(block ? 2 : 0);
}
