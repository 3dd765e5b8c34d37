// Untrusted sizes and indexes in everyday arithmetic: silent where it is right, reported where values can break it.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <stdint.h>
#include <unistd.h>
#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <fcntl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <arpa/inet.h>
void use(const void*); int ext(int);

static int read_all(int fd, void *buf, size_t n) {
  char *p = buf;
  while (n > 0) { ssize_t r = read(fd, p, n); if (r < 0 && errno == EINTR) continue; if (r <= 0) return -1; p += r; n -= r; }
  return 0;
}

void framed_message(int fd) {
  uint32_t len;
  char b[128];
  if (read_all(fd, &len, 4)) return;
  len = ntohl(len);
  if (len >= sizeof b) return;
  if (read_all(fd, b, len)) return;
  b[len] = 0;
  puts(b);
}

void framed_message_unchecked(int fd) {
  uint32_t len;
  char b[128];
  if (read_all(fd, &len, 4)) return;
  len = ntohl(len);
  b[len] = 0; // expect: out-of-bounds
}

void read_until_full(int fd) {
  char b[512];
  size_t used = 0;
  while (used < sizeof b - 1) { ssize_t r = read(fd, b + used, sizeof b - 1 - used); if (r <= 0) break; used += r; }
  b[used] = 0;
  puts(b);
}

void trimmed_lines(void) {
  char l[128];
  while (fgets(l, sizeof l, stdin)) { size_t n = strlen(l); while (n && isspace((unsigned char)l[n - 1])) l[--n] = 0; puts(l); }
}

void parsed_index(void) {
  char l[128];
  if (!fgets(l, sizeof l, stdin)) return;
  l[strcspn(l, "\n")] = 0;
  char *e;
  long v = strtol(l, &e, 10);
  int t[10] = {0};
  if (*e || v < 0 || v >= 10) return;
  t[v]++;
}

void options_of_a_packet(int fd) {
  unsigned char p[256];
  ssize_t n = recv(fd, p, sizeof p, 0);
  size_t at = 0;
  if (n <= 0) return;
  while (at + 2 <= (size_t)n) { size_t l = p[at + 1]; if (at + 2 + l > (size_t)n) break; char v[256]; memcpy(v, p + at + 2, l); use(v); at += 2 + l; }
}

void options_into_a_small_buffer(int fd) {
  unsigned char p[256];
  ssize_t n = recv(fd, p, sizeof p, 0);
  size_t at = 0;
  if (n <= 0) return;
  while (at + 2 <= (size_t)n) { size_t l = p[at + 1]; char v[32]; memcpy(v, p + at + 2, l); use(v); at += 2 + l; } // expect: out-of-bounds
}

char *whole_file(FILE *f) {
  if (fseek(f, 0, SEEK_END)) return 0;
  long n = ftell(f);
  if (n < 0) return 0;
  rewind(f);
  char *b = malloc(n + 1);
  if (!b) return 0;
  size_t r = fread(b, 1, n, f);
  b[r] = 0;
  return b;
}

char *growing_text(void) {
  size_t cap = 16, n = 0;
  char *b = malloc(cap);
  if (!b) return 0;
  int c;
  while ((c = getchar()) != EOF) { if (n + 1 >= cap) { char *t = realloc(b, cap *= 2); if (!t) { free(b); return 0; } b = t; } b[n++] = c; }
  b[n] = 0;
  return b;
}

void histogram(void) {
  int count[256] = {0}, c;
  while ((c = getchar()) != EOF) count[c]++;
  use(count);
}

void letters(void) {
  char *s = getenv("A");
  if (!s) return;
  int count[26] = {0};
  for (; *s; s++) if (*s >= 'a' && *s <= 'z') count[*s - 'a']++;
  use(count);
}

void digit(void) {
  char *s = getenv("A");
  if (!s) return;
  int d[10] = {0};
  if (isdigit((unsigned char)*s)) d[*s - '0']++;
  use(d);
}

void appended_after_a_check(void) {
  char *s = getenv("A");
  if (!s) return;
  char b[64];
  int n = snprintf(b, sizeof b, "%s", s);
  if (n < 0 || n >= (int)sizeof b) return;
  snprintf(b + n, sizeof b - n, "/x");
}

