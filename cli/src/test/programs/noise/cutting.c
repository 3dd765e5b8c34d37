// Cutting untrusted text keeps it untrusted, and keeps what the code has tested.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
void logc(const char *);
struct msg { unsigned char kind; unsigned len; char body[64]; };
int t[10];

void byte_after_the_terminator(int fd) {
  unsigned char b[64];
  int n = read(fd, b, 63);
  if (n < 1) return;
  b[n] = 0;
  t[b[0]] = 1; // expect: out-of-bounds
}

void byte_tested_before_it(int fd) {
  unsigned char b[64];
  int n = read(fd, b, 63);
  if (n < 1 || b[0] > 9) return;
  b[n] = 0;
  t[b[0]] = 1;
}

void whole_message(int fd) {
  char b[64], s[8];
  int n = read(fd, b, 63);
  if (n < 1) return;
  b[n] = 0;
  strcpy(s, b); // expect: out-of-bounds
}

void first_line(int fd) {
  char b[64], s[8];
  int n = read(fd, b, 63);
  if (n < 1) return;
  b[n] = 0;
  char *e = strchr(b, '\n');
  if (e) *e = 0;
  strcpy(s, b); // expect: out-of-bounds
}

void line_without_its_end(void) {
  char b[64], s[8];
  if (!fgets(b, 64, stdin)) return;
  b[strcspn(b, "\n")] = 0;
  strcpy(s, b); // expect: out-of-bounds
}

void value_of_a_setting(void) {
  char b[64], s[8];
  if (!fgets(b, 64, stdin)) return;
  char *e = strchr(b, '=');
  if (!e) return;
  *e = 0;
  strcpy(s, e + 1); // expect: out-of-bounds
}

void chomped_line(void) {
  char b[64], s[8];
  if (!fgets(b, 64, stdin)) return;
  size_t n = strlen(b);
  if (n && b[n - 1] == '\n') b[n - 1] = 0;
  sprintf(s, "%s", b); // expect: out-of-bounds
}

void length_in_a_header(int fd) {
  struct msg m;
  char s[8];
  if (read(fd, &m, sizeof m) != sizeof m) return;
  m.body[63] = 0;
  logc(m.body);
  memcpy(s, m.body, m.len); // expect: out-of-bounds
}

void number_on_a_line(void) {
  char b[64];
  if (!fgets(b, 64, stdin)) return;
  b[strcspn(b, "\n")] = 0;
  t[atoi(b)] = 0; // expect: out-of-bounds
}

void line_tested_before(void) {
  char b[64], s[8];
  if (!fgets(b, 64, stdin)) return;
  if (strlen(b) > 7) return;
  b[strcspn(b, "\n")] = 0;
  strcpy(s, b);
}

void value_tested_before(void) {
  char b[64], s[8];
  if (!fgets(b, 64, stdin)) return;
  char *e = strchr(b, '=');
  if (!e || strlen(e + 1) > 7) return;
  *e = 0;
  strcpy(s, e + 1);
}

void key_tested_before(void) {
  char b[64], s[8];
  if (!fgets(b, 64, stdin)) return;
  char *e = strchr(b, '=');
  if (!e || e - b > 7) return;
  *e = 0;
  strcpy(s, b);
}
