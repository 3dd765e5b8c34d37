#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int third_field(FILE *in) {
  char line[256];
  char *at = fgets(line, sizeof line, in) ? strchr(line, ',') : NULL;
  at = at ? strchr(at, ';') : NULL;
  return at ? at[2] : 0; // expect: out-of-bounds "only measured in the input"
}

int *counted_block(const int *values) {
  int count = 0;
  for (const int *at = values; *at; at++) count++;
  int *copy = malloc((count + 1) * sizeof *copy);
  if (!copy) return NULL;
  int filled = 0;
  if (values[4]) copy[filled++] = 1;
  copy[filled] = 0; // expect: out-of-bounds "where an earlier loop ended"
  return copy;
}

struct token { int kind; };

int set_in_loop(struct token *tokens, int count) {
  struct token *opening = NULL;
  int total = 0;
  for (int i = 0; i < count; i++) {
    if (tokens[i].kind == 1) opening = &tokens[i];
    else total += opening->kind; // expect: null-dereference "its own state may tell"
  }
  return total;
}

struct link { struct link *next; };
struct entry { struct link link; long key; };
void fill(struct link *head);

long list_head(void) {
  struct link head;
  fill(&head);
  struct entry *first = (struct entry *)&head;
  return first->key; // expect: out-of-bounds "The head of a list"
}

static int third(const struct token *token) { return token->kind; } // expect: null-dereference "from far away"
int verbose(void);
static int second(const struct token *token) { return verbose() ? third(token) : 0; }
static int first(const struct token *token) { return second(token); }
int far_null(void) { return first(NULL); }

struct stack { int *items; int count, room; };

static void push(struct stack *stack, int item) {
  if (stack->count == stack->room) {
    int *moved = realloc(stack->items, 2 * stack->room * sizeof *moved);
    if (!moved) abort();
    stack->items = moved;
  }
  stack->items[stack->count++] = item;
}

int guessed_full(struct stack *stack) {
  int *bottom = stack->items;
  push(stack, 1);
  return *bottom; // expect: memory-use-after-release "its container was full"
}

struct names { char **all; };
#define KEEP(names, name) \
  do { char **slot = malloc(sizeof *slot); if (slot) { *slot = name; (names)->all = slot; } } while (0)

void swallowed(struct names *names) {
  char *name = strdup("x"); // expect: memory-leak "tells nobody of it"
  KEEP(names, name);
}

struct size { int width; };
static void full(struct size *size, const char *name) { size->width = name[0]; }
static void none(struct size *size, const char *name) { (void)size, (void)name; }
struct device { void (*measure)(struct size *, const char *); };
static const struct device devices[] = {{full}, {none}};

int guessed_target(unsigned kind) {
  struct size size;
  const char *name = getenv("TERM");
  if (!name) return 0;
  devices[kind % 2].measure(&size, name);
  return size.width; // expect: uninitialized-value "one function among several"
}