void appended_without_a_check(void) {
  char *s = getenv("A");
  if (!s) return;
  char b[64];
  int n = snprintf(b, sizeof b, "%s", s);
  b[n] = '/'; // expect: out-of-bounds
}

void key_of_a_setting(void) {
  char *s = getenv("A");
  if (!s) return;
  char *e = strchr(s, '=');
  char k[32];
  if (!e || (size_t)(e - s) >= sizeof k) return;
  memcpy(k, s, e - s);
  k[e - s] = 0;
  puts(k);
}

void joined(void) {
  char *a = getenv("A"), *b = getenv("B");
  if (!a || !b) return;
  size_t x = strlen(a), y = strlen(b);
  char *r = malloc(x + y + 2);
  if (!r) return;
  memcpy(r, a, x);
  r[x] = '/';
  memcpy(r + x + 1, b, y + 1);
  puts(r);
  free(r);
}

void sorted(void) {
  int n;
  if (scanf("%d", &n) != 1 || n <= 0 || n > 1000) return;
  int *v = calloc(n, sizeof *v);
  if (!v) return;
  for (int i = 0; i < n; i++) if (scanf("%d", &v[i]) != 1) break;
  for (int i = 0; i < n - 1; i++) for (int j = 0; j < n - 1 - i; j++) if (v[j] > v[j + 1]) { int t = v[j]; v[j] = v[j + 1]; v[j + 1] = t; }
  printf("%d", v[n / 2] / n);
  free(v);
}

void bisected(void) {
  int k, t[64] = {0};
  if (scanf("%d", &k) != 1) return;
  int lo = 0, hi = 63;
  while (lo <= hi) { int m = (lo + hi) / 2; if (t[m] < k) lo = m + 1; else hi = m - 1; }
}

void hashed(void) {
  char *s = getenv("A");
  if (!s) return;
  unsigned h = 0;
  for (; *s; s++) h = h * 31 + *s;
  void *t[101] = {0};
  use(t[h % 101]);
}

void hexadecimal(void) {
  char *s = getenv("A");
  if (!s) return;
  size_t n = strlen(s);
  char *o = malloc(n * 2 + 1);
  if (!o) return;
  for (size_t i = 0; i < n; i++) { o[2 * i] = "0123456789abcdef"[(unsigned char)s[i] >> 4]; o[2 * i + 1] = "0123456789abcdef"[s[i] & 15]; }
  o[2 * n] = 0;
  puts(o);
  free(o);
}

void reversed(void) {
  char *s = getenv("A");
  if (!s) return;
  size_t n = strlen(s);
  char *o = malloc(n + 1);
  if (!o) return;
  for (size_t i = 0; i < n; i++) o[i] = s[n - 1 - i];
  o[n] = 0;
  puts(o);
  free(o);
}

void own_folder(void) {
  char p[PATH_MAX];
  ssize_t n = readlink("/proc/self/exe", p, sizeof p - 1);
  if (n < 0) return;
  p[n] = 0;
  char *l = strrchr(p, '/');
  if (l) l[1] = 0;
  puts(p);
}

void matrix(void) {
  int r, c;
  if (scanf("%d %d", &r, &c) != 2 || r < 1 || c < 1 || r > 100 || c > 100) return;
  int *m = malloc(r * c * sizeof *m);
  if (!m) return;
  for (int i = 0; i < r; i++) for (int j = 0; j < c; j++) m[i * c + j] = 0;
  free(m);
}

void bitmap(int fd) {
  uint32_t n;
  if (read(fd, &n, 4) != 4 || n == 0 || n > 4096) return;
  unsigned char *b = malloc((n + 7) / 8);
  if (!b) return;
  for (uint32_t i = 0; i < n; i++) b[i / 8] = 0;
  b[(n - 1) >> 3] = 1;
  free(b);
}

void rounded_up(int fd) {
  uint32_t n;
  if (read(fd, &n, 4) != 4 || n > 4096) return;
  size_t z = (n + 15) & ~15u;
  char *b = malloc(z);
  if (!b) return;
  read(fd, b, n);
  free(b);
}

