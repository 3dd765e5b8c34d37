// Code that takes a string apart: searches, tokens and parsed numbers.
#define _GNU_SOURCE
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int table[8];

static int count(const char *f) {
  int n = 0;
  const char *e;
  while ((e = strchr(f, '%'))) {
    n++;
    f = e + 2;
  }
  return n;
}

int searches_in_known_text(void) {
  return count("@%s") + count("%s%s") + count("none");
}

int a_character_that_is_absent(void) {
  return strchr("abc", 'x') ? table[8] : 0;
}

void leading_blanks(void) {
  char b[16], k[16];
  if (!fgets(b, 16, stdin)) return;
  char *p = b;
  while (*p == ' ') p++;
  strcpy(k, p);
}

void trailing_blanks(void) {
  char b[16];
  if (!fgets(b, 16, stdin)) return;
  char *e = b + strlen(b);
  while (e > b && isspace((unsigned char)e[-1])) e--;
  *e = 0;
  puts(b);
}

void a_suffix(void) {
  char b[16];
  if (!fgets(b, 16, stdin)) return;
  char *e = strrchr(b, '.');
  if (e && e[1] == 'c' && e[2] == 0) puts(b);
}

void between_brackets(void) {
  char b[16];
  if (!fgets(b, 16, stdin)) return;
  char *s = strchr(b, '(');
  if (!s) return;
  char *e = strchr(s + 1, ')');
  if (!e) return;
  char k[16];
  memcpy(k, s + 1, e - s - 1);
  k[e - s - 1] = 0;
  puts(k);
}

void a_prefix_on_the_heap(void) {
  char *s = getenv("A");
  if (!s) return;
  char *e = strchr(s, ':');
  if (!e) return;
  char *k = malloc(e - s + 1);
  if (!k) return;
  memcpy(k, s, e - s);
  k[e - s] = 0;
  puts(k);
  free(k);
}

void a_checked_prefix(void) {
  char *s = getenv("A");
  if (!s) return;
  char *e = strchr(s, ':');
  char k[8];
  if (!e || e - s >= 8) return;
  strncpy(k, s, e - s);
  k[e - s] = 0;
  puts(k);
  puts(e + 1);
}

void split_in_place(void) {
  char *s = getenv("A");
  if (!s) return;
  for (char *e; (e = strchr(s, ':')); s = e + 1) {
    *e = 0;
    puts(s);
  }
  puts(s);
}

void a_list_of_numbers(void) {
  char b[64];
  if (!fgets(b, 64, stdin)) return;
  char *p = b, *e;
  for (;;) {
    long v = strtol(p, &e, 10);
    if (e == p) break;
    p = e;
    if (*p == ',') p++;
  }
}

void a_word_and_the_rest(void) {
  char b[64];
  if (!fgets(b, 64, stdin)) return;
  char *p = b;
  p += strspn(p, " ");
  size_t n = strcspn(p, " ");
  if (p[n]) p[n++] = 0;
  puts(p + n);
}

int a_digit_by_search(void) {
  const char *digits = "0123456789abcdef";
  int c = getchar();
  const char *p = strchr(digits, c);
  int seen[17] = {0};
  return p ? seen[p - digits] : 0;
}

void tokens_of_a_short_string(void) {
  char b[16];
  char *s = getenv("A");
  if (!s || strlen(s) > 15) return;
  char *c = strdup(s);
  if (!c) return;
  for (char *k = strtok(c, ","); k; k = strtok(NULL, ",")) strcpy(b, k);
  free(c);
}

void a_later_token_is_untrusted(void) {
  char b[64];
  if (!fgets(b, 64, stdin)) return;
  char *k = strtok(b, " ");
  char *v = strtok(NULL, " ");
  if (k && v) system(v); // expect: command-injection
}

void a_later_token_is_long(void) {
  char b[64], o[8];
  if (!fgets(b, 64, stdin)) return;
  char *k = strtok(b, " ");
  if (k && strlen(k) < 8) strcpy(o, k);
  char *v = strtok(NULL, " ");
  if (v) strcpy(o, v); // expect: out-of-bounds
}

void tokens_of_a_literal(void) {
  char *s = "a b";
  strtok(s, " "); // expect: invalid-argument
}

void known_comparisons(const char *m) {
  int w = !strcmp("r", "w");
  if (w) table[8] = 0;
  char c[4];
  strcpy(c, "on");
  if (strcmp(c, "on")) table[9] = 0;
}

void a_key_or_all(void) {
  char *s = getenv("A");
  if (!s) return;
  char *e = strchr(s, '=');
  size_t n = e ? (size_t)(e - s) : strlen(s);
  char *c = strndup(s, n);
  free(c);
  char *d = malloc(strlen(s) + 1);
  if (d) {
    memcpy(d, s, n);
    d[n] = 0;
  }
  free(d);
}

int blanks_after_a_number(void) {
  char b[16];
  if (!fgets(b, sizeof b, stdin)) return 0;
  char *e;
  strtod(b, &e);
  while (isspace((unsigned char)*e)) e++;
  return *e;
}

int blanks_after_a_known_number(void) {
  char b[] = "12  ";
  char *e;
  strtol(b, &e, 10);
  while (isspace(*e)) e++;
  return *e;
}

int a_scan_through_toupper(void) {
  char b[16];
  if (!fgets(b, sizeof b, stdin)) return 0;
  int i = 0;
  while (toupper(b[i])) i++;
  return i;
}

void a_pair_that_fits(void) {
  char b[16], k[16];
  if (!fgets(b, sizeof b, stdin)) return;
  char *e = strchr(b, '=');
  if (!e) return;
  memcpy(k, b, e - b);
  k[e - b] = 0;
  strcpy(k, e + 1);
}

void a_key_that_is_too_long(void) {
  char b[64], k[16];
  if (!fgets(b, sizeof b, stdin)) return;
  char *e = strchr(b, '=');
  if (!e) return;
  memcpy(k, b, e - b); // expect: out-of-bounds
}

void a_value_that_is_too_long(void) {
  char b[64], k[16];
  if (!fgets(b, sizeof b, stdin)) return;
  char *e = strchr(b, '=');
  if (e) strcpy(k, e + 1); // expect: out-of-bounds
}

void a_token_that_is_too_long(void) {
  char b[64], k[16];
  if (!fgets(b, sizeof b, stdin)) return;
  char *e = strtok(b, " ");
  if (e) strcpy(k, e); // expect: out-of-bounds
}

void tokens_that_fit(void) {
  char b[16], k[16];
  if (!fgets(b, sizeof b, stdin)) return;
  for (char *e = strtok(b, " "); e; e = strtok(NULL, " ")) strcpy(k, e);
}

void reentrant_tokens_that_fit(void) {
  char b[16], k[16], *r;
  if (!fgets(b, sizeof b, stdin)) return;
  for (char *e = strtok_r(b, " ", &r); e; e = strtok_r(NULL, " ", &r)) strcpy(k, e);
}

void after_a_match(void) {
  char b[16];
  if (!fgets(b, sizeof b, stdin)) return;
  char *e = strstr(b, "ab");
  if (e) puts(e + 2);
  if (!strncmp(b, "GET ", 4)) puts(b + 4);
}

void an_untrusted_count_is_no_null_pointer(int c, char **v) {
  if (c > 3) strncmp(v[1], v[2], atoi(v[3]));
}

void after_the_scanned_part(void) {
  char b[16], k[16];
  int n, used;
  if (fgets(b, 16, stdin) && sscanf(b, "%s %d%n", k, &n, &used) == 2) puts(b + used);
}
