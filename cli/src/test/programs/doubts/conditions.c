// One function for each doubt that is about conditions and amounts. The mark quotes its reason.
#include <stdio.h>
#include <stdlib.h>

void note(const char *);

#define OR_ZERO(pointer) ((pointer) ? *(pointer) : 0)
void by_macro(int *count) {
  int before = OR_ZERO(count);
  *count = before + 1; // expect: null-dereference "a macro's own test"
}

#define ASSERT(condition) ((void)0)
void compiled_out(int *count, int more) {
  if (!count) ASSERT(more == 0);
  if (more) *count += more; // expect: null-dereference "guards nothing"
}

int by_comparison(int *one, int flag) {
  int *none = NULL;
  return one == none ? *one : flag; // expect: null-dereference "taken to equal another"
}

struct node { struct node *next; int kind; };
int coincidence(struct node *node) {
  if (!node->next) note("last");
  return node->kind == 2 ? node->next->kind : 0; // expect: null-dereference "several places must meet"
}

int trusted_limit(FILE *in, int count) {
  static int table[16];
  int index = getc(in);
  return index >= 0 && index < count ? table[index] : 0; // expect: out-of-bounds "a limit of its own"
}

int extreme(int size, int used) {
  static char line[8];
  if ((long)size - used <= 0x7fffffff) return 0;
  return line[(long)size - used]; // expect: out-of-bounds "a huge value"
}

void trusted_position(FILE *in, int at) {
  int size = getc(in);
  char *block = size > 0 ? malloc(size) : NULL;
  if (block && at > 2 && at < 9) block[at] = 0; // expect: out-of-bounds "knows too little of"
  free(block);
}

struct format { int width; };
void narrow(struct format *format) { format->width = 8; }
void narrower(struct format *format) { format->width = 4; }
struct format *formats(void) { return calloc(2, sizeof(struct format)); }
int unexpected(const struct format *format) {
  static int widths[16];
  return format->width > 20 ? widths[format->width] : 0; // expect: out-of-bounds "only ever makes 'format->width' 0 or 4 or 8"
}

struct window { int start, end; };
int guessed_members(struct window *window) {
  int cells[8] = {0};
  if (window->start > 4 && window->end > 4)
    return cells[(long)window->start + window->end]; // expect: out-of-bounds "Guesses gave members"
  return 0;
}

int default_arm(unsigned count) {
  int cells[2] = {0}, width;
  switch (count) {
  case 0: width = 1; break;
  case 1: width = 2; break;
  default: width = 3; break;
  }
  return cells[count] + width; // expect: out-of-bounds "default of a switch"
}

int is_ordered(int list);
int same_test(int list) {
  int number;
  if (is_ordered(list)) number = 1;
  if (is_ordered(list)) return number; // expect: uninitialized-value "both ways"
  return 0;
}

#define SOME(count) ((count) > 0 ? 1 : 0)
void macro_amount(size_t count) {
  int some = SOME(count);
  char *bytes = malloc(count + 4);
  if (bytes) bytes[4] = (char)some; // expect: out-of-bounds "macro's own test"
  free(bytes);
}

struct modes { int wide, tall, deep; };
int involved(const struct modes *modes) {
  char *cells = calloc(4, 1);
  int last = 4, cell = 0;
  if (cells && modes->wide && modes->tall && modes->deep)
    cell = cells[last]; // expect: out-of-bounds "guesses many members"
  free(cells);
  return cell;
}
