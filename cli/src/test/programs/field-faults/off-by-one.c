#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum colour { RED, GREEN, BLUE };
static const char *names[] = {"red", "green", "blue"};
struct stack {
  int items[8];
  char name[16];
  int count;
};

const char *name_of(enum colour colour) {
  int number = (int)colour;
  if (number < 0 || number > (int)(sizeof names / sizeof names[0]))
    return "?";
  return names[colour]; // expect: out-of-bounds
}

const char *first_name(void) { return name_of(RED); }

void push(struct stack *stack, int item) {
  if (stack->count > 8)
    return;
  stack->items[stack->count++] = item; // expect: out-of-bounds
}

void push_soundly(struct stack *stack, int item) {
  if (stack->count >= 8)
    return;
  stack->items[stack->count++] = item;
}

void push_asserted(struct stack *stack, int item) {
  assert(stack->count <= 8);
  stack->items[stack->count++] = item;
}

void rename_whole(struct stack *stack, const char *name) {
  if (strlen(name) > sizeof stack->name)
    return;
  strcpy(stack->name, name); // expect: out-of-bounds
}

void rename_cut(struct stack *stack, const char *name, size_t length) {
  if (length > sizeof stack->name)
    length = sizeof stack->name;
  memcpy(stack->name, name, length);
  stack->name[length] = 0; // expect: out-of-bounds
}

int pick(size_t count, size_t index) {
  int *all = calloc(count, sizeof *all);
  if (!all)
    return 0;
  int picked = index <= count ? all[index] : 0; // expect: out-of-bounds
  free(all);
  return picked;
}

int is_small(const struct stack *stack, unsigned index) { return index < 1000 && stack->items[index]; }

int neighbours(const struct stack *stack, unsigned index) {
  return index > 2 ? stack->items[index] + stack->items[index + 1] : 0;
}
