// Everyday faults that no rule against noise may hide, beside their sound twins.
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <stdint.h>
#include <unistd.h>
#include <arpa/inet.h>
struct n { struct n *next; int v; char *name; };
int ext(int); void use(int); void note(const char*);
static struct n *find(struct n *l, int v) { for (; l; l = l->next) if (l->v == v) return l; return NULL; }

int tested_and_used_anyway(struct n *l) {
  struct n *f = find(l, 3);
  if (!f) note("missing");
  return f->v; // expect: null-dereference
}
static int *none(void) { return NULL; }

int callee_returns_null(void) {
  return *none(); // expect: null-dereference
}
static int *pick(int k) { static int x; if (k) return &x; return NULL; }

int callee_returns_null_for_this_argument(void) {
  return *pick(0); // expect: null-dereference
}

int after_own_choices(const char *s) {
  note(s);
  if (ext(1)) note("x");
  return *pick(0); // expect: null-dereference
}
static void logit(int k) { if (k) note("a"); }

int after_another_callees_choice(int k) {
  logit(k);
  return *pick(0); // expect: null-dereference
}

int and_for_or(struct n *p) {
  if (p == NULL && p->v > 0) return 1; // expect: null-dereference
  return 0;
}

int or_for_and(struct n *p) {
  if (p != NULL || p->v > 0) return 1; // expect: null-dereference
  return 0;
}
int cleanup_before_the_allocation(int k) { struct n *p = NULL; if (k < 0) goto out; p = malloc(sizeof *p); if (!p) return 0; p->name = 0;
out: free(p->name); free(p); return 0; } // expect: null-dereference

int switch_without_default(int k) {
  int r;
  switch (k) { case 1: r = 1; break; case 2: r = 2; break; } return r; // expect: uninitialized-value
}

int sum_without_a_start(int n) {
  int sum;
  for (int i = 0; i < n; i++) sum += i; // expect: uninitialized-value
  return 0;
}

int average_of_nothing(int *a, size_t n) {
  int s = 0;
  for (size_t i = 0; i < n; i++) s += a[i];
  return s / n; // expect: division-by-zero
}

int tested_divisor(int d) {
  if (d == 0) note("zero");
  return 10 / d; // expect: division-by-zero
}

void one_too_far_with_choices(void) {
  int a[100];
  for (int i = 0; i <= 100; i++) { if (ext(i)) use(i); a[i] = 0; } // expect: out-of-bounds
}

void down_from_the_size(void) {
  int a[1000];
  for (int i = 1000; i > 0; i--) a[i] = 0; // expect: out-of-bounds
}

void down_past_the_start(void) {
  int a[1000];
  for (int i = 999; i >= -1; i--) a[i] = ext(i); // expect: out-of-bounds
}

void bounds_swapped(void) {
  int m[4][5];
  for (int i = 0; i < 5; i++) for (int j = 0; j < 4; j++) m[i][j] = 0; // expect: out-of-bounds
}

void terminator_after_a_full_read(int fd) {
  char b[64];
  int n = read(fd, b, sizeof b);
  if (n < 0) return;
  b[n] = 0; // expect: out-of-bounds
}

void length_from_the_wire(int fd) {
  uint16_t len;
  char b[256];
  if (read(fd, &len, 2) != 2) return;
  read(fd, b, ntohs(len)); // expect: out-of-bounds
}

void count_from_the_wire(int fd) {
  uint32_t n;
  int t[16];
  if (read(fd, &n, 4) != 4) return;
  for (uint32_t i = 0; i < n; i++) t[i] = 0; // expect: out-of-bounds
}

void count_from_the_wire_checked(int fd) {
  uint32_t n;
  int t[16];
  if (read(fd, &n, 4) != 4 || n > 16) return;
  for (uint32_t i = 0; i < n; i++) t[i] = ext(i);
}

void count_from_the_wire_with_choices(int fd) {
  uint32_t n;
  int t[16];
  if (read(fd, &n, 4) != 4) return;
  for (uint32_t i = 0; i < n; i++) { if (ext(i)) note("x"); t[i] = 0; } // expect: out-of-bounds
}

void bytes_for_elements(int fd) {
  uint32_t n;
  if (read(fd, &n, 4) != 4 || n > 100) return;
  int *t = malloc(n);
  if (!t) return;
  for (uint32_t i = 0; i < n; i++) t[i] = 0; // expect: out-of-bounds
  free(t);
}

void no_room_for_the_terminator(const char *s) {
  char *c = malloc(strlen(s));
  if (!c) return;
  strcpy(c, s); // expect: out-of-bounds
  free(c);
}

void check_off_by_one(int i) {
  int t[10];
  if (i < 0 || i > 10) return;
  if (i == 10) t[i] = 0; // expect: out-of-bounds
}

void end_marker_without_room(int n) {
  int *t = malloc(n * sizeof *t);
  if (!t) return;
  for (int i = 0; i < n; i++) t[i] = 0;
  t[n] = 0; // expect: out-of-bounds
  free(t);
}

void next_of_a_freed_node(struct n *l) {
  for (struct n *p = l; p; p = p->next) free(p); // expect: memory-use-after-release
}

int first_node_has_no_previous(struct n *l) {
  struct n *prev = NULL;
  for (; l; l = l->next) { if (l->v == 3) { prev->next = l->next; return 1; } prev = l; } return 0; // expect: null-dereference
}

