// Newlib's header makes these macros that index a table. They must still be calls to the rules.
#include <ctype.h>
#include <stdio.h>

static int table[10];

int digit(void) {
  int c = getchar();
  return isdigit(c) ? table[c - '0'] : 0;
}

int no_character(void) { return isalpha(300); } // expect: invalid-argument
int no_digit(void) { return 1 / isdigit('a'); } // expect: division-by-zero