void chomped(void) {
  char l[100];
  if (!fgets(l, 100, stdin)) return;
  size_t n = strlen(l);
  if (n > 0 && l[n - 1] == '\n') l[n - 1] = 0;
}

void clamped(int fd) {
  char b[100];
  int n;
  if (read(fd, &n, 4) != 4) return;
  n = n < 0 ? 0 : n > 99 ? 99 : n;
  b[n] = 0;
  b[abs(n) % 100] = 0;
}

void slice(int fd) {
  uint16_t off, len;
  char b[100], d[100];
  if (read(fd, &off, 2) != 2 || read(fd, &len, 2) != 2 || read(fd, b, 100) != 100) return;
  if (off > sizeof b || len > sizeof b - off) return;
  memcpy(d, b + off, len);
}

void matrix_in_bytes(void) {
  int r, c;
  if (scanf("%d %d", &r, &c) != 2 || r < 1 || c < 1 || r > 100 || c > 100) return;
  int *m = malloc(r * c);
  if (!m) return;
  for (int i = 0; i < r; i++) for (int j = 0; j < c; j++) m[i * c + j] = 0; // expect: out-of-bounds
  free(m);
}

void bitmap_rounded_down(int fd) {
  uint32_t n;
  if (read(fd, &n, 4) != 4 || n == 0 || n > 4096) return;
  unsigned char *b = malloc(n / 8);
  if (!b) return;
  b[(n - 1) >> 3] = 1; // expect: out-of-bounds
  free(b);
}

void rounded_down(int fd) {
  uint32_t n;
  if (read(fd, &n, 4) != 4 || n > 4096) return;
  size_t z = n & ~15u;
  char *b = malloc(z);
  if (!b) return;
  read(fd, b, n); // expect: out-of-bounds
  free(b);
}

void hashed_too_widely(int fd) {
  uint32_t h;
  if (read(fd, &h, 4) != 4) return;
  void *t[101] = {0};
  use(t[h % 102]); // expect: out-of-bounds
}

void area_that_wraps(int fd) {
  uint32_t w, h;
  if (read(fd, &w, 4) != 4 || read(fd, &h, 4) != 4) return;
  char *b = malloc(w * h); // expect: integer-overflow
  if (!b) return;
  read(fd, b, (size_t)w * h); // expect: out-of-bounds
  free(b);
}

void slice_checked_apart(int fd) {
  uint16_t off, len;
  char b[100], d[100];
  if (read(fd, &off, 2) != 2 || read(fd, &len, 2) != 2 || read(fd, b, 100) != 100) return;
  if (off > sizeof b || len > sizeof b) return;
  memcpy(d, b + off, len); // expect: out-of-bounds
}

void slice_whose_end_wraps(int fd) {
  uint32_t off, len;
  char b[100], d[100];
  if (read(fd, &off, 4) != 4 || read(fd, &len, 4) != 4 || read(fd, b, 100) != 100) return;
  if (off + len > sizeof b) return;
  memcpy(d, b + off, len); // expect: out-of-bounds
}

void third_length(int fd) {
  uint32_t a, b, c;
  if (read(fd, &a, 4) != 4 || read(fd, &b, 4) != 4 || read(fd, &c, 4) != 4 || a > 50 || b > 50 || c > 50) return;
  char *p = malloc(a + b);
  if (!p) return;
  read(fd, p + a, c); // expect: out-of-bounds
  free(p);
}

void count_that_wraps(int fd) {
  uint32_t n;
  if (read(fd, &n, 4) != 4) return;
  int *p = malloc(n * 4u); // expect: integer-overflow
  if (!p) return;
  for (uint32_t i = 0; i < n; i++) p[i] = 0; // expect: out-of-bounds
  free(p);
}

int quotient_as_divisor(int fd) {
  int a, b;
  if (read(fd, &a, 4) != 4 || read(fd, &b, 4) != 4 || a < 1 || b < 1) return 0;
  return 100 / (a / b); // expect: division-by-zero
}