int field_left_out(void) {
  struct { int a, b; } s;
  s.a = 1;
  return s.b; // expect: uninitialized-value
}

int fresh_heap(void) {
  int *p = malloc(8);
  if (!p) return 0;
  int v = p[1]; // expect: uninitialized-value
  free(p);
  return v;
}

int index_of_a_failed_search(void) {
  int t[4];
  int i;
  for (i = 0; i < 4; i++) t[i] = ext(i);
  for (i = 0; i < 4; i++) if (t[i] == 7) break;
  return t[i]; // expect: out-of-bounds
}

void copy_by_length(void) {
  char b[8];
  char *s = getenv("A");
  if (!s) return;
  size_t n = strlen(s);
  for (size_t i = 0; i < n; i++) b[i] = s[i]; // expect: out-of-bounds
}

void copy_without_room_for_the_end(void) {
  char b[8];
  char *s = getenv("A");
  if (!s) return;
  int i;
  for (i = 0; s[i] && i < 8; i++) b[i] = s[i];
  b[i] = 0; // expect: out-of-bounds
}

void copy_with_room_for_the_end(void) {
  char b[8];
  char *s = getenv("A");
  if (!s) return;
  int i;
  for (i = 0; s[i] && i < 7; i++) b[i] = s[i];
  b[i] = 0;
}

void copy_by_index(void) {
  char b[8];
  char *s = getenv("A");
  if (!s) return;
  for (int i = 0; s[i]; i++) b[i] = s[i]; // expect: out-of-bounds
}

void numbers_until_the_end(FILE *f) {
  int v[10], n = 0, x;
  while (fscanf(f, "%d", &x) == 1) v[n++] = x; // expect: out-of-bounds
}

void word_of_a_line(void) {
  char line[256], w[16];
  if (!fgets(line, sizeof line, stdin)) return;
  int i = 0;
  while (line[i] && line[i] != ' ') { w[i] = line[i]; i++; } // expect: out-of-bounds
}

int asserted(int k) {
  int *p = NULL;
  if (k > 0) p = &k;
  assert(p);
  return *p;
}

int no_lower_bound(void) {
  char *s = getenv("A");
  int n = s ? atoi(s) : 1;
  int t[8] = {0};
  return n < 8 ? t[n] : 0; // expect: out-of-bounds
}

void header_longer_than_the_length(int fd) {
  unsigned char h[4];
  char b[100];
  if (read(fd, h, 4) != 4) return;
  int len = h[0] << 8 | h[1];
  if (len > 100) return;
  read(fd, b, len - 2); // expect: out-of-bounds
}

void size_that_wraps(int fd) {
  uint32_t n;
  if (read(fd, &n, 4) != 4) return;
  char *b = malloc(n + 1); // expect: integer-overflow
  if (!b) return;
  read(fd, b, n); // expect: out-of-bounds
  free(b);
}

int best_of_nothing(int *a, int n) {
  int *best = NULL;
  for (int i = 0; i < n; i++) if (!best || a[i] > *best) best = &a[i];
  return *best; // expect: null-dereference
}

void lines_until_the_end(FILE *f) {
  char line[80], *all[10];
  int n = 0;
  while (fgets(line, sizeof line, f)) all[n++] = 0; // expect: out-of-bounds
}

void lines_up_to_a_limit(FILE *f) {
  char line[80], *all[10];
  int n = 0;
  while (n < 10 && fgets(line, sizeof line, f)) all[n++] = 0;
}

void word_as_long_as_the_line(void) {
  char line[256], w[256];
  if (!fgets(line, sizeof line, stdin)) return;
  int i = 0;
  while (line[i] && line[i] != ' ') { w[i] = line[i]; i++; } w[i] = 0;
}

void word_cut_in_place(void) {
  char line[256];
  if (!fgets(line, sizeof line, stdin)) return;
  char *p = line;
  while (*p == ' ') p++;
  while (*p && *p != ' ') p++;
  *p = 0;
}

void lines_cut_in_place(int fd) {
  char line[256];
  int n = read(fd, line, 255);
  if (n < 0) return;
  line[n] = 0;
  for (char *p = line; *p; p++) if (*p == '\n') *p = 0;
}

void field_copied_to_its_size(void) {
  struct { char a[16]; char b[64]; } s;
  if (!fgets(s.a, 16, stdin) || !fgets(s.b, 64, stdin)) return;
  char w[16];
  int i = 0;
  for (; s.a[i]; i++) w[i] = s.a[i];
}

void ring_by_remainder(FILE *f) {
  char line[80];
  int h[4] = {0};
  int n = 0;
  while (fgets(line, sizeof line, f)) h[n++ % 4] = 1;
}

void ring_by_mask(FILE *f) {
  char line[80];
  int h[4] = {0};
  unsigned n = 0;
  while (fgets(line, sizeof line, f)) h[n++ & 3] = 1;
}

void scanned_word_copied(void) {
  char w[32];
  if (scanf("%31s", w) != 1) return;
  char u[32];
  int i;
  for (i = 0; w[i]; i++) u[i] = w[i] ^ 32;
  u[i] = 0;
}

static int third_hand(const int *p) { return *p; } // expect: null-dereference
static int second_hand(const int *p) { return third_hand(p); }
static int first_hand(const int *p) { return second_hand(p); }
int null_passed_straight_down(void) { return first_hand(NULL); }
