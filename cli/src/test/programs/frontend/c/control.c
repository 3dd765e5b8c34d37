#include "check.h"

static int next(int *counter) { return ++*counter; }

void test_sequencing(void) {
  int n = 0, cells[3] = {0}, *p = cells;
  CHECK(!(n && next(&n)) && n == 0);
  CHECK((next(&n) || next(&n)) == 1 && n == 1);
  *p++ = n++;
  cells[next(&n) - 2] += 5;
  CHECK(cells[0] == 1 && cells[1] == 5 && p - cells == 1 && n == 3);
  CHECK((n ?: 9) == 3 && (next(&n), n) == 4 && (n > 3 ? cells[0] : next(&n)) == 1);
  DONE(); // expect: debug
}

static int classify(int c) {
  int score = 0;
  switch (c) {
  case 'a' ... 'z': score++; __attribute__((fallthrough));
  case 0: score += 10; break;
  default: return -1;
  }
  return score;
}

void test_switch(void) {
  CHECK(classify('q') == 11 && classify(0) == 10 && classify('A') == -1);
  DONE(); // expect: debug
}

void test_loops(void) {
  int sum = 0, i = 0;
  for (int k = 0; k < 3; k++) {
    if (k == 1) continue;
    sum += k;
  }
  do { if (++i == 2) break; } while (1);
again:
  if (i++ < 3) goto again;
  CHECK(sum == 2 && i == 4);
  DONE(); // expect: debug
}

void computed_goto(_Bool choice) {
  static void *const targets[] = {&&first, &&second};
  goto *targets[choice];
  CHECK(0);
first:
  DONE(); // expect: debug
  return;
second:
  DONE(); // expect: debug
}

#define MAX(a, b) ({ __typeof__(a) a_ = (a), b_ = (b); a_ > b_ ? a_ : b_; })

void test_statement_expression(void) {
  int n = 1;
  CHECK(MAX(n++, 0) + MAX(2, 5) == 6 && n == 2);
  DONE(); // expect: debug
}

static void note(int **log) { **log = **log * 10 + 1; }

static int leaves(int *log, int way) {
  __attribute__((cleanup(note))) int *outer = log;
  for (;;) {
    int *inner __attribute__((cleanup(note))) = log;
    if (way == 0) break;
    if (way == 1) goto out;
    return *log;
  }
out:
  return *log;
}

void test_cleanup(void) {
  int a = 0, b = 0, c = 0;
  CHECK(leaves(&a, 0) == 1 && leaves(&b, 1) == 1 && leaves(&c, 2) == 0);
  CHECK(a == 11 && b == 11 && c == 11);
  DONE(); // expect: debug
}

static int old_style(narrow, text) unsigned char narrow; char *text; { return narrow + *text; }

void test_old_style(void) {
  CHECK(old_style(257, "\2") == 3 && defined_later(2) == 4);
  DONE(); // expect: debug
}

int defined_later(int n) { return 2 * n; }
