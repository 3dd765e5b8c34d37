#include <stdlib.h>
#include <string.h>
struct blob { int refs; size_t size; char data[]; };
struct cache { struct blob *last; struct blob *all[8]; int n; };
struct blob *blob_create(size_t size) {
  struct blob *b = malloc(sizeof *b + size);
  if (!b) return NULL;
  b->refs = 1; b->size = size;
  return b;
}
struct blob *blob_get(struct blob *b) { b->refs++; return b; }
void blob_put(struct blob *b) { if (b && --b->refs == 0) free(b); }
void remember(struct cache *c, struct blob *b) {
  if (c->last) blob_put(c->last);
  c->last = blob_get(b);
}
int ok(struct cache *c) {
  struct blob *b = blob_create(4);
  if (!b) return -1;
  remember(c, b);
  blob_put(b);
  return c->last->size;
}
int ok_loop(struct cache *c) {
  int sum = 0;
  for (int i = 0; i < c->n; i++) { struct blob *b = blob_get(c->all[i]); sum += b->size; blob_put(b); }
  return sum;
}
int ok_many(struct cache *c, int n) {
  struct blob *b = blob_create(4);
  if (!b) return -1;
  for (int i = 0; i < n; i++) blob_get(b);
  for (int i = 0; i < n; i++) blob_put(b);
  int size = b->size;
  blob_put(b);
  return size;
}
int ok_spread(struct cache *c) {
  struct blob *b = blob_create(4);
  if (!b) return -1;
  for (int i = 0; i < c->n; i++) c->all[i] = blob_get(b);
  blob_put(b);
  return 0;
}
int leak(struct cache *c) {
  struct blob *b = blob_get(c->last); // expect: blob-leak
  if (b->size == 0) return -1;
  blob_put(b);
  return 0;
}
int leak2(void) {
  struct blob *b = blob_create(4); // expect: blob-leak
  if (!b) return -1;
  blob_get(b);
  blob_put(b);
  return 0;
}
int stored_and_kept(struct cache *c) {
  struct blob *b = blob_create(4); // expect: blob-leak
  if (!b) return -1;
  remember(c, b);
  return 0;
}
int late(void) {
  struct blob *b = blob_create(4);
  if (!b) return -1;
  blob_put(b);
  return b->size; // expect: memory-use-after-release
}
