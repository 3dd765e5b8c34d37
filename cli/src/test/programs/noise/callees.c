// A program's own allocators and containers, whose rare paths their callers don't answer for.
#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

struct node { struct node *previous, *next; void *value; };
struct list { struct node *head; int length, closed; };

static void *allocate(size_t size) { return calloc(1, size ? size : 8); }

long second_of_some(size_t count) {
  long *numbers = allocate(count * sizeof(long));
  long second = numbers ? numbers[1] : 0;
  free(numbers);
  return second;
}

long second_of_one(void) {
  long *numbers = allocate(sizeof(long));
  long second = numbers ? numbers[1] : 0; // expect: out-of-bounds
  free(numbers);
  return second;
}

static int put(struct list *list, void *value) {
  if (list->closed) return -1;
  list->head->value = value;
  return 0;
}

void handed_over(struct list *list) { put(list, malloc(8)); }

void refused_and_dropped(struct list *list) {
  void *value = malloc(8); // expect: memory-leak
  if (put(list, value) != 0) list->length = 0;
}

static void show(const struct list *list, const char *text) {
  if (list->length) write(1, text, 1);
}

void only_shown(const struct list *list) {
  char *text = calloc(1, 8); // expect: memory-leak
  if (text) show(list, text);
}

static void remove_node(struct list *list, struct node *node) {
  if (node->previous) node->previous->next = node->next;
  else list->head = node->next;
  list->length--;
  free(node);
}

void first_node_again_and_again(struct list *list) {
  while (list->length) remove_node(list, list->head);
}

void close_again_if_interrupted(int descriptor) {
  while (close(descriptor) == -1 && errno == EINTR) {}
}

static void use_another(int descriptor) {
  descriptor = dup(1);
  if (descriptor != -1) close(descriptor);
}

void overwritten_in_the_callee(void) { use_another(dup(0)); } // expect: descriptor-leak
