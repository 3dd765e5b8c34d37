// What a loop's unknown number of rounds is evidence for, and what it is not.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct node { struct node *next; int key; };
void use(int);

int head_of_a_walked_list(struct node *list) {
  int count = 0;
  for (struct node *n = list; n; n = n->next) count++;
  return count + list->key;
}

int search_that_can_fail(struct node *n, int key) {
  while (n && n->key != key) n = n->next;
  return n->key; // expect: null-dereference
}

void one_column_or_many(int *many, int count) {
  int one = 0;
  int *columns = many ? many : &one;
  for (int i = 0; i < count; i++) use(columns[i]);
}

int neighbour_before_the_first(int count) {
  int table[8] = {0}, sum = 0;
  for (int i = 0; i < count; i++) sum += table[i - 1]; // expect: out-of-bounds
  return sum;
}

int search_one_too_far(const int *key) {
  static const int primes[5] = {2, 3, 5, 7, 11};
  for (int i = 0; i <= 5; i++)
    if (primes[i] == *key) return i; // expect: out-of-bounds
  return -1;
}

void fill_one_too_far(size_t count) {
  char *bytes = malloc(count);
  if (!bytes) return;
  for (size_t i = 0; i <= count; i++) bytes[i] = 0; // expect: out-of-bounds
  free(bytes);
}

int first_of_a_filled_array(const int *from, int count) {
  int copy[16];
  for (int i = 0; i < count; i++) copy[i] = from[i];
  return copy[0];
}

int last_seen(const int *from, int count) {
  int last;
  for (int i = 0; i < count; i++) last = from[i];
  return last;
}

int stack_machine(const unsigned char *code) {
  int stack[32], *top = stack;
  for (;;) {
    switch (*code++) {
    case 0: *top++ = *code++; break;
    case 1: top[-2] += top[-1]; top--; break;
    case 2: use(top[-1]); break;
    default: return 0;
    }
  }
}

void line_without_a_limit(void) {
  char line[32];
  int c, n = 0;
  while ((c = getchar()) != EOF && c != '\n') line[n++] = c; // expect: out-of-bounds
}

void line_with_a_limit_after_the_store(void) {
  char line[32];
  int c, n = 0;
  while ((c = getchar()) != EOF) {
    line[n++] = c;
    if (n == 31) break;
  }
}

void copy_by_hand(void) {
  char name[16], *to = name;
  const char *from = getenv("NAME");
  if (!from) return;
  while (*from) *to++ = *from++; // expect: out-of-bounds
}

void copy_by_hand_after_a_check(void) {
  char name[16], *to = name;
  const char *from = getenv("NAME");
  if (!from || strlen(from) >= sizeof name) return;
  while (*from) *to++ = *from++;
}

char *quoted(void) {
  const char *text = getenv("TEXT");
  if (!text) return NULL;
  char *result = malloc(2 * strlen(text) + 3), *out = result;
  if (!result) return NULL;
  *out++ = '"';
  for (; *text; text++) {
    if (*text == '"') *out++ = '\\';
    *out++ = *text;
  }
  *out++ = '"';
  *out = 0;
  return result;
}

static void show(const char *text) { puts(text); }
static void run(const char *text) { system(text); } // expect: command-injection
static const struct route { const char *name; void (*handler)(const char *); } routes[] = {
    {"a", show}, {"b", show}, {"c", show}, {"d", show}, {"e", run}, {NULL, NULL}};

void late_entry_of_a_table(const char *name) {
  const char *argument = getenv("QUERY");
  for (const struct route *r = routes; argument && r->name; r++)
    if (!strcmp(r->name, name)) {
      r->handler(argument);
      break;
    }
}

int second_after_a_walk(struct node *list) {
  struct node *second = list->next;
  for (struct node *n = list; n; n = n->next) use(n->key);
  return second->key;
}

int bound_known_for_the_first_round_only(unsigned count, const unsigned char *depths) {
  unsigned char limits[4] = {depths[0], depths[1], depths[2], depths[3]};
  if (count == 0) return 0;
  for (unsigned i = 0; i < count; i++)
    if (limits[i] == 0) return -1;
  return 0;
}
