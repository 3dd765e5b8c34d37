#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct job { struct job *next, **link; char *name; };
struct queue { struct job *first, *last; };
#define UNLINK(job) do { if ((job)->next) (job)->next->link = (job)->link; *(job)->link = (job)->next; } while (0)
#define LAST(queue) ((queue)->first == NULL ? NULL : (queue)->last)

void drain(struct queue *queue) {
  struct job *job;
  while ((job = queue->first) != NULL) {
    UNLINK(job); // expect: memory-use-after-release "meet the same node again"
    free(job); // expect: memory-double-release "meet the same node again"
  }
}

char *last_name(struct queue *queue) {
  struct job *job = LAST(queue);
  return job->name; // expect: null-dereference "macro's own test"
}

void name_all(struct queue *queue) {
  char *name = strdup("all"); // expect: memory-leak "stores the resource not to run"
  for (struct job *job = queue->first; job; job = job->next) job->name = name;
}

struct text { char *bytes; size_t size; };
static char pool[64];

static struct text with_room(struct text text, size_t more) {
  if (more != 0) text.bytes = pool;
  return text;
}

void terminate(size_t more) {
  struct text text = {0};
  text = with_room(text, more);
  text.bytes[0] = 0; // expect: null-dereference "put there on purpose"
}

struct section { unsigned *words; };

void load_section(struct section *section, FILE *in) {
  if (fread(section->words, 4, 16, in) != 16) abort();
}

unsigned bucket(struct section *table, unsigned hash) {
  return hash % table->words[0]; // expect: division-by-zero "in some other object"
}

static size_t copy_name(char *to, const char *from, size_t room) {
  char *end = memccpy(to, from, 0, room);
  return end ? (size_t)(end - to) : room;
}

void with_suffix(const char *name) {
  static char label[8];
  size_t used = copy_name(label, name, 8);
  label[used] = '!'; // expect: out-of-bounds "gave a count"
}
