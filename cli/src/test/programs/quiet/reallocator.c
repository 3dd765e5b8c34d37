// A reallocator that the search doesn't follow frees, and gives nothing, when it is asked for no bytes.
#include <stdlib.h>

struct machine { void *(*hook)(void *, size_t); };
int busy(int);

static void *plain(void *block, size_t size) {
  if (size == 0) {
    free(block);
    return NULL;
  }
  return realloc(block, size);
}
void set_up(struct machine *machine) { machine->hook = plain; }

#define FOUR(n) if (busy(n)) busy(0); if (busy(n + 1)) busy(0); if (busy(n + 2)) busy(0); if (busy(n + 3)) busy(0);
void *reallocate(struct machine *machine, void *block, size_t size) {
  FOUR(0) FOUR(4) FOUR(8) FOUR(12) FOUR(16) FOUR(20) FOUR(24) FOUR(28)
  return machine->hook(block, size);
}

void drop(struct machine *machine, void *block) { reallocate(machine, block, 0); }

void lose(struct machine *machine) {
  char *block = reallocate(machine, NULL, 8); // expect: memory-leak
  if (block) *block = 0;
}
