// A fault that needs several unrelated choices to coincide is not reported; one that needs a single further choice is.
#include <stdio.h>

struct job { int kind, ready, priority; FILE *log; };
struct reader { int has_token, *token; };
int fetch(struct reader *);
void note(const char *);

int one_further_choice(int *out, const struct job *job) {
  if (!out) note("no output");
  if (job->ready) return *out; // expect: null-dereference
  return 0;
}

int two_further_choices(int *out, const struct job *job) {
  if (!out) note("no output");
  if (job->kind == 2 && job->ready) return *out;
  return 0;
}

int guards_before_the_choice(const struct job *job) {
  int value;
  if (!job->ready) return 0;
  if (job->kind != 2) return 0;
  if (job->priority) value = 1;
  return value; // expect: uninitialized-value
}

int never_set(const struct job *job) {
  int *value = NULL;
  if (!job->ready) return 0;
  if (job->kind != 2) return 0;
  return *value; // expect: null-dereference
}

void a_library_fails_on_its_own(struct job *job) {
  job->log = fopen("job.log", "w");
  if (job->kind == 2 && job->ready) fputs("ready", job->log); // expect: null-argument
}

int equal_to_an_unset_marker(const char *at) {
  const char *marker = NULL;
  if (at == marker) note("at the marker");
  return *at;
}

#define PEEK(r) (((r)->has_token || fetch(r)) ? (r)->token : NULL)

int caution_of_a_macro(struct reader *r) {
  int *token = PEEK(r);
  return *token;
}

int own_conditional(struct reader *r) {
  int *token = r->has_token ? r->token : NULL;
  return *token; // expect: null-dereference
}

static void report(int *out, const struct job *job) {
  if (job->ready) *out = 1;
}

void a_callee_knows_when_to_use_it(int *out, const struct job *job) {
  if (!out) note("no output");
  report(out, job);
}

static void report_always_null(int *out, const struct job *job) {
  if (job->ready) *out = 1;
}

void a_callee_is_given_null(const struct job *job) { report_always_null(NULL, job); }

static void update(int **held, const int *wanted) {
  if (*held == wanted) return;
  **held = *wanted;
}

void both_unset_or_neither(int **held) { update(held, NULL); }

#define TOUCH(job) do { if ((job) && (job)->ready) note("ready"); } while (0)
#define UNLIKELY(x) __builtin_expect(!!(x), 0)

int test_of_a_macro(const struct job *job) {
  TOUCH(job);
  return job->kind;
}

int own_test_with_a_hint(const struct job *job) {
  if (UNLIKELY(job == NULL)) note("no job");
  return job->kind; // expect: null-dereference
}

static void read_kind(const struct job *job, int *kind) {
  if (job) *kind = job->kind;
}

int filled_unless_a_callee_doubts(const struct job *job) {
  int kind;
  read_kind(job, &kind);
  return kind;
}
