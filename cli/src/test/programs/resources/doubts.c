// Paths that the code rules out by something that it knows and a path does not.
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
void work(void);

static int is_console(const char *name) { return strcmp(name, "-") == 0; }
void one_question_asked_twice(const char *name) {
  FILE *file = is_console(name) ? stdout : fopen(name, "w");
  work();
  if (file && !is_console(name))
    fclose(file);
}

void two_questions(const char *name, const char *other) {
  FILE *file = is_console(name) ? stdout : fopen(name, "w"); // expect: stream-leak
  if (file && !is_console(other))
    fclose(file);
}

extern int logging;
void one_setting_read_twice(void) {
  FILE *file = logging ? fopen("log", "w") : NULL;
  work();
  if (logging && file)
    fclose(file);
}

void never_the_console(const char *name) {
  FILE *file = fopen(name, "w");
  if (file && file != stdout && file != stderr)
    fclose(file);
}

struct table { char *first; };
struct table *registered[8];
void put_in_what_has_escaped(int slot) {
  struct table *table = malloc(sizeof *table);
  if (!table)
    return;
  registered[slot & 7] = table;
  table->first = strdup("a");
}

struct list { struct table *head; };
static void adopt(struct list *list, struct table *table) {
  if (list)
    list->head = table;
}
void the_callee_is_only_cautious(struct list *list) { adopt(list, malloc(sizeof(struct table))); }
void there_is_no_owner(void) { adopt(NULL, malloc(sizeof(struct table))); } // expect: memory-leak

struct cell { int flags; char *text; };
static void drop_text(struct cell *cell) {
  if (cell->flags & 1)
    free(cell->text);
}
char the_caller_knows_the_state(struct cell *cell) {
  char *text = cell->text;
  drop_text(cell);
  return *text;
}
char the_path_knows_the_state(struct cell *cell) {
  cell->flags = 1;
  drop_text(cell);
  return *cell->text; // expect: memory-use-after-release
}

struct shared { int references, value; };
static void put(struct shared *object) {
  if (--object->references == 0)
    free(object);
}
static int was_last(int *count) { return __atomic_sub_fetch(count, 1, __ATOMIC_SEQ_CST) == 0; }
static void put_atomically(struct shared *object) {
  if (was_last(&object->references))
    free(object);
}
static void put_in_two_steps(struct shared *object) {
  object->references -= 1;
  if (object->references > 0)
    return;
  free(object);
}
int another_reference_is_held(struct shared *a, struct shared *b, struct shared *c) {
  put(a);
  put_atomically(b);
  put_in_two_steps(c);
  return a->value + b->value + c->value;
}
int the_last_reference(void) {
  struct shared *object = calloc(1, sizeof *object);
  if (!object)
    return 0;
  object->references = 1;
  put(object);
  return object->value; // expect: memory-use-after-release
}

extern int ready;
static void set_up(pthread_mutex_t *lock) {
  if (!ready) {
    pthread_mutex_lock(lock);
    ready = 1;
    pthread_mutex_unlock(lock);
  }
}
void past_the_set_up(pthread_mutex_t *lock) {
  pthread_mutex_lock(lock);
  set_up(lock);
  pthread_mutex_unlock(lock);
}

void a_count_excuses_nothing_in_its_own_function(struct shared *object) {
  if (--object->references == 0) {
    free(object);
    object->value = 0; // expect: memory-use-after-release
  }
}

struct stack { char **names; };
static void push_name(struct stack *stack) { stack->names[0] = strdup("a"); }
void others_could_reach_it_once(struct stack *stack) {
  if (!(stack->names = malloc(sizeof *stack->names)))
    return;
  push_name(stack);
  push_name(stack);
}

static char *never_called(char *text) {
  free(text);
  return text;
}
