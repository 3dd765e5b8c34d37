// One function for each doubt that is about resources. The mark quotes its reason.
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

extern int logging;
void work(void);
void two_answers(void) {
  FILE *log = NULL;
  if (logging) log = fopen("log", "w"); // expect: stream-leak "two answers"
  work();
  if (logging && log) fclose(log);
}

struct parent { void *child; int full; };
static int adopt(struct parent *parent, void *child) {
  if (parent) parent->child = child;
  return 0;
}
int absent_owner(struct parent *parent) {
  return adopt(parent, malloc(8)); // expect: memory-leak "needs an owner to be null"
}

static void offer(struct parent *parent, void *child) {
  if (!parent->full) parent->child = child;
}
void declined(struct parent *parent) {
  offer(parent, malloc(8)); // expect: memory-leak "to decline"
}

struct shared { int users, size; };
static void drop(struct shared *object) {
  if (--object->users == 0) free(object);
}
int guessed_count(struct shared *object) {
  drop(object);
  return object->size; // expect: memory-use-after-release "reference count"
}

struct cell { char *text; int flags; };
static void tidy(struct cell *cell) {
  if (cell->flags & 1) free(cell->text);
}
char guessed_state(struct cell *cell) {
  tidy(cell);
  return cell->text[0]; // expect: memory-use-after-release "guessing its state"
}

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
extern int ready;
static void set_up(void) {
  if (ready) return;
  pthread_mutex_lock(&lock); // expect: mutex-order "set-up on first use"
  ready = 1;
  pthread_mutex_unlock(&lock);
}
void guessed_set_up(void) {
  pthread_mutex_lock(&lock);
  set_up();
  pthread_mutex_unlock(&lock); // expect: mutex-order
}

int ask(int);
#define FOUR(n) if (ask(n)) ask(0); if (ask(n + 1)) ask(0); if (ask(n + 2)) ask(0); if (ask(n + 3)) ask(0);
#define MANY(n) FOUR(n) FOUR(n + 4) FOUR(n + 8) FOUR(n + 12) FOUR(n + 16) FOUR(n + 20) FOUR(n + 24)
static char *fetch_text(int *error) {
  MANY(0) MANY(28) MANY(56) MANY(84)
  if (ask(-1)) { *error = 1; return NULL; }
  return malloc(8);
}
void stored_status(void) {
  int error = 0;
  char *text = fetch_text(&error); // expect: memory-leak "status that it stored"
  if (error) return;
  free(text);
}

struct node { struct node *before, *after; int kind; };
static void take_out(struct node *node) {
  if (node->before) node->before->after = node->after;
  if (node->after) node->after->before = node->before;
  free(node);
}
int unlinked(struct node *last) {
  if (!last->before) return 0;
  take_out(last->before);
  return last->before ? last->before->kind : 0; // expect: memory-use-after-release "out of its list"
}

void classify(struct node *);
static void finish(struct node *node) {
  if (node->kind == 3) free(node);
}
int forgotten_kind(void) {
  struct node *root = calloc(1, sizeof *root);
  if (!root) return 0;
  classify(root);
  finish(root);
  return root->kind; // expect: memory-use-after-release "an earlier call may have set"
}

void fill_header(char *);
void guessed_header(void) {
  char *block = malloc(16);
  if (!block) return;
  char *text = block + 1;
  fill_header(block);
  int header = 1;
  switch (text[-1]) {
  case 1: header = 0; break;
  default: break;
  }
  free(text - header); // expect: memory-wrong-release "guess about its header"
}

struct link { const char *name; };
static const char *first_name(const struct link *head, void **cursor) {
  *cursor = malloc(8);
  return *cursor ? head->name : NULL;
}
void null_element(const struct link *head) {
  void *cursor;
  if (first_name(head, &cursor)) // expect: memory-leak "element that the acquiring callee gives"
    free(cursor);
}
