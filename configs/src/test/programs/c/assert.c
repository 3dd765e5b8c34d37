#include <assert.h>
#include <setjmp.h>
#include <stddef.h>

int asserted(int *cell, int count) {
  assert(cell != NULL && count != 0);
  if (!cell || count == 0)
    return *cell / count;
  return 0;
}

int jumps_away(jmp_buf recovery, int *cell) {
  if (!cell)
    longjmp(recovery, 1);
  return *cell;
}

int asserted_wrongly(int count) {
  assert(count == 0);
  return 10 / count; // expect: division-by-zero
}
