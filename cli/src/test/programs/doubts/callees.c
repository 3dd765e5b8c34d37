// One function for each doubt that is about callees. The mark quotes its reason.
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

void note(const char *);

static void describe(const int *value) {
  if (!value) note("none");
}
int cautious(int *value) {
  describe(value);
  return *value; // expect: null-dereference "Only a callee's own test"
}

static int *entry(int *table, int key) { return key < 8 ? table + key : NULL; }
int chosen(int key) {
  int table[8] = {0};
  return *entry(table, key); // expect: null-dereference "A callee chose the null"
}

static char *sized(int kind) { return malloc(kind == 1 ? 4 : 64); }
void chosen_size(int kind) {
  char *block = sized(kind);
  if (block) block[40] = 0; // expect: out-of-bounds "A callee chose the buffer's size"
  free(block);
}

static void fill(int *out, int a, int b, int c) {
  if (a && b && c) return;
  *out = 1;
}
int left_unset(int a, int b, int c) {
  int value;
  fill(&value, a, b, c);
  return value; // expect: uninitialized-value "an involved way around"
}

static int share(int total, int parts, int a, int b, int c) {
  return a && b && c ? total / parts : 0; // expect: division-by-zero "several choices"
}
int deep(int a, int b, int c) { return share(1, 0, a, b, c); }

int failed(void);
static int measure(int kind, size_t *size) {
  if (kind) {
    *size = 0;
    return failed();
  }
  *size = 4096;
  return 0;
}
void *status(int kind, int file) {
  size_t size;
  if (measure(kind, &size) != 0) return NULL;
  return mmap(NULL, size, PROT_READ, MAP_SHARED, file, 0); // expect: invalid-argument "guesses that it succeeded"
}

static void wipe(char *at, size_t count) {
  if (count > 4096) memset(at, 0, 4096); // expect: out-of-bounds "the most that it handles"
}
void limited(size_t count) {
  char line[80];
  wipe(line, count);
}

static void decode(const int *state, int *code) {
  if (*state > 9)
    *code = -1;
  else
    *code = 0;
}
int index_from_callee(const int *state) {
  int table[4] = {0}, code;
  decode(state, &code);
  return table[code]; // expect: out-of-bounds "chose the index"
}

struct history { char **top; };
static void pop(struct history *history, char **into) {
  if (history->top) *into = *history->top;
}
void null_left_by_callee(struct history *history) {
  char *position = NULL;
  pop(history, &position);
  position[0] = 0; // expect: null-dereference "was to set the value"
}
