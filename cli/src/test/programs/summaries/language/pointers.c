#include <stdlib.h>
#include <string.h>
struct node { int value; struct node *next; };
void fill(int *), look(const int *);

static int length(const struct node *node) { return node ? 1 + length(node->next) : 0; }
int a_callees_test_is_no_evidence(struct node *node) { return length(node) + node->value; }

int tested_and_used_anyway(struct node *node) {
  if (!node)
    look(0);
  return node->value; // expect: null-dereference
}
int past_the_end_of_a_list(struct node *node, int key) {
  while (node && node->value != key)
    node = node->next;
  return node->value; // expect: null-dereference
}
static int first(struct node *node) { return node->value; } // expect: null-dereference
int null_for_a_callee(void) { return first(NULL); }
int a_zeroed_field(void) {
  struct node node;
  memset(&node, 0, sizeof node);
  return node.next->value; // expect: null-dereference
}
size_t an_offset_is_no_access(void) { return (size_t)&((struct node *)0)->next + sizeof(((struct node *)0)->value); }

int set_on_one_path(int flag) {
  int value;
  if (flag)
    value = 1;
  return value; // expect: uninitialized-value
}
int set_and_read_under_one_flag(int flags) {
  int value;
  if (flags & 2)
    value = 1;
  look(&flags);
  return flags & 2 ? value : 0;
}
static int parse(int text, int *out) {
  if (text < 0)
    return -1;
  *out = text;
  return 0;
}
int a_failure_ignored(int text) {
  int value;
  parse(text, &value);
  return value * 2; // expect: uninitialized-value
}
int set_by_an_unknown_call(void) {
  int value;
  fill(&value);
  return value;
}
int set_by_a_loop(void) {
  int cells[64], sum = 0;
  for (int i = 0; i < 64; i++)
    cells[i] = i;
  for (int i = 0; i < 64; i++)
    sum += cells[i];
  return sum;
}
int a_partial_struct_may_be_copied(void) {
  struct node node, copy;
  node.value = 1;
  copy = node;
  return copy.value;
}
int fresh_from_the_heap(void) {
  struct node *node = malloc(sizeof *node);
  int value = node ? node->value + 1 : 0; // expect: uninitialized-value
  free(node);
  return value;
}
void a_list_freed_carelessly(struct node *node) {
  for (; node; node = node->next) // expect: memory-use-after-release
    free(node);
}
void a_list_built_and_freed(int count) {
  struct node *head = NULL;
  for (int i = 0; i < count; i++) {
    struct node *node = malloc(sizeof *node);
    if (!node)
      break;
    *node = (struct node){i, head};
    head = node;
  }
  while (head) {
    struct node *next = head->next;
    free(head);
    head = next;
  }
}
