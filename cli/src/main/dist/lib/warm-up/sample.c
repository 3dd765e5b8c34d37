/* The launcher analyses this folder once, to learn which classes a run loads. Its faults are on purpose. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct job {
  char name[16];
  int kind : 4;
  union { long number; double share; } value;
  void (*done)(struct job *);
};
enum { SHORT = 1, LONG };
static const int weights[] = {3, 0, 7};

char *request_field(const char *name);
void run_query(const char *text);
void *queue_open(int depth);
void queue_close(void *queue);

static int weigh(const struct job *job) {
  int sum = 0;
  for (size_t i = 0; i < strlen(job->name); i++)
    sum += isdigit((unsigned char)job->name[i]) ? 2 : 1;
  switch (job->kind) {
  case SHORT: return sum / weights[1];
  case LONG: return sum << 2;
  default: return -sum;
  }
}

int pick(int limit) {
  int index = getchar();
  return index >= 0 && index < limit && limit < 2 * index && limit < 9 ? weights[index] : 0;
}

int main(int argc, char **argv) {
  struct job *job = calloc(1, sizeof *job);
  struct job first = {.name = "first", .kind = SHORT};
  char line[64];
  FILE *in = fopen("jobs", "r");
  if (!job || !in || argc < 2)
    return 1;
  while (fgets(line, sizeof line, in) != NULL)
    strcpy(job->name, line);
  snprintf(line, sizeof line, "run %s", argv[1]);
  system(line);
  run_query(request_field("id"));
  queue_close(queue_open(8));
  if (read(0, line, sizeof line) < 0)
    goto out;
  free(job);
out:
  fclose(in);
  return weigh(job) + weigh(&first);
}
