// Who terminates a string, and who needs no terminator.
#define _GNU_SOURCE
#include <netdb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

static int table[8];

int a_tag_that_fills_its_array(int fd) {
  char tag[4];
  if (read(fd, tag, 4) != 4) return 0;
  return strncmp(tag, "RIFF", 4) == 0 ? table[8] : 0; // expect: out-of-bounds
}

void a_tag_copied_and_printed(int fd) {
  char tag[4], o[5];
  if (read(fd, tag, 4) != 4) return;
  strncpy(o, tag, 4);
  o[4] = 0;
  printf("%.4s %s", tag, o);
}

void a_cut_copy(void) {
  char b[8];
  char *s = getenv("A");
  if (!s) return;
  strncpy(b, s, sizeof b);
  puts(b); // expect: unterminated-string
}

void a_cut_copy_terminated(void) {
  char b[8];
  char *s = getenv("A");
  if (!s) return;
  strncpy(b, s, sizeof b - 1);
  b[7] = 0;
  puts(b);
}

void a_cut_copy_into_zeros(void) {
  char b[8] = {0};
  char *s = getenv("A");
  if (!s) return;
  strncpy(b, s, sizeof b - 1);
  puts(b);
}

void a_copy_that_is_not_cut(void) {
  char b[8];
  char *s = getenv("A");
  if (!s || strlen(s) >= 8) return;
  strncpy(b, s, sizeof b);
  puts(b);
}

void a_resolved_name(struct sockaddr *a) {
  char h[NI_MAXHOST];
  if (getnameinfo(a, sizeof *a, h, sizeof h, NULL, 0, 0) == 0) puts(h);
}

void names_of_the_system(void) {
  char h[64];
  if (gethostname(h, sizeof h) == 0) puts(h);
  if (getlogin_r(h, sizeof h) == 0) puts(h);
}

void a_copy_terminated_by_hand(void) {
  char *s = getenv("A");
  if (!s) return;
  char *c = malloc(strlen(s) + 1);
  if (!c) return;
  memcpy(c, s, strlen(s));
  c[strlen(s)] = 0;
  puts(c);
  free(c);
}

void a_copy_into_zeroed_memory(void) {
  char *s = getenv("A");
  if (!s) return;
  char *c = calloc(strlen(s) + 1, 1);
  if (!c) return;
  memcpy(c, s, strlen(s));
  puts(c);
  free(c);
}

void a_terminator_found(int fd) {
  char b[8];
  ssize_t n = read(fd, b, 8);
  if (n > 0 && memchr(b, 0, n)) puts(b);
}

void a_terminator_counted(int fd) {
  char b[8];
  if (read(fd, b, 8) == 8 && strnlen(b, 8) < 8) puts(b);
}

void a_length_counted_up_to_a_limit(void) {
  char b[8];
  char *s = getenv("A");
  if (s && strnlen(s, 8) < 8) strcpy(b, s);
}

void a_string_outgrows_its_new_block(void) {
  char *p = malloc(4);
  if (!p) return;
  strcpy(p, "abc");
  char *q = realloc(p, 8);
  if (!q) {
    free(p);
    return;
  }
  strcat(q, "defgh"); // expect: out-of-bounds
  free(q);
}

void pointers_survive_a_new_block(void) {
  char **v = malloc(8);
  if (!v) return;
  v[0] = strdup("a");
  char **w = realloc(v, 16);
  if (!w) {
    free(v[0]);
    free(v);
    return;
  }
  free(w[0]);
  free(w);
}

void a_copy_into_a_literal(void) {
  char *s = "abc";
  strcpy(s, "x"); // expect: invalid-argument "read-only"
}

void a_copy_without_the_terminator(void) {
  char b[8];
  char *s = getenv("A");
  if (!s) return;
  size_t n = strlen(s);
  if (n >= sizeof b) return;
  memcpy(b, s, n);
  puts(b); // expect: unterminated-string
}

void a_suffix_terminates(void) {
  char b[32];
  char *s = getenv("A");
  if (!s) return;
  size_t n = strlen(s);
  if (n > 8) return;
  memcpy(b, s, n);
  strcpy(b + n, ".txt");
  puts(b);
}

void a_path_joined_by_hand(void) {
  char *s = getenv("A"), *u = getenv("B");
  if (!s || !u) return;
  size_t n = strlen(s), m = strlen(u);
  char *b = malloc(n + m + 2);
  if (!b) return;
  memcpy(b, s, n);
  b[n] = '/';
  memcpy(b + n + 1, u, m + 1);
  puts(b);
  free(b);
}

void a_copy_of_the_whole(void) {
  char *s = getenv("A");
  if (!s) return;
  char *b = malloc(strlen(s) + 1);
  if (!b) return;
  strncpy(b, s, strlen(s) + 1);
  puts(b);
  free(b);
}

void a_cut_copy_detected(void) {
  char *s = getenv("A");
  if (!s) return;
  char b[8];
  strncpy(b, s, 8);
  if (b[7]) return;
  puts(b);
}

void a_cut_copy_into_the_callers_buffer(char *b, size_t n) {
  char *s = getenv("A");
  if (!s || !n) return;
  strncpy(b, s, n);
  b[n - 1] = 0;
  puts(b);
}

void a_full_read_terminated(void) {
  char b[8];
  size_t n = fread(b, 1, sizeof b, stdin);
  b[n] = 0; // expect: out-of-bounds
}

void a_read_with_room_to_spare(void) {
  char b[8];
  size_t n = fread(b, 1, sizeof b - 1, stdin);
  b[n] = 0;
  puts(b);
}
