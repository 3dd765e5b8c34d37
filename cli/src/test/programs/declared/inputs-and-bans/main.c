#include <string.h>
#define DEBUG_ONLY(x) do { x; } while (0)
struct cur { const unsigned char *p, *end; };
struct vec { int *items; unsigned len, cap; };
unsigned rd(void); void nap(void); extern int k;
int parse(const unsigned char *p, size_t n) {
  if (n < 4) return -1;
  char tmp[300];
  size_t len = p[0];
  if (len > n) return -1;
  memcpy(tmp, p + 1, len); // expect: out-of-bounds
  return tmp[0];
}
int two(struct cur *c) { if (c->end - c->p < 2) return -1; int v = c->p[0] | c->p[1]; c->p += 2; return v; }
int past(struct cur *c) { if (c->p == c->end) return *c->p; return 0; } // expect: out-of-bounds
void push(struct vec *v, int x) { if (v->len == v->cap) return; v->items[v->len++] = x; }
void bad(struct vec *v, int x) { v->items[v->cap] = x; } // expect: out-of-bounds
int ix(int *t) { unsigned i = rd(); if (i < 100) return t[i]; return 0; } // expect: idx
int ix2(int *t) { unsigned i = rd(); if (i < 10) return t[i]; return 0; }
void down(void) { unsigned n = rd(); while (n--) k++; } // expect: loop
void data(void) { while (rd() != 10) k++; }
void capped(void) { unsigned n = rd(); for (unsigned i = 0; i < n && i < 10; i++) k++; }
static void l6(void) { if (k) nap(); } // expect: deep
static void l5(void) { if (k > 1) l6(); }
static void l4(void) { if (k > 2) l5(); }
static void l3(void) { if (k > 3) l4(); }
static void l2(void) { if (k > 4) l3(); }
static void l1(void) { if (k > 5) l2(); }
void isr(void) { l1(); }
void dbg(void) { DEBUG_ONLY(k++); } // expect: mac
