#include <alloca.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>

void failure_is_not_assumed(void) {
  int *cell = malloc(sizeof *cell);
  *cell = 1;
  cell = realloc(cell, 2 * sizeof *cell);
  cell[1] = 2;
  free(cell);
}

void lost(void) {
  char *text = malloc(8); // expect: memory-leak
  if (text)
    strcpy(text, "lost");
}

int not_initialized(void) {
  int *cell = malloc(sizeof *cell);
  if (!cell)
    return 0;
  int twice = *cell * 2; // expect: uninitialized-value
  free(cell);
  return twice;
}

int zeroed(void) {
  int *cell = calloc(1, sizeof *cell);
  if (!cell)
    return 0;
  int count = *cell;
  free(cell);
  return 100 / count; // expect: division-by-zero
}

void too_small(void) {
  int *cells = malloc(4);
  if (cells)
    cells[3] = 0; // expect: out-of-bounds
  free(cells);
}

void freed_twice(char *text) {
  free(NULL);
  free(text);
  free(text); // expect: memory-double-release
}

void old_pointer_after_growing(char *text) {
  char *larger = realloc(text, 64);
  if (larger)
    text[0] = 0; // expect: memory-use-after-release
  free(larger);
}

void old_block_lost_when_growing_fails(void) {
  char *text = malloc(8); // expect: memory-leak
  if (!text)
    return;
  text = realloc(text, 64);
  if (!text)
    return;
  free(text);
}

char **contents_survive_growing(void) {
  char **names = malloc(sizeof *names);
  if (!names)
    abort();
  names[0] = strdup("first");
  names = realloc(names, 2 * sizeof *names);
  if (!names)
    abort();
  return names;
}

void not_the_start(void) {
  char *text = malloc(8);
  if (text)
    free(text + 1); // expect: memory-wrong-release
}

void from_the_stack(void) { free(alloca(8)); } // expect: memory-wrong-release

void aligned(void) {
  void *block;
  if (posix_memalign(&block, 64, 256) == 0)
    free(block);
}

void *size_from_the_peer(int peer) {
  unsigned size;
  if (recv(peer, &size, sizeof size, 0) != sizeof size)
    return NULL;
  if (size <= 4096)
    return malloc(size);
  return calloc(size, 1); // expect: untrusted-allocation-size
}

void *size_from_the_user(void) { return malloc(strtoul(getenv("SIZE"), NULL, 10)); }
