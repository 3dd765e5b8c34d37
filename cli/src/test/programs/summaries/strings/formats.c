// What a format reads, writes and counts.
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int table[8];

void no_room_for_the_separator(const char *a, const char *b) {
  char *c = malloc(strlen(a) + strlen(b) + 1);
  if (!c) return;
  sprintf(c, "%s/%s", a, b); // expect: out-of-bounds
  free(c);
}

void measured_first(const char *a, const char *b) {
  size_t n = snprintf(NULL, 0, "%s/%s", a, b) + 1;
  char *c = malloc(n);
  if (!c) return;
  sprintf(c, "%s/%s", a, b);
  free(c);
}

void an_untrusted_number_measured_first(void) {
  char *a = getenv("A");
  int i = atoi(a);
  int n = snprintf(NULL, 0, "%s/%d", a, i) + 1;
  char *c = malloc(n);
  if (!c) return;
  sprintf(c, "%s/%d", a, i);
  free(c);
}

void appending_after_a_cut(void) {
  char b[16];
  int n = snprintf(b, sizeof b, "%s", getenv("A"));
  snprintf(b + n, sizeof b - n, "x"); // expect: out-of-bounds
}

void appending_with_care(void) {
  char b[16];
  int n = snprintf(b, sizeof b, "%s", getenv("A"));
  if (n < 0 || n >= 16) return;
  snprintf(b + n, sizeof b - n, "x");
  puts(b);
}

void numbers_that_fit(void) {
  char b[12];
  sprintf(b, "%d", atoi(getenv("A")));
  char h[3];
  sprintf(h, "%02x", getchar() & 255);
}

void a_negative_character_in_hex(void) {
  char h[3];
  char c = getchar();
  sprintf(h, "%02x", c); // expect: out-of-bounds
}

void an_argument_too_few(void) {
  printf("%s %s", "a"); // expect: invalid-argument
}

void a_value_for_an_address(void) {
  int n = 0;
  scanf("%d", n); // expect: null-argument
}

int no_more_items_than_conversions(void) {
  int n;
  if (scanf("%d", &n) > 1) return table[8];
  return 0;
}

void printed_into_itself(void) {
  char b[8];
  snprintf(b, 8, "%s", "a");
  snprintf(b, 8, "%s/x", b); // expect: overlapping-buffers
}
