#include <alloca.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct span { const char *start; int length; };
struct stream { char *next; int left; };
const char *current_name;
void pump(struct stream *stream);

const char *floor_label(int floor) {
  char digits[16];
  const char *label = "ground";
  if (floor != 0) { // expect-note: "'floor != 0' is true"
    snprintf(digits, sizeof digits, "%d", floor);
    label = digits;
  }
  return label; // expect: dangling-pointer "The address of local variable 'digits' is returned"
}

int *of_parameter(int count) { return &count; } // expect: dangling-pointer

void *from_the_stack(void) { return alloca(16); } // expect: dangling-pointer

char *of_variable_length(int length) {
  char text[length];
  return text; // expect: dangling-pointer
}

struct span in_a_struct(void) {
  char word[] = "word";
  struct span span = {word, 4};
  return span; // expect: dangling-pointer "The result still refers to"
}

void in_a_global(void) {
  char name[] = "guest";
  current_name = name; // expect: dangling-pointer "left in global variable 'current_name'"
}

void in_an_out_parameter(char **out) {
  char name[] = "guest";
  *out = name; // expect: dangling-pointer
}

static void set_start(struct span *span, const char *start) { span->start = start; }

struct span *by_a_callee(void) {
  char name[] = "guest";
  struct span *span = malloc(sizeof *span);
  if (span)
    set_start(span, name); // expect: dangling-pointer
  return span;
}

int after_the_block(void) {
  int *total;
  {
    int sum = 5;
    total = &sum;
  } // expect-note: "The life of local variable 'sum' ends"
  return *total; // expect: dangling-pointer "is read after its life has ended"
}

void after_the_branch(int number) {
  const char *text = "none";
  if (number) {
    char digits[16];
    snprintf(digits, sizeof digits, "%d", number);
    text = digits;
  }
  puts(text); // expect: dangling-pointer "passed to 'puts'"
}

static void lend(struct span *span) {
  char word[] = "word";
  span->start = word;
  span->length = (int)strlen(span->start);
}

char after_the_call(void) {
  struct span span;
  lend(&span);
  return span.start[0]; // expect: dangling-pointer "after its function has returned"
}

// The rest is sound.

const char *of_a_static(void) {
  static char digits[16];
  return digits;
}

void for_a_moment(void) {
  char name[] = "guest";
  current_name = name;
  current_name = NULL;
}

void as_an_argument(struct stream *stream) {
  char chunk[64];
  stream->next = chunk;
  stream->left = sizeof chunk;
  pump(stream);
}

static int drain(struct stream *stream) { return stream->left < 0 ? -1 : stream->next[0]; }

int for_a_callee_that_may_fail(struct stream *stream) {
  char chunk[1] = {0};
  stream->next = chunk;
  return drain(stream);
}

char *only_if_allocated(size_t size) {
  char small[32];
  char *text = size > sizeof small ? calloc(size, 1) : small;
  return text == small ? strdup("") : text;
}

struct node { struct node *next, *previous; };

void drained(struct node *first) {
  struct node queue = {first, first};
  first->next = first->previous = &queue;
  while (queue.next != &queue)
    queue.next = queue.next->next;
}

int in_each_round(int rounds) {
  int total = 0;
  for (int i = 0; i < rounds; i++) {
    int step = i;
    int *current = &step;
    total += *current;
  }
  return total;
}

int past_the_declaration(int kind) {
  int total = 0;
  for (int i = 0; i < 2; i++) {
    switch (kind) {
      int scratch, *cell;
    default:
      cell = &scratch;
      *cell = i;
      total += *cell;
    }
  }
  return total;
}

int main(void) {
  char name[] = "guest";
  current_name = name;
  return 0;
}
