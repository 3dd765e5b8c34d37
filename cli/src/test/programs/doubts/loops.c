// One function for each doubt that is about loops. The mark quotes its reason.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct item { struct item *next; int key; };

int never_ran(const int *from, int count) {
  int last;
  for (int i = 0; i < count; i++) last = from[i];
  return last; // expect: uninitialized-value "Only a loop sets the value"
}

int skipped(struct item *list) {
  int count = 0;
  for (struct item *at = list; at; at = at->next) count++;
  return list->key + count; // expect: null-dereference "not to run at all"
}

int other_walk(struct item *list) {
  for (struct item *at = list; at; at = at->next) at->key = 0;
  return list->next->key; // expect: null-dereference "another variable walked"
}

void guessed_rounds(const char *from) {
  static char two[2];
  for (int i = 0; from[i]; i++) two[i] = 1; // expect: out-of-bounds "guesses about the rounds"
}

int filling(int count) {
  int values[4];
  for (int i = 0; i < count && i < 4; i++) values[i] = i;
  return values[1]; // expect: uninitialized-value "guessed to end early"
}

int earlier_round(const int *steps, int count) {
  int start, total = 0;
  for (int i = 0; i < count; i++) {
    if (steps[i] == 0) continue;
    if (i == 0) start = steps[i];
    else total += start; // expect: uninitialized-value "earlier rounds may always set"
  }
  return total;
}
